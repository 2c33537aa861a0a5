package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Heap;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLFramebuffer;
import dev.softgl.webgl.api.WebGLTexture;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LifecycleTest {
    private static final int MEGABYTE = 1 << 20;

    private final Heap heap = TestCanvas.newHeap();
    private final ContextGroup group = new ContextGroup(heap);
    private final TestCanvas canvas = newCanvas();
    private final WebGL2RenderingContext gl = canvas.gl;

    @Test
    void aLostContextReportsItOnceAndIgnoresCalls() {
        loseContext().loseContext();
        assertEquals(CONTEXT_LOST_WEBGL, gl.getError());
        canvas.expect(NO_ERROR, () -> gl.enable(0));
        assertNull(gl.getParameter(VIEWPORT));
        assertFalse(gl.isBuffer(gl.createBuffer()));
        assertEquals(FRAMEBUFFER_UNSUPPORTED, gl.checkFramebufferStatus(FRAMEBUFFER));
        assertEquals(0, heap.bytesInUse());
    }

    @Test
    void restoringStartsAfreshAndKeepsOnlyTheExtensionThatLoses() {
        WebGLExtension.LoseContext extension = loseContext();
        WebGLTexture old = canvas.texture(1, 1, null);
        WebGLExtension anisotropy = gl.getExtension("EXT_texture_filter_anisotropic");
        gl.enable(BLEND);
        extension.loseContext();
        canvas.runTasks();
        assertTrue(gl.isContextLost());
        extension.restoreContext();
        canvas.runTasks();
        assertEquals(List.of("lost", "restored"), canvas.events);
        assertFalse(gl.isEnabled(BLEND));
        canvas.expect(INVALID_OPERATION, () -> gl.bindTexture(TEXTURE_2D, old));
        assertSame(extension, loseContext());
        assertNotSame(anisotropy, gl.getExtension("EXT_texture_filter_anisotropic"));
    }

    @Test
    void aContextIsNotRestoredUnlessThePageAsked() {
        WebGLExtension.LoseContext extension = loseContext();
        canvas.preventsDefault = false;
        extension.loseContext();
        canvas.runTasks();
        gl.getError();
        canvas.expect(INVALID_OPERATION, extension::restoreContext);
    }

    @Test
    void aFaultOfTheRendererLosesTheContextWhichThenComesBack() {
        canvas.fault = new KernelFault("a draw ran away");
        gl.finish();
        assertTrue(gl.isContextLost());
        assertEquals(List.of("WebGL: CONTEXT_LOST_WEBGL: a draw ran away"), canvas.warnings);
        canvas.runTasks();
        assertFalse(gl.isContextLost());
    }

    @Test
    void theSeventeenthContextLosesTheLeastRecentlyUsed() {
        TestCanvas second = newCanvas();
        for (int i = 2; i < ContextGroup.MAX_LIVE_CONTEXTS; i++) {
            newCanvas();
        }
        gl.enable(BLEND);
        newCanvas();
        assertTrue(second.gl.isContextLost());
        assertFalse(gl.isContextLost());
    }

    @Test
    void anEvictedContextComesBackWhenAnotherIsGivenUp() {
        TestCanvas last = canvas;
        for (int i = 0; i < ContextGroup.MAX_LIVE_CONTEXTS; i++) {
            last = newCanvas();
        }
        canvas.runTasks();
        assertTrue(gl.isContextLost());
        last.context.dispose();
        canvas.runTasks();
        assertEquals(List.of("lost", "restored"), canvas.events);
    }

    @Test
    void anAllocationOverTheBudgetLosesAnotherContextIfThatHelps() {
        group.setBudget(3 * MEGABYTE);
        TestCanvas other = newCanvas();
        other.buffer(ARRAY_BUFFER, other.bytes());
        other.gl.bufferData(ARRAY_BUFFER, 2 * MEGABYTE, STATIC_DRAW);
        canvas.buffer(ARRAY_BUFFER, canvas.bytes(1, 2, 3));

        canvas.expect(OUT_OF_MEMORY, () -> gl.bufferData(ARRAY_BUFFER, 4 * MEGABYTE, STATIC_DRAW));
        assertFalse(other.gl.isContextLost());
        assertEquals(3, gl.getBufferParameter(ARRAY_BUFFER, BUFFER_SIZE));

        canvas.expect(NO_ERROR, () -> gl.bufferData(ARRAY_BUFFER, 2 * MEGABYTE, STATIC_DRAW));
        assertTrue(other.gl.isContextLost());
    }

    @Test
    void aDrawingBufferOverTheBudgetShrinksAndKeepsItsShape() {
        group.setBudget(MEGABYTE);
        canvas.context.resize(800, 400);
        assertEquals(List.of(200, 100), List.of(gl.drawingBufferWidth(), gl.drawingBufferHeight()));
        assertArrayEquals(new int[] {0, 0, 8, 8}, (int[]) gl.getParameter(VIEWPORT));
    }

    @Test
    void theHostHearsOfAChangeOnceAFrame() {
        gl.clear(COLOR_BUFFER_BIT);
        gl.clear(COLOR_BUFFER_BIT);
        assertEquals(
                List.of("present", "invalidate", "invalidate", "clear", "clear"),
                canvas.commandsOf(() -> canvas.context.present(true)));
        canvas.framebuffer(canvas.texture(1, 1, null));
        gl.clear(COLOR_BUFFER_BIT);
        assertFalse(canvas.context.needsPresenting());
        assertEquals(List.of("changed"), canvas.events);
    }

    @Test
    void aDeletedTextureLivesWhileAnUnboundFramebufferHoldsIt() {
        WebGLTexture texture = canvas.texture(4, 4, null);
        WebGLFramebuffer framebuffer = canvas.framebuffer(texture);
        gl.bindFramebuffer(FRAMEBUFFER, null);
        assertEquals(List.of(), canvas.commandsOf(() -> gl.deleteTexture(texture)));
        assertTrue(canvas.pinned.contains(texture));
        assertEquals(List.of("deleteSurface"), canvas.commandsOf(() -> canvas.context.collected(framebuffer)));
        assertEquals(Set.of(), canvas.pinned);
    }

    @Test
    void objectsThatArePinnedNoLongerThanNeededCanBeCollected() {
        WebGLTexture attached = canvas.texture(1, 1, null);
        canvas.framebuffer(attached);
        for (int i = 0; i < 50_000; i++) {
            gl.bindBuffer(ARRAY_BUFFER, gl.createBuffer());
        }
        assertTrue(canvas.pinned.size() < 17_000);
        assertTrue(canvas.pinned.contains(attached));
    }

    private TestCanvas newCanvas() {
        return new TestCanvas(heap, group, 2, ContextAttributes.DEFAULT);
    }

    private WebGLExtension.LoseContext loseContext() {
        return (WebGLExtension.LoseContext) gl.getExtension("WEBGL_lose_context");
    }
}
