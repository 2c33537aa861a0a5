package dev.softgl.webgl.internal.program;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.command.Limits;
import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.LinkedProgram;
import dev.softgl.glsl.Reflection;
import dev.softgl.webgl.internal.core.Core;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One successful link: the renderer's program, its uniforms' values, and what draws need to know of it. */
public final class Executable {
    /** Unchanged words between two changed ones are sent along, up to about what a command's own words cost. */
    private static final int MAX_GAP = 16;

    public final Reflection reflection;
    /** What its uniform locations hold in its place: they live until the host collects them, and a script may never yield. */
    final Object identity = new Object();

    final int captureMode;
    final int[] words;
    /** By slot. */
    public final GlType[] samplerTypes;

    public final int[] samplerUnits;
    public final int[] blockBindings;
    /** A bit for each attribute location that is read. */
    public final int attributeMask;

    public final BaseType[] attributeTypes = new BaseType[Limits.ATTRIBUTES];
    /** The type that each colour output has, and then the second source; null where there is none. */
    public final BaseType[] outputTypes = new BaseType[Limits.SECOND_SOURCE + 1];
    /** The bytes that a vertex adds to each buffer of transform feedback. */
    public final int[] captureStrides;

    private final Core core;
    private final Map<String, Reflection.Uniform> uniformsByName = new HashMap<>();
    /** Null once the renderer has it. */
    private int[] code;

    private int number;
    /** Tells the monitor of the program. Null in a context without checks. */
    Runnable announcement;
    /** The changed words that the renderer has yet to get; none if the two are equal. */
    private int dirtyStart;

    private int dirtyEnd;

    Executable(Core core, LinkedProgram linked, int captureMode) {
        this.core = core;
        this.captureMode = captureMode;
        reflection = linked.reflection();
        code = linked.code();
        words = new int[reflection.uniformWords()];
        samplerTypes = reflection.samplers().toArray(new GlType[0]);
        samplerUnits = new int[samplerTypes.length];
        blockBindings = new int[reflection.blocks().size()];
        attributeMask = listAttributes();
        listOutputs();
        captureStrides = measureCaptures();
        for (Reflection.Uniform uniform : reflection.uniforms()) {
            uniformsByName.put(uniform.name(), uniform);
        }
    }

    /** The uniform with exactly that name, or null. */
    Reflection.Uniform uniform(String name) {
        return uniformsByName.get(name);
    }

    /** The renderer's number for it. The code is sent when it is first needed: many programs are never used. */
    public int number() {
        if (code != null) {
            number = core.allocator.programNumbers.take();
            if (announcement != null) {
                announcement.run();
            }
            core.commands.createProgram(number, code);
            code = null;
        }
        return number;
    }

    public void put(int word, int bits) {
        if (words[word] != bits) {
            words[word] = bits;
            if (dirtyStart == dirtyEnd || word < dirtyStart - MAX_GAP || word > dirtyEnd + MAX_GAP) {
                sendUniforms();
                dirtyStart = word;
                dirtyEnd = word + 1;
            } else if (word >= dirtyEnd) {
                dirtyEnd = word + 1;
            } else if (word < dirtyStart) {
                dirtyStart = word;
            }
        }
    }

    void putAll(int first, int[] bits, int count) {
        int[] known = words;
        for (int i = 0; i < count; i++) {
            if (known[first + i] != bits[i]) {
                put(first + i, bits[i]);
            }
        }
    }

    public void sendUniforms() {
        if (dirtyStart != dirtyEnd) {
            core.commands.writeUniforms(number(), words, dirtyStart, dirtyEnd - dirtyStart);
            dirtyEnd = dirtyStart;
        }
    }

    /** OpenGL ES 2.0, section 2.10.4: samplers of different types cannot share a texture unit. */
    public boolean hasSamplerConflict() {
        int seen = 0;
        for (int slot = 0; slot < samplerUnits.length; slot++) {
            int unit = samplerUnits[slot];
            for (int other = 0; other < slot && (seen >> unit & 1) != 0; other++) {
                if (samplerUnits[other] == unit && samplerTypes[other] != samplerTypes[slot]) {
                    return true;
                }
            }
            seen |= 1 << unit;
        }
        return false;
    }

    void destroy() {
        if (number != 0) {
            core.commands.deleteProgram(number);
            core.allocator.programNumbers.giveBack(number);
        }
    }

    private int listAttributes() {
        int mask = 0;
        for (Reflection.Attribute attribute : reflection.attributes()) {
            for (int column = 0; column < attribute.type().columns() && attribute.location() >= 0; column++) {
                mask |= 1 << attribute.location() + column;
                attributeTypes[attribute.location() + column] = attribute.type().base();
            }
        }
        return mask;
    }

    private void listOutputs() {
        for (Reflection.Output output : reflection.outputs()) {
            for (int i = 0; i < output.size() && output.location() >= 0; i++) {
                outputTypes[output.secondary() ? Limits.SECOND_SOURCE : output.location() + i] =
                        output.type().base();
            }
        }
        if (reflection.broadcast()) {
            Arrays.fill(outputTypes, 0, Limits.COLOR_TARGETS, outputTypes[0]);
        }
    }

    private int[] measureCaptures() {
        List<Reflection.Capture> captures = reflection.captures();
        int[] strides = new int[captureMode == SEPARATE_ATTRIBS ? captures.size() : Math.min(captures.size(), 1)];
        for (Reflection.Capture capture : captures) {
            strides[capture.buffer()] += 4 * capture.size() * capture.type().components();
        }
        return strides;
    }
}
