package dev.softgl.kernel;

import java.util.ArrayList;
import java.util.List;

/** The body of a construct while it is built, with what is known only inside it. */
final class Region {
    final Region parent;
    /** The innermost loop, or null. */
    final Label loop;

    final List<Node> nodes = new ArrayList<>();
    /** The nodes that it offers as common subexpressions. */
    final List<Node> shared = new ArrayList<>();

    private final List<Change> changes = new ArrayList<>();

    Region(Region parent, Label loop) {
        this.parent = parent;
        this.loop = loop;
    }

    void learn(Variable<?> variable, Node value, boolean assigned) {
        if (parent != null) {
            changes.add(new Change(variable, variable.known, variable.knownIn, assigned));
        }
        variable.known = value;
        variable.knownIn = loop;
    }

    /** Goes back to what was known at the start. */
    void unlearn() {
        for (int i = changes.size() - 1; i >= 0; i--) {
            Change change = changes.get(i);
            change.variable.known = change.before;
            change.variable.knownIn = change.beforeIn;
        }
    }

    /** Hands over the nodes of a closed region. What it assigned is no longer known. */
    void moveToParent() {
        parent.nodes.addAll(nodes);
        for (Change change : changes) {
            if (change.assigned) {
                parent.learn(change.variable, null, true);
            }
        }
    }

    /** Makes the region part of its parent, with all that it knows. */
    void dissolve() {
        parent.nodes.addAll(nodes);
        parent.shared.addAll(shared);
        parent.changes.addAll(changes);
    }

    private record Change(Variable<?> variable, Node before, Label beforeIn, boolean assigned) {}
}
