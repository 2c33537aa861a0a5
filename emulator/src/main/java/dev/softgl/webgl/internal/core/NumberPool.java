package dev.softgl.webgl.internal.core;

import java.util.Arrays;

/** Hands out small numbers from 1, and those that were given back first. */
public final class NumberPool {
    private int[] free = new int[16];
    private int freeCount;
    private int highest;

    public int take() {
        return freeCount > 0 ? free[--freeCount] : ++highest;
    }

    public void giveBack(int number) {
        if (freeCount == free.length) {
            free = Arrays.copyOf(free, 2 * freeCount);
        }
        free[freeCount++] = number;
    }
}
