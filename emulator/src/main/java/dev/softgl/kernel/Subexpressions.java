package dev.softgl.kernel;

/**
 * The pure nodes that a builder has made, by what they compute. Looking one up makes no object, and closing a region
 * removes nothing: its nodes just count no longer.
 */
final class Subexpressions {
    private static final int FIRST_SIZE = 64;

    // Open addressing, at most half full.
    private Node[] nodes = new Node[FIRST_SIZE];
    private Region[] homes = new Region[FIRST_SIZE];
    private int[] hashes = new int[FIRST_SIZE];
    private int used;
    /** Where the last search ended. */
    private int slot;

    /** Returns null if no open region has such a node. */
    Node find(Type type, Op op, int immediate, int[] pattern, Node[] operands) {
        int hash = Node.hash(op, immediate, pattern, operands);
        int mask = hashes.length - 1;
        for (slot = hash & mask; nodes[slot] != null; slot = slot + 1 & mask) {
            if (hashes[slot] == hash && nodes[slot].computes(type, op, immediate, pattern, operands)) {
                return homes[slot].isOpen() ? nodes[slot] : null;
            }
        }
        hashes[slot] = hash;
        return null;
    }

    /** Offers the node that the last search did not find, for as long as a region is open. */
    void offer(Node node, Region home) {
        used += nodes[slot] == null ? 1 : 0;
        nodes[slot] = node;
        homes[slot] = home;
        if (2 * used > hashes.length) {
            grow();
        }
    }

    private void grow() {
        Node[] oldNodes = nodes;
        Region[] oldHomes = homes;
        int[] oldHashes = hashes;
        int size = 4 * oldNodes.length;
        nodes = new Node[size];
        homes = new Region[size];
        hashes = new int[size];
        for (int old = 0; old < oldNodes.length; old++) {
            if (oldNodes[old] != null) {
                int free = oldHashes[old] & size - 1;
                while (nodes[free] != null) {
                    free = free + 1 & size - 1;
                }
                nodes[free] = oldNodes[old];
                homes[free] = oldHomes[old];
                hashes[free] = oldHashes[old];
            }
        }
    }
}
