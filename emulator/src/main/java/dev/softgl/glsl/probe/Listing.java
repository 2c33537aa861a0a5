package dev.softgl.glsl.probe;

import dev.softgl.glsl.tree.TranslationUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A shader whose tree has the lines of its text, whatever {@code #line} says, and the way back to a log's numbers. */
public final class Listing {
    private final String text;
    private final TranslationUnit unit;
    /** From each line that follows a {@code #line}, to the number that it was given. */
    private final Map<Integer, Integer> renumbered;

    private final List<Integer> starts = new ArrayList<>();

    public Listing(String text, TranslationUnit unit, Map<Integer, Integer> renumbered) {
        this.text = text;
        this.unit = unit;
        this.renumbered = renumbered;
        starts.add(0);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n' || text.charAt(i) == '\r' && !text.startsWith("\n", i + 1)) {
                starts.add(i + 1);
            }
        }
        starts.add(text.length());
    }

    TranslationUnit unit() {
        return unit;
    }

    /** As a compile log counts. */
    int number(int line) {
        int from = 1;
        int first = 1;
        for (Map.Entry<Integer, Integer> entry : renumbered.entrySet()) {
            if (entry.getKey() <= line && entry.getKey() > from) {
                from = entry.getKey();
                first = entry.getValue();
            }
        }
        return first + line - from;
    }

    /** Without its indentation. */
    String source(int line) {
        return line < 1 || line >= starts.size()
                ? ""
                : text.substring(starts.get(line - 1), starts.get(line)).trim();
    }
}
