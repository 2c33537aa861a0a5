package dev.softgl.webgl.internal;

import static dev.softgl.webgl.internal.Rejection.checkOperation;

/**
 * Checks and sends the state that draws use, in groups, each only after one of the methods named {@code *Changed} has
 * invalidated it. A group whose check fails stays invalid, so that every draw is rejected until it is put right.
 */
final class DrawCache {
    private static final int PROGRAM = 1;
    private static final int TARGETS = 1 << 1;
    private static final int VIEWPORT_GROUP = 1 << 2;
    private static final int RASTER = 1 << 3;
    private static final int TESTS = 1 << 4;
    private static final int OUTPUTS = 1 << 5;
    private static final int ATTRIBUTES = 1 << 6;
    private static final int TEXTURES = 1 << 7;
    private static final int BLOCKS = 1 << 8;

    final VertexFeed vertices;

    private final Gl gl;
    private final OutputFeed outputs;
    private final ResourceFeed resources;
    private int invalid = -1;
    private long imageVersion;

    DrawCache(Gl gl) {
        this.gl = gl;
        vertices = new VertexFeed(gl);
        outputs = new OutputFeed(gl);
        resources = new ResourceFeed(gl);
    }

    /** Changes whenever a framebuffer might have become complete or incomplete without a change to itself. */
    long imageVersion() {
        return imageVersion;
    }

    void programChanged() {
        invalid |= PROGRAM | OUTPUTS | ATTRIBUTES | TEXTURES | BLOCKS;
    }

    /** The draw framebuffer, its attachments or its draw buffers. */
    void targetsChanged() {
        invalid |= TARGETS | VIEWPORT_GROUP | TESTS | OUTPUTS | TEXTURES;
    }

    /** The images or the levels of any texture or renderbuffer, or what their formats can do. */
    void imagesChanged() {
        imageVersion++;
        targetsChanged();
    }

    void viewportChanged() {
        invalid |= VIEWPORT_GROUP;
    }

    void rasterChanged() {
        invalid |= RASTER;
    }

    void discardChanged() {
        invalid |= RASTER | OUTPUTS;
    }

    void depthStencilChanged() {
        invalid |= TESTS;
    }

    void blendChanged() {
        invalid |= OUTPUTS;
    }

    void attributesChanged() {
        invalid |= ATTRIBUTES;
    }

    void constantChanged(int location) {
        vertices.forgetConstant(location);
        invalid |= ATTRIBUTES;
    }

    /** The bindings or the parameters of textures and samplers. */
    void texturesChanged() {
        invalid |= TEXTURES;
    }

    void blocksChanged() {
        invalid |= BLOCKS;
    }

    /** The size of any buffer, or which are bound for transform feedback. */
    void buffersChanged() {
        invalid |= ATTRIBUTES | BLOCKS;
    }

    /** The number may come to mean another buffer, so state that names it must be sent again. */
    void bufferDeleted(int number) {
        vertices.forgetBuffer(number);
        buffersChanged();
    }

    /** Likewise for a surface. Textures see to themselves: they list their surfaces anew. */
    void surfaceDeleted() {
        outputs.forgetTargets();
        invalid |= TARGETS;
    }

    /** Rejects the draw, or brings the renderer up to date for it. */
    void prepare() {
        if (invalid != 0) {
            refresh();
        }
        gl.programs.executable.sendUniforms();
    }

    private void refresh() {
        Executable executable = gl.programs.executable;
        checkOperation(executable != null, "no linked program is in use");
        if ((invalid & TARGETS) != 0) {
            outputs.sendTargets();
            invalid &= ~TARGETS;
        }
        if ((invalid & PROGRAM) != 0) {
            gl.commands.setProgram(executable.number());
            invalid &= ~PROGRAM;
        }
        if ((invalid & VIEWPORT_GROUP) != 0) {
            outputs.sendViewport();
        }
        if ((invalid & RASTER) != 0) {
            outputs.sendRaster();
        }
        if ((invalid & TESTS) != 0) {
            outputs.sendTests();
        }
        if ((invalid & OUTPUTS) != 0) {
            outputs.sendBlends(executable);
        }
        if ((invalid & ATTRIBUTES) != 0) {
            vertices.sendAttributes(executable);
        }
        if ((invalid & TEXTURES) != 0) {
            resources.sendTextures(executable);
        }
        if ((invalid & BLOCKS) != 0) {
            resources.sendBlocks(executable);
        }
        invalid = 0;
    }
}
