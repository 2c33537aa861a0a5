package dev.softgl.browser;

import java.util.Arrays;

/** The Java objects that JavaScript holds, by number. 0 is null. JavaScript releases a handle with its wrapper. */
final class Handles {
    private static Object[] objects = new Object[256];
    private static int[] released = new int[256];
    private static int releasedCount;
    private static int end = 1;

    private Handles() {}

    static Object get(int handle) {
        return objects[handle];
    }

    static int add(Object object) {
        int handle = releasedCount > 0 ? released[--releasedCount] : end++;
        if (handle == objects.length) {
            objects = Arrays.copyOf(objects, 2 * handle);
            released = Arrays.copyOf(released, 2 * handle);
        }
        objects[handle] = object;
        return handle;
    }

    static Object release(int handle) {
        Object object = objects[handle];
        objects[handle] = null;
        released[releasedCount++] = handle;
        return object;
    }
}
