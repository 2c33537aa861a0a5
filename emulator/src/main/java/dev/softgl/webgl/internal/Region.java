package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.command.Rect;

/**
 * The part of a texture's image that a call names, not yet checked.
 *
 * @param layered whether the call is one of those for 3D and array textures
 */
record Region(int target, int level, int x, int y, int z, int width, int height, int depth, boolean layered) {
    static Region flat(int target, int level, int x, int y, int width, int height) {
        return new Region(target, level, x, y, 0, width, height, 1, false);
    }

    static Region layered(int target, int level, int x, int y, int z, int width, int height, int depth) {
        return new Region(target, level, x, y, z, width, height, depth, true);
    }

    static boolean isCubeFace(int target) {
        return target >= TEXTURE_CUBE_MAP_POSITIVE_X && target <= TEXTURE_CUBE_MAP_NEGATIVE_Z;
    }

    int face() {
        return isCubeFace(target) ? target - TEXTURE_CUBE_MAP_POSITIVE_X : 0;
    }

    Region withSize(int newWidth, int newHeight) {
        return new Region(target, level, x, y, z, newWidth, newHeight, depth, layered);
    }

    Rect area() {
        return new Rect(x, y, width, height);
    }

    boolean isEmpty() {
        return width == 0 || height == 0 || depth == 0;
    }
}
