package dev.softgl.debug;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.probe.TracedCode;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.layout.PixelLog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes sense of a {@link PixelLog}. */
final class LogReader {
    private final Memory memory;
    private final int log;
    private final int lane;
    private int record;

    /** What a fragment met. Each mask has a bit for each sample. */
    record Verdict(PixelHistory.Fragment fragment, boolean frontFacing, int kept, int passedStencil, int passedDepth) {}

    LogReader(Memory memory, int log, int lane) {
        this.memory = memory;
        this.log = log;
        this.lane = lane;
        record = log + PixelLog.RECORDS;
    }

    boolean hasMore() {
        return record < memory.getInt(log + PixelLog.END);
    }

    boolean overflowed() {
        return memory.getInt(log + PixelLog.OVERFLOWED) != 0;
    }

    /** Clipping cuts a primitive into pieces, and several may have samples here. This is the first that passes, if any. */
    Verdict read(TracedCode code, boolean everyLine) {
        Verdict verdict = next(code, everyLine);
        while (verdict.passedDepth == 0 && hasMore() && !overflowed()) {
            Verdict other = next(code, everyLine);
            verdict = other.passedDepth != 0 ? other : verdict;
        }
        return verdict;
    }

    private Verdict next(TracedCode code, boolean everyLine) {
        Map<String, Object> inputs = new LinkedHashMap<>();
        Map<String, Object> uniforms = new LinkedHashMap<>();
        Map<String, Object> outputs = new LinkedHashMap<>();
        List<PixelHistory.Assignment> trace = new ArrayList<>();
        while (tag() >= 0) {
            int tag = tag();
            TracedCode.Entry entry = code.entry(tag);
            List<Object> components = new ArrayList<>();
            while (components.size() < entry.leaves().length && tag() == tag) {
                components.add(box(entry.leaves()[components.size()].base(), take()));
            }
            Object value = components.size() == 1 ? components.get(0) : components;
            if (entry.storage() != null) {
                (entry.storage() == Storage.INPUT ? inputs : entry.storage() == Storage.UNIFORM ? uniforms : outputs)
                        .put(entry.name(), value);
            } else if (components.size() == entry.leaves().length) {
                trace.add(new PixelHistory.Assignment(entry.line(), entry.source(), entry.name(), value));
            }
        }
        boolean frontFacing = take() != 0;
        float depth = Float.intBitsToFloat(take());
        float stored = Float.intBitsToFloat(take());
        PixelHistory.Fragment fragment = new PixelHistory.Fragment(
                Integer.bitCount(take()),
                depth,
                Float.isNaN(stored) ? null : stored,
                inputs,
                uniforms,
                outputs,
                everyLine ? trace : null);
        return new Verdict(fragment, frontFacing, take(), take(), take());
    }

    /** Those of one primitive. Spare lanes repeat the last. */
    List<PixelHistory.Vertex> vertices() {
        List<PixelHistory.Vertex> vertices = new ArrayList<>();
        for (int word = log + PixelLog.VERTICES; vertices.size() < 3; word += 4) {
            if (!vertices.isEmpty() && memory.getInt(word) == memory.getInt(word - 4)) {
                break;
            }
            List<Float> position = new ArrayList<>();
            for (int axis = 1; axis <= 4; axis++) {
                position.add(Float.intBitsToFloat(memory.getInt(word + 16 * axis)));
            }
            vertices.add(new PixelHistory.Vertex(memory.getInt(word), position));
        }
        return vertices;
    }

    private int tag() {
        return memory.getInt(record);
    }

    private int take() {
        record += PixelLog.RECORD_BYTES;
        return memory.getInt(record - 16 + 4 * lane);
    }

    private static Object box(BaseType type, int bits) {
        if (type == BaseType.FLOAT) {
            return Float.intBitsToFloat(bits);
        } else if (type == BaseType.BOOL) {
            return bits != 0;
        } else if (type == BaseType.UINT) {
            return bits & 0xffffffffL;
        }
        return bits;
    }
}
