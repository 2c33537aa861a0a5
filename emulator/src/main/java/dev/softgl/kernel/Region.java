package dev.softgl.kernel;

/**
 * The body of a construct while it is built, with what is known only inside it. Its nodes and its changes are chained
 * from the last to the first, so handing them to its parent copies nothing.
 */
final class Region {
    final Region parent;
    /** The innermost loop, or null. */
    final Label loop;

    private Node first;
    private Node last;
    private int size;
    private Change firstChange;
    private Change lastChange;
    private boolean isClosed;
    private boolean isDissolved;

    Region(Region parent, Label loop) {
        this.parent = parent;
        this.loop = loop;
    }

    void add(Node node) {
        node.previous = last;
        first = last == null ? node : first;
        last = node;
        size++;
    }

    /** Returns whether it ended with an exit to the label, which is then gone. */
    boolean dropExit(Label label) {
        boolean endsWithExit = last != null && last.op == Op.EXIT && last.immediate == label.number;
        if (endsWithExit) {
            last = last.previous;
            size--;
        }
        return endsWithExit;
    }

    /** Puts another's nodes after its own. */
    void take(Region other) {
        if (other.last != null) {
            other.first.previous = last;
            first = last == null ? other.first : first;
            last = other.last;
            size += other.size;
        }
    }

    /** Gives up its nodes. */
    Node[] toArray() {
        Node[] nodes = new Node[size];
        while (size > 0) {
            Node node = nodes[--size] = last;
            last = node.previous;
            node.previous = null;
        }
        return nodes;
    }

    /** Whether its values can still be used. */
    boolean isOpen() {
        Region owner = this;
        while (owner.isDissolved) {
            owner = owner.parent;
        }
        return !owner.isClosed;
    }

    void learn(Variable<?> variable, Node value, boolean assigned) {
        if (parent != null) {
            Change change = new Change(variable, assigned);
            chain(change, change);
        }
        variable.known = value;
        variable.knownIn = loop;
    }

    /** Goes back to what was known at the start. */
    void close() {
        isClosed = true;
        for (Change change = lastChange; change != null; change = change.previous) {
            change.variable.known = change.before;
            change.variable.knownIn = change.beforeIn;
        }
    }

    /** Hands over the nodes of a closed region. What it assigned is no longer known. */
    void moveToParent() {
        parent.take(this);
        for (Change change = lastChange; change != null; change = change.previous) {
            if (change.assigned) {
                parent.learn(change.variable, null, true);
            }
        }
        // The table of common subexpressions still refers to it.
        firstChange = null;
        lastChange = null;
    }

    /** Makes the region part of its parent, with all that it knows. */
    void dissolve() {
        isDissolved = true;
        parent.take(this);
        if (lastChange != null) {
            parent.chain(firstChange, lastChange);
        }
    }

    private void chain(Change from, Change to) {
        from.previous = lastChange;
        firstChange = lastChange == null ? from : firstChange;
        lastChange = to;
    }

    /** What was known of a variable before the region learned something else. */
    private static final class Change {
        final Variable<?> variable;
        final Node before;
        final Label beforeIn;
        final boolean assigned;
        Change previous;

        Change(Variable<?> variable, boolean assigned) {
            this.variable = variable;
            this.assigned = assigned;
            before = variable.known;
            beforeIn = variable.knownIn;
        }
    }
}
