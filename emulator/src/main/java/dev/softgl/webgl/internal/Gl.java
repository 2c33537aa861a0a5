package dev.softgl.webgl.internal;

import dev.softgl.command.CommandWriter;
import dev.softgl.memory.Heap;
import dev.softgl.webgl.ContextHost;

/** One life of a context, from its creation or restoration to its loss: the parts of its state, and what they share. */
final class Gl {
    /** Payloads are cut to this size, so that a large upload needs no large batch. */
    static final int CHUNK_BYTES = 4 << 20;

    final WebGLContext context;
    final boolean webgl2;
    final ContextHost host;
    final Heap heap;
    final CommandWriter commands;
    final Resources resources;
    final Pins pins;
    final Extensions extensions;
    final FixedState fixed = new FixedState(this);
    final Blending blending = new Blending(this);
    final Stenciling stenciling = new Stenciling(this);
    final PixelStore pixelStore = new PixelStore(this);
    final Buffers buffers = new Buffers(this);
    final BufferData bufferData = new BufferData(this);
    final VertexArrays vertexArrays = new VertexArrays(this);
    final Textures textures = new Textures(this);
    final Samplers samplers = new Samplers(this);
    final TextureImages textureImages = new TextureImages(this);
    final Uploads uploads = new Uploads(this);
    final PictureUploads pictureUploads = new PictureUploads(this);
    final CompressedUploads compressedUploads = new CompressedUploads(this);
    final Renderbuffers renderbuffers = new Renderbuffers(this);
    final DrawingBuffer drawingBuffer = new DrawingBuffer(this);
    final Framebuffers framebuffers = new Framebuffers(this, drawingBuffer.framebuffer);
    final Clears clears = new Clears(this);
    final Copies copies = new Copies(this);
    final Reads reads = new Reads(this);
    final Shaders shaders = new Shaders(this);
    final Programs programs = new Programs(this);
    final Introspection introspection = new Introspection(this);
    final Uniforms uniforms = new Uniforms(this);
    final TransformFeedbacks transformFeedbacks = new TransformFeedbacks(this);
    final Queries queries = new Queries(this);
    final Syncs syncs = new Syncs(this);
    final Parameters parameters = new Parameters(this);
    final DrawCache cache = new DrawCache(this);
    final Draws draws = new Draws(this);

    private boolean boundaryQueued;

    Gl(WebGLContext context, Budget budget, ContextHost host) {
        this.context = context;
        this.webgl2 = context.version() == 2;
        this.host = host;
        this.heap = budget.heap;
        this.commands = new CommandWriter(heap, host.openChannel());
        this.resources = new Resources(this, budget);
        this.pins = new Pins(host);
        this.extensions = new Extensions(this);
    }

    boolean has(Feature feature) {
        return extensions.isEnabled(feature);
    }

    /** For what WebGL 2 took over from an extension of WebGL 1. */
    boolean hasPromoted(Feature feature) {
        return webgl2 || has(feature);
    }

    void flush() {
        commands.flush();
        host.flush();
    }

    void finish() {
        commands.finish();
    }

    /** Has queries and fences looked at once the page has returned to its event loop (WebGL 2, section 3.7.12). */
    void awaitTaskBoundary() {
        if (!boundaryQueued) {
            boundaryQueued = true;
            host.queueTask(() -> context.whileAlive(this, this::passTaskBoundary));
        }
    }

    private void passTaskBoundary() {
        flush();
        boundaryQueued = false;
        queries.publishResults();
        syncs.signalAll();
    }
}
