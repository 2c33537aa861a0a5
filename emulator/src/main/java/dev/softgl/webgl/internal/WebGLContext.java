package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkOperation;

import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.webgl.Context;
import dev.softgl.webgl.ContextHost;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGLObject;
import dev.softgl.webgl.api.WebGLRenderingContext;

/** A context through all its lives. The calls of the API are in the interfaces that it inherits, by kind of object. */
public final class WebGLContext
        implements Context,
                LifecycleCalls,
                StateCalls,
                BufferCalls,
                VertexArrayCalls,
                TextureCalls,
                TextureImageCalls,
                CompressedImageCalls,
                FramebufferCalls,
                ProgramCalls,
                UniformCalls,
                UniformArrayCalls,
                DrawCalls,
                QueryCalls {
    /** A context that faults this often is not restored again by itself: its page would only repeat the fault. */
    private static final int MAX_AUTOMATIC_RESTORATIONS = 3;

    final Errors errors;
    final ContextAttributes attributes;
    /** The one extension that outlives a loss. */
    final ExtensionObject loseContextExtension = new ExtensionObject(this, null, Feature.LOSE_CONTEXT);

    String drawingBufferColorSpace = "srgb";
    String unpackColorSpace = "srgb";

    private final int version;
    private final Budget budget;
    private final ContextHost host;
    private int canvasWidth;
    private int canvasHeight;
    /** Null while the context is lost. */
    private Gl gl;

    private Loss loss;
    private boolean restorable;
    private int automaticRestorations;

    private enum Loss {
        REQUESTED,
        FAULT,
        EVICTED,
        DISPOSED
    }

    private WebGLContext(Budget budget, int version, ContextAttributes attributes, ContextHost host) {
        this.budget = budget;
        this.version = version;
        this.attributes = attributes;
        this.host = host;
        this.errors = new Errors(host);
    }

    /** Returns null if there is no memory for a drawing buffer. */
    public static Context create(
            Budget budget, int version, ContextAttributes attributes, int width, int height, ContextHost host) {
        WebGLContext context = new WebGLContext(budget, version, attributes, host);
        context.canvasWidth = width;
        context.canvasHeight = height;
        return context.beginLife() ? context : null;
    }

    @Override
    public Gl live() {
        if (gl == null) {
            throw Rejection.LOST;
        }
        budget.touch(this);
        return gl;
    }

    @Override
    public WebGLContext context() {
        return this;
    }

    @Override
    public void fail(String call, RuntimeException failure) {
        if (failure instanceof Rejection rejection) {
            if (rejection != Rejection.LOST) {
                errors.raise(rejection.error, call, rejection.getMessage());
            }
        } else if (failure instanceof KernelFault || failure instanceof OutOfMemoryException) {
            lose(failure.getMessage());
        } else {
            throw failure;
        }
    }

    @Override
    public WebGLRenderingContext gl() {
        return this;
    }

    @Override
    public int version() {
        return version;
    }

    @Override
    public void resize(int width, int height) {
        canvasWidth = width;
        canvasHeight = height;
        whileAlive(gl, () -> gl.drawingBuffer.resize(width, height));
    }

    @Override
    public boolean needsPresenting() {
        return gl != null && gl.drawingBuffer.hasChanged();
    }

    @Override
    public void present(boolean composited) {
        whileAlive(gl, () -> gl.drawingBuffer.present(composited));
    }

    @Override
    public void clearDrawingBuffer() {
        whileAlive(gl, () -> gl.drawingBuffer.clear());
    }

    @Override
    public boolean readDrawingBuffer(int address, boolean premultiplied) {
        whileAlive(gl, () -> gl.drawingBuffer.read(address, premultiplied));
        return gl != null;
    }

    @Override
    public void flush() {
        whileAlive(gl, () -> gl.flush());
    }

    @Override
    public void queryResult(int query, boolean anySamplesPassed) {
        if (gl != null) {
            gl.queries.takeResult(query, anySamplesPassed);
        }
    }

    @Override
    public void collected(WebGLObject object) {
        Lifetime lifetime = ((GlObject) object).lifetime();
        if (!lifetime.deleted) {
            whileAlive(lifetime.owner, () -> {
                lifetime.delete();
                // An idle page would otherwise keep the memory until its next frame.
                gl.awaitTaskBoundary();
            });
        }
    }

    @Override
    public void lose(String reason) {
        endLife(Loss.FAULT, reason);
    }

    @Override
    public void dispose() {
        release();
        loss = Loss.DISPOSED;
        budget.vacate(this);
    }

    /** The present life, or null. Objects that are made while the context is lost belong to none. */
    Gl current() {
        return gl;
    }

    /** Does work that no call of the API asked for, unless that life is over. */
    void whileAlive(Gl life, Runnable work) {
        if (life != null && life == gl) {
            try {
                work.run();
            } catch (RuntimeException failure) {
                fail("canvas", failure);
            }
        }
    }

    void resizeCanvas(int width, int height) {
        canvasWidth = width;
        canvasHeight = height;
        host.resizeCanvas(width, height);
    }

    void evict(String reason) {
        endLife(Loss.EVICTED, reason);
    }

    void loseOnRequest() {
        checkOperation(gl != null, "the context is already lost");
        endLife(Loss.REQUESTED, "");
        budget.vacate(this);
    }

    void restoreOnRequest() {
        checkOperation(gl == null, "the context is not lost");
        checkOperation(loss == Loss.REQUESTED, "the context was not lost through loseContext");
        checkOperation(restorable, "webglcontextlost has not fired, or its default was not prevented");
        queueRestoration();
    }

    void queueRestoration() {
        host.queueTask(this::restore);
    }

    private boolean beginLife() {
        budget.admit(this);
        try {
            gl = new Gl(this, budget, host);
            gl.drawingBuffer.resize(canvasWidth, canvasHeight);
            gl.fixed.fitTo(gl.drawingBuffer.width(), gl.drawingBuffer.height());
            return true;
        } catch (Rejection | KernelFault | OutOfMemoryException failure) {
            if (gl == null) {
                budget.remove(this, 0);
            }
            release();
            return false;
        }
    }

    private void endLife(Loss cause, String reason) {
        if (gl == null) {
            return;
        }
        release();
        loss = cause;
        restorable = false;
        errors.reset(CONTEXT_LOST_WEBGL);
        if (cause != Loss.REQUESTED) {
            host.warn("WebGL: CONTEXT_LOST_WEBGL: " + reason);
        }
        host.queueTask(() -> announceLoss(reason));
    }

    private void announceLoss(String reason) {
        if (loss != Loss.DISPOSED) {
            restorable = host.dispatchContextLost(reason);
            if (restorable && loss == Loss.EVICTED) {
                budget.awaitVacancy(this);
            } else if (restorable && loss == Loss.FAULT && automaticRestorations++ < MAX_AUTOMATIC_RESTORATIONS) {
                queueRestoration();
            }
        }
    }

    private void restore() {
        if (gl == null && restorable && loss != Loss.DISPOSED && beginLife()) {
            errors.reset(NO_ERROR);
            host.dispatchContextRestored();
        }
    }

    private void release() {
        if (gl != null) {
            Gl ended = gl;
            gl = null;
            budget.remove(this, ended.resources.bytes());
            ended.commands.discard();
            ended.pins.unpinAll();
            host.closeChannel();
        }
    }
}
