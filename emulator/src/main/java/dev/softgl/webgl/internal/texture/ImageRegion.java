package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.command.Rect;

/**
 * The part of a texture's image that a call names, not yet checked.
 *
 * @param layered whether the call is one of those for 3D and array textures
 */
public record ImageRegion(
        int target, int level, int x, int y, int z, int width, int height, int depth, boolean layered) {
    public static ImageRegion flat(int target, int level, int x, int y, int width, int height) {
        return new ImageRegion(target, level, x, y, 0, width, height, 1, false);
    }

    public static ImageRegion layered(int target, int level, int x, int y, int z, int width, int height, int depth) {
        return new ImageRegion(target, level, x, y, z, width, height, depth, true);
    }

    public static boolean isCubeFace(int target) {
        return target >= TEXTURE_CUBE_MAP_POSITIVE_X && target <= TEXTURE_CUBE_MAP_NEGATIVE_Z;
    }

    public int face() {
        return isCubeFace(target) ? target - TEXTURE_CUBE_MAP_POSITIVE_X : 0;
    }

    ImageRegion withSize(int newWidth, int newHeight) {
        return new ImageRegion(target, level, x, y, z, newWidth, newHeight, depth, layered);
    }

    Rect area() {
        return new Rect(x, y, width, height);
    }

    boolean isEmpty() {
        return width == 0 || height == 0 || depth == 0;
    }
}
