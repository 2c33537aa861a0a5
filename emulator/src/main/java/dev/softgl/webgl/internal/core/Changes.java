package dev.softgl.webgl.internal.core;

/** Which groups of the state that draws use have changed since the last draw. The parts write it, and drawing reads it. */
public final class Changes {
    public static final int PROGRAM = 1;
    public static final int TARGETS = 1 << 1;
    public static final int VIEWPORT_GROUP = 1 << 2;
    public static final int RASTER = 1 << 3;
    public static final int TESTS = 1 << 4;
    public static final int OUTPUTS = 1 << 5;
    public static final int ATTRIBUTES = 1 << 6;
    public static final int TEXTURES = 1 << 7;
    public static final int BLOCKS = 1 << 8;

    /** A bit for each group that must be checked and sent again. */
    public int invalid = -1;

    private Sent sent;
    private long imageVersion;

    /** The record of what the renderer has been sent. */
    public interface Sent {
        void forgetConstant(int location);

        void forgetBuffer(int number);

        void forgetTargets();
    }

    public void reportTo(Sent record) {
        sent = record;
    }

    /** Changes whenever a framebuffer might have become complete or incomplete without a change to itself. */
    public long imageVersion() {
        return imageVersion;
    }

    public void programChanged() {
        invalid |= PROGRAM | OUTPUTS | ATTRIBUTES | TEXTURES | BLOCKS;
    }

    /** The draw framebuffer, its attachments or its draw buffers. */
    public void targetsChanged() {
        invalid |= TARGETS | VIEWPORT_GROUP | TESTS | OUTPUTS | TEXTURES;
    }

    /** The images or the levels of any texture or renderbuffer, or what their formats can do. */
    public void imagesChanged() {
        imageVersion++;
        targetsChanged();
    }

    public void viewportChanged() {
        invalid |= VIEWPORT_GROUP;
    }

    public void rasterChanged() {
        invalid |= RASTER;
    }

    public void discardChanged() {
        invalid |= RASTER | OUTPUTS;
    }

    public void depthStencilChanged() {
        invalid |= TESTS;
    }

    public void blendChanged() {
        invalid |= OUTPUTS;
    }

    public void attributesChanged() {
        invalid |= ATTRIBUTES;
    }

    public void constantChanged(int location) {
        sent.forgetConstant(location);
        invalid |= ATTRIBUTES;
    }

    /** The bindings or the parameters of textures and samplers. */
    public void texturesChanged() {
        invalid |= TEXTURES;
    }

    public void blocksChanged() {
        invalid |= BLOCKS;
    }

    /** The size of any buffer, or which are bound for transform feedback. */
    public void buffersChanged() {
        invalid |= ATTRIBUTES | BLOCKS;
    }

    /** The number may come to mean another buffer, so state that names it must be sent again. */
    void bufferDeleted(int number) {
        sent.forgetBuffer(number);
        buffersChanged();
    }

    /** Likewise for a surface. Textures see to themselves: they list their surfaces anew. */
    void surfaceDeleted() {
        sent.forgetTargets();
        invalid |= TARGETS;
    }
}
