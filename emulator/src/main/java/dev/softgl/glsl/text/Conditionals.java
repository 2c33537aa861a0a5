package dev.softgl.glsl.text;

import java.util.ArrayList;
import java.util.List;

/** The open {@code #if} groups. */
final class Conditionals {
    private static final class Group {
        private Token start;
        /** The whole group lies in text that is skipped. */
        private boolean dead;

        private boolean taken;
        private boolean skipping;
        private boolean sawElse;
    }

    private final List<Group> open = new ArrayList<>();

    boolean skipping() {
        return !open.isEmpty() && open.get(open.size() - 1).skipping;
    }

    void begin(Token directive, boolean condition) {
        Group group = new Group();
        group.start = directive;
        group.dead = skipping();
        open.add(group);
        choose(condition);
    }

    /** Checks that an {@code #elif} or {@code #else} may come here, and tells whether its branch can be taken. */
    boolean alternative(Token directive) {
        Group group = innermost(directive);
        if (group.sawElse && !group.dead) {
            throw new CompileError(directive, "unexpected directive after #else");
        }
        group.sawElse = directive.isWord("else");
        return !group.dead && !group.taken;
    }

    void choose(boolean condition) {
        Group group = open.get(open.size() - 1);
        group.skipping = group.dead || group.taken || !condition;
        group.taken |= condition;
    }

    /** Whether the innermost group lies in skipped text, where the rest of a directive's line is not checked. */
    boolean isDead(Token directive) {
        return innermost(directive).dead;
    }

    void end() {
        open.remove(open.size() - 1);
    }

    void checkAllEnded() {
        if (!open.isEmpty()) {
            throw new CompileError(open.get(open.size() - 1).start, "no #endif before the end of the file");
        }
    }

    private Group innermost(Token directive) {
        if (open.isEmpty()) {
            throw new CompileError(directive, "no matching #if");
        }
        return open.get(open.size() - 1);
    }
}
