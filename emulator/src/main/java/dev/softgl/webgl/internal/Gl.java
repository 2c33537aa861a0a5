package dev.softgl.webgl.internal;

import dev.softgl.webgl.ContextHost;
import dev.softgl.webgl.internal.buffer.BufferData;
import dev.softgl.webgl.internal.buffer.Buffers;
import dev.softgl.webgl.internal.buffer.TransformFeedbacks;
import dev.softgl.webgl.internal.buffer.VertexArrays;
import dev.softgl.webgl.internal.buffer.VertexAttributes;
import dev.softgl.webgl.internal.core.CanvasState;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.draw.Capturing;
import dev.softgl.webgl.internal.draw.DrawCache;
import dev.softgl.webgl.internal.draw.Draws;
import dev.softgl.webgl.internal.draw.OutputFeed;
import dev.softgl.webgl.internal.draw.Repeats;
import dev.softgl.webgl.internal.draw.ResourceFeed;
import dev.softgl.webgl.internal.draw.VertexFeed;
import dev.softgl.webgl.internal.framebuffer.AttachmentParameters;
import dev.softgl.webgl.internal.framebuffer.Blitting;
import dev.softgl.webgl.internal.framebuffer.Clearing;
import dev.softgl.webgl.internal.framebuffer.DrawingBuffer;
import dev.softgl.webgl.internal.framebuffer.Framebuffers;
import dev.softgl.webgl.internal.framebuffer.PixelReads;
import dev.softgl.webgl.internal.framebuffer.Renderbuffers;
import dev.softgl.webgl.internal.framebuffer.TextureCopies;
import dev.softgl.webgl.internal.program.Introspection;
import dev.softgl.webgl.internal.program.Programs;
import dev.softgl.webgl.internal.program.Shaders;
import dev.softgl.webgl.internal.program.UniformSetters;
import dev.softgl.webgl.internal.query.Queries;
import dev.softgl.webgl.internal.query.Syncs;
import dev.softgl.webgl.internal.state.Blending;
import dev.softgl.webgl.internal.state.FixedState;
import dev.softgl.webgl.internal.state.GeometryModes;
import dev.softgl.webgl.internal.state.Stenciling;
import dev.softgl.webgl.internal.texture.ArrayUploads;
import dev.softgl.webgl.internal.texture.CompressedUploads;
import dev.softgl.webgl.internal.texture.PictureUploads;
import dev.softgl.webgl.internal.texture.PixelStore;
import dev.softgl.webgl.internal.texture.Samplers;
import dev.softgl.webgl.internal.texture.TextureImages;
import dev.softgl.webgl.internal.texture.Textures;

/** One life of a context, from its creation or restoration to its loss. It makes the parts, and gives each what it needs. */
final class Gl {
    final Core core;
    final Blending blending;
    final GeometryModes geometry;
    final FixedState fixed;
    final Stenciling stenciling;
    final Queries queries;
    final Syncs syncs;
    final VertexArrays vertexArrays;
    final TransformFeedbacks transformFeedbacks;
    final Buffers buffers;
    final BufferData bufferData;
    final VertexAttributes attributes;
    final DrawingBuffer drawingBuffer;
    final Framebuffers framebuffers;
    final Renderbuffers renderbuffers;
    final PixelStore pixelStore;
    final Textures textures;
    final Samplers samplers;
    final TextureImages textureImages;
    final ArrayUploads uploads;
    final PictureUploads pictureUploads;
    final CompressedUploads compressedUploads;
    final AttachmentParameters attachmentParameters;
    final Clearing clears;
    final TextureCopies copies;
    final Blitting blitting;
    final PixelReads reads;
    final Shaders shaders;
    final Programs programs;
    final Introspection introspection;
    final UniformSetters uniforms;
    final Capturing capturing;
    final DrawCache cache;
    final Draws draws;
    final Extensions extensions;
    final Parameters parameters = new Parameters(this);

    private final WebGLContext context;
    private final ContextHost host;
    private boolean boundaryQueued;

    Gl(WebGLContext context, Core core, CanvasState canvas, ContextHost host) {
        this.context = context;
        this.core = core;
        this.host = host;
        extensions = new Extensions(context, core);
        blending = new Blending(core);
        geometry = new GeometryModes(core);
        fixed = new FixedState(core, blending, geometry);
        stenciling = new Stenciling(core);
        queries = new Queries(core, this::awaitTaskBoundary);
        syncs = new Syncs(core, this::awaitTaskBoundary);
        vertexArrays = new VertexArrays(core);
        transformFeedbacks = new TransformFeedbacks(core);
        buffers = new Buffers(core, vertexArrays, transformFeedbacks);
        bufferData = new BufferData(core, transformFeedbacks, buffers);
        attributes = new VertexAttributes(core, vertexArrays, buffers);
        drawingBuffer = new DrawingBuffer(core, canvas);
        framebuffers = new Framebuffers(core, drawingBuffer);
        renderbuffers = new Renderbuffers(core, framebuffers);
        pixelStore = new PixelStore(core);
        textures = new Textures(core, framebuffers::detachFromBound);
        samplers = new Samplers(core);
        textureImages = new TextureImages(core, textures);
        uploads = new ArrayUploads(core, buffers, pixelStore, textureImages);
        pictureUploads = new PictureUploads(core, canvas, pixelStore, textureImages, uploads);
        compressedUploads = new CompressedUploads(core, buffers, textureImages, uploads);
        attachmentParameters = new AttachmentParameters(core, framebuffers);
        clears = new Clearing(core, blending, fixed, stenciling, framebuffers);
        copies = new TextureCopies(core, framebuffers, textureImages);
        blitting = new Blitting(core, fixed, framebuffers);
        reads = new PixelReads(core, buffers, framebuffers, pixelStore);
        shaders = new Shaders(core);
        programs = new Programs(core, transformFeedbacks);
        introspection = new Introspection(programs);
        uniforms = new UniformSetters(core, programs);
        capturing = new Capturing(core, queries, transformFeedbacks, buffers, programs);
        OutputFeed outputs = new OutputFeed(core, blending, fixed, stenciling, framebuffers);
        cache = new DrawCache(
                core,
                programs,
                new VertexFeed(core, vertexArrays, transformFeedbacks, attributes),
                outputs,
                new ResourceFeed(core, transformFeedbacks, buffers, framebuffers, textures, samplers),
                new Repeats(core, framebuffers, transformFeedbacks, outputs));
        draws = new Draws(core, vertexArrays, transformFeedbacks, framebuffers, capturing, cache);
    }

    void flush() {
        core.commands.flush();
        host.flush();
    }

    /** Has queries and fences looked at once the page has returned to its event loop (WebGL 2, section 3.7.12). */
    void awaitTaskBoundary() {
        if (!boundaryQueued) {
            boundaryQueued = true;
            host.queueTask(() -> context.whileAlive(core, this::passTaskBoundary));
        }
    }

    private void passTaskBoundary() {
        flush();
        syncs.submit(host::fence);
        boundaryQueued = false;
        queries.publishResults();
        syncs.signalReached();
    }
}
