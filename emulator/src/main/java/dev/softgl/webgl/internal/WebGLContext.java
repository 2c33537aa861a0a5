package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.ParallelShaderCompile.COMPLETION_STATUS_KHR;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;

import dev.softgl.command.Rect;
import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.webgl.Context;
import dev.softgl.webgl.ContextHost;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGLObject;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLRenderingContext;
import dev.softgl.webgl.api.WebGLShader;
import dev.softgl.webgl.api.WebGLSync;
import dev.softgl.webgl.internal.core.Budget;
import dev.softgl.webgl.internal.core.CanvasState;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Errors;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.GlObject;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.core.Rejection;
import dev.softgl.webgl.internal.program.GlShader;
import dev.softgl.webgl.internal.query.GlSync;
import java.util.ArrayList;
import java.util.List;

/** A context through all its lives: how it is made, lost and restored, and the calls that answer even while it is lost. */
public final class WebGLContext extends EntryPoints implements Context, Budget.Tenant {
    /** A context that faults this often is not restored again by itself: its page would only repeat the fault. */
    private static final int MAX_AUTOMATIC_RESTORATIONS = 3;

    /** The one extension that outlives a loss. */
    final ExtensionObject loseContextExtension = new ExtensionObject(this, null, Feature.LOSE_CONTEXT);

    private final Errors errors;
    private final CanvasState canvas;
    private final int version;
    private final Budget budget;
    private final ContextHost host;
    /** Null while the context is lost. */
    private Gl gl;

    private Loss loss;
    private List<Feature> withheld = new ArrayList<>();
    private boolean offersTimers;
    private boolean restorable;
    private int automaticRestorations;

    private enum Loss {
        REQUESTED,
        FAULT,
        EVICTED,
        DISPOSED
    }

    private WebGLContext(Budget budget, int version, CanvasState canvas, ContextHost host) {
        this.budget = budget;
        this.version = version;
        this.canvas = canvas;
        this.host = host;
        this.errors = new Errors(host);
    }

    /** Returns null if there is no memory for a drawing buffer. */
    public static Context create(
            Budget budget, int version, ContextAttributes attributes, int width, int height, ContextHost host) {
        WebGLContext context =
                new WebGLContext(budget, version, new CanvasState(attributes, width, height, host), host);
        return context.beginLife() ? context : null;
    }

    @Override
    Gl live() {
        if (gl == null) {
            throw Rejection.LOST;
        }
        budget.touch(this);
        return gl;
    }

    @Override
    Core owner() {
        return gl == null ? null : gl.core;
    }

    /** Sets the error for a rejection, loses the context for a fault, and throws anything else on to the host. */
    @Override
    void fail(String call, RuntimeException failure) {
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
        canvas.width = width;
        canvas.height = height;
        whileAlive(owner(), () -> gl.drawingBuffer.resize(width, height));
    }

    @Override
    public void setWithoutExtensions(List<String> names) {
        List<Feature> features = new ArrayList<>();
        for (String name : names) {
            features.add(Feature.named(name));
        }
        withheld = features;
    }

    @Override
    public void offerTimers() {
        offersTimers = true;
    }

    boolean offers(Feature feature) {
        return feature.isOfferedIn(version) && !withheld.contains(feature) && (offersTimers || !feature.isTimer());
    }

    @Override
    public boolean needsPresenting() {
        return gl != null && gl.drawingBuffer.hasChanged();
    }

    @Override
    public void present(boolean composited) {
        whileAlive(owner(), () -> gl.drawingBuffer.present(composited));
    }

    @Override
    public void clearDrawingBuffer() {
        whileAlive(owner(), () -> gl.drawingBuffer.clear());
    }

    @Override
    public boolean readDrawingBuffer(int address, boolean premultiplied, Rect part) {
        whileAlive(owner(), () -> gl.drawingBuffer.read(address, premultiplied, part));
        return gl != null;
    }

    @Override
    public void flush() {
        whileAlive(owner(), () -> gl.flush());
    }

    @Override
    public void queryResult(int query, int result) {
        if (gl != null) {
            gl.queries.takeResult(query, result);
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

    @Override
    public int drawingBufferWidth() {
        return gl == null ? 0 : gl.drawingBuffer.width();
    }

    @Override
    public int drawingBufferHeight() {
        return gl == null ? 0 : gl.drawingBuffer.height();
    }

    @Override
    public int drawingBufferFormat() {
        return gl == null ? NONE : gl.drawingBuffer.format().name;
    }

    @Override
    public String drawingBufferColorSpace() {
        return canvas.drawingBufferColorSpace;
    }

    @Override
    public void drawingBufferColorSpace(String colorSpace) {
        if (isColorSpace(colorSpace) && !colorSpace.equals(canvas.drawingBufferColorSpace)) {
            canvas.drawingBufferColorSpace = colorSpace;
            whileAlive(owner(), () -> gl.drawingBuffer.resize(drawingBufferWidth(), drawingBufferHeight()));
        }
    }

    @Override
    public String unpackColorSpace() {
        return canvas.unpackColorSpace;
    }

    @Override
    public void unpackColorSpace(String colorSpace) {
        if (isColorSpace(colorSpace)) {
            canvas.unpackColorSpace = colorSpace;
        }
    }

    @Override
    public ContextAttributes getContextAttributes() {
        return gl == null ? null : canvas.attributes;
    }

    @Override
    public boolean isContextLost() {
        return gl == null;
    }

    @Override
    public int getError() {
        return errors.take();
    }

    @Override
    public int checkFramebufferStatus(int target) {
        int status = super.checkFramebufferStatus(target);
        return gl == null ? FRAMEBUFFER_UNSUPPORTED : status;
    }

    @Override
    public WebGLShader createShader(int type) {
        return gl == null ? new GlShader(null, type) : super.createShader(type);
    }

    /** So that a page does not poll for ever. */
    @Override
    public Object getShaderParameter(WebGLShader shader, int name) {
        return gl == null && name == COMPLETION_STATUS_KHR ? Boolean.TRUE : super.getShaderParameter(shader, name);
    }

    @Override
    public Object getProgramParameter(WebGLProgram program, int name) {
        return gl == null && name == COMPLETION_STATUS_KHR ? Boolean.TRUE : super.getProgramParameter(program, name);
    }

    @Override
    public WebGLSync fenceSync(int condition, int flags) {
        return gl == null ? new GlSync(null, 0) : super.fenceSync(condition, flags);
    }

    /** Does work that no call of the API asked for, unless that life is over. */
    void whileAlive(Core life, Runnable work) {
        if (life != null && life == owner()) {
            try {
                work.run();
            } catch (RuntimeException failure) {
                fail("canvas", failure);
            }
        }
    }

    @Override
    public void evict(String reason) {
        endLife(Loss.EVICTED, reason);
    }

    @Entry
    void loseContext() {
        checkOperation(gl != null, "the context is already lost");
        endLife(Loss.REQUESTED, "");
        budget.vacate(this);
    }

    @Entry
    void restoreContext() {
        checkOperation(gl == null, "the context is not lost");
        checkOperation(loss == Loss.REQUESTED, "the context was not lost through loseContext");
        checkOperation(restorable, "webglcontextlost has not fired, or its default was not prevented");
        queueRestoration();
    }

    @Override
    public void queueRestoration() {
        host.queueTask(this::restore);
    }

    private boolean beginLife() {
        budget.admit(this);
        try {
            gl = new Gl(this, new Core(version, budget, this, host), canvas, host);
            gl.drawingBuffer.resize(canvas.width, canvas.height);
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
            Core ended = gl.core;
            gl = null;
            ended.end();
            host.closeChannel();
        }
    }

    private static boolean isColorSpace(String name) {
        return name.equals("srgb") || name.equals("display-p3");
    }
}
