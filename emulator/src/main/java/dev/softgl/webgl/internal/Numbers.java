package dev.softgl.webgl.internal;

import java.util.Arrays;

/** Hands out small numbers from 1, and those that were given back first. */
final class Numbers {
    private int[] free = new int[16];
    private int freeCount;
    private int highest;

    int take() {
        return freeCount > 0 ? free[--freeCount] : ++highest;
    }

    void giveBack(int number) {
        if (freeCount == free.length) {
            free = Arrays.copyOf(free, 2 * freeCount);
        }
        free[freeCount++] = number;
    }
}
