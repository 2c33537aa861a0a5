package dev.softgl.kernel.wasm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A kernel's vector constants. They live in memory, as V8 builds a v128.const from four instructions at each use. */
final class ConstantPool {
    private final Map<Entry, Integer> offsets = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();

    int offsetOf(int a, int b, int c, int d) {
        Entry entry = new Entry(a, b, c, d);
        Integer offset = offsets.putIfAbsent(entry, bytes());
        if (offset != null) {
            return offset;
        }
        entries.add(entry);
        return bytes() - 16;
    }

    int bytes() {
        return 16 * entries.size();
    }

    Bytes contents() {
        Bytes contents = new Bytes();
        for (Entry entry : entries) {
            contents.word(entry.a).word(entry.b).word(entry.c).word(entry.d);
        }
        return contents;
    }

    private record Entry(int a, int b, int c, int d) {}
}
