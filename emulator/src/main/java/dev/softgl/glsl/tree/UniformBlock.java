package dev.softgl.glsl.tree;

/**
 * A uniform block. Its name is that of {@code members}.
 *
 * @param instance the instance name, or null if the members are global names
 * @param length of the array of blocks; 0 if it is none
 */
public record UniformBlock(Struct members, String instance, int length) implements Symbol {
    public String name() {
        return members.name();
    }
}
