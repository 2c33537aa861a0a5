package dev.softgl.webgl.internal.core;

import dev.softgl.webgl.ContextHost;
import dev.softgl.webgl.api.ContextAttributes;

/** What a context knows of its canvas. It outlives a loss. */
public final class CanvasState {
    public final ContextAttributes attributes;
    public int width;
    public int height;
    public String drawingBufferColorSpace = "srgb";
    public String unpackColorSpace = "srgb";

    private final ContextHost host;

    public CanvasState(ContextAttributes attributes, int width, int height, ContextHost host) {
        this.attributes = attributes;
        this.width = width;
        this.height = height;
        this.host = host;
    }

    /** Gives the canvas a size that the page chose through the context. */
    public void resize(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        host.resizeCanvas(width, height);
    }

    public void askToPresent() {
        host.drawingBufferChanged();
    }
}
