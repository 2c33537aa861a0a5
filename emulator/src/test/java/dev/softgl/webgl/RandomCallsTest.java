package dev.softgl.webgl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.kernel.Evaluator;
import dev.softgl.memory.Heap;
import dev.softgl.render.Device;
import dev.softgl.webgl.api.ContextAttributes;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomCallsTest {
    @Property(tries = 2, seed = "3", shrinking = ShrinkingMode.OFF)
    void randomCallsNeverTrapTheRenderer(@ForAll long seed) throws ReflectiveOperationException {
        Heap heap = TestCanvas.newHeap();
        ContextGroup group = new ContextGroup(heap);
        group.setBudget(1 << 18);
        TestCanvas canvas =
                new TestCanvas(heap, group, 2, ContextAttributes.DEFAULT, new Device(heap, new Evaluator(heap)));
        RandomCalls calls = new RandomCalls(canvas, seed);
        for (int scene = 0; scene < 20; scene++) {
            calls.setScene();
            for (int i = 0; i < 60; i++) {
                calls.callOne();
                calls.tryToDraw();
            }
            canvas.gl.finish();
            assertFalse(canvas.gl.isContextLost(), canvas.warnings::toString);
        }
    }

    @Property(tries = 8, seed = "2", shrinking = ShrinkingMode.OFF)
    void randomCallsNeverThrowAndWriteOnlyValidCommands(@ForAll long seed, @ForAll boolean webgl2)
            throws ReflectiveOperationException {
        Heap heap = TestCanvas.newHeap();
        ContextGroup group = new ContextGroup(heap);
        group.setBudget(16 << 20);
        TestCanvas canvas = new TestCanvas(heap, group, webgl2 ? 2 : 1, ContextAttributes.DEFAULT);
        RandomCalls calls = new RandomCalls(canvas, seed);
        for (int scene = 0; scene < 60; scene++) {
            calls.setScene();
            for (int i = 0; i < 60; i++) {
                calls.callOne();
                calls.tryToDraw();
            }
            canvas.context.present(true);
            canvas.runTasks();
        }
        assertFalse(canvas.gl.isContextLost());
        assertTrue(calls.accepted.size() > 90, calls.accepted::toString);
        assertTrue(canvas.commands.contains("drawArrays") && canvas.commands.contains("drawElements"));
        canvas.context.dispose();
        assertEquals(0, heap.bytesInUse());
    }
}
