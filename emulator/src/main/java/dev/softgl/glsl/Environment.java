package dev.softgl.glsl;

/**
 * The context that a shader is compiled for.
 *
 * @param webglVersion 1 or 2
 * @param extensions the {@link Extension#bit}s of the extensions that the context has enabled
 */
public record Environment(int webglVersion, int extensions) {
    public Environment with(Extension extension) {
        return new Environment(webglVersion, extensions | extension.bit());
    }

    public boolean has(Extension extension) {
        return (extensions & extension.bit()) != 0;
    }
}
