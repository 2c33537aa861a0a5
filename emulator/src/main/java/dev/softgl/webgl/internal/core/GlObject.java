package dev.softgl.webgl.internal.core;

/** What the front's WebGL objects have in common. */
public interface GlObject {
    Lifetime lifetime();

    /** Frees the storage and lets go of other objects. Called once, when this is deleted and nothing holds it. */
    default void destroy() {}
}
