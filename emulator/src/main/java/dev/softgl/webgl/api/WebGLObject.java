package dev.softgl.webgl.api;

/** An object that belongs to one context, until that context is lost. */
public abstract class WebGLObject extends Wrapped {
    private String label = "";

    @Attribute
    public final String label() {
        return label;
    }

    @Attribute
    public final void label(String value) {
        label = value;
    }
}
