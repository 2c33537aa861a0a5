package dev.softgl.webgl.internal;

import dev.softgl.webgl.api.WebGL2RenderingContext;

/**
 * What the entry points need. Each one delegates to a part of the live state, and hands whatever that throws to
 * {@link #fail} with its own name.
 */
interface Calls extends WebGL2RenderingContext {
    /** The state. Ends the call if the context is lost. */
    Gl live();

    WebGLContext context();

    /** Sets the error for a rejection, loses the context for a fault, and throws anything else on to the host. */
    void fail(String call, RuntimeException failure);
}
