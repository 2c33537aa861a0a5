package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.worker.journal.CountingPlacement;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

/** Every search of a journal visits every step, so a page that streams its data must not get one for each draw. */
class StreamedDrawsTest extends WorkerRig {
    private static final int DRAWS = 1000;

    private final CountingPlacement counter = new CountingPlacement(PAGE.heap);

    @Test
    void uploadsToPartOfABuffer() {
        assertSteps(0, i -> gl.bufferSubData(ARRAY_BUFFER, 0, tab.floats(i)));
    }

    @Test
    void newBuffersGetAStepEachButTheirDrawsDoNot() {
        assertSteps(DRAWS, i -> gl.bufferData(ARRAY_BUFFER, tab.floats(new float[8 + i % 2]), STREAM_DRAW));
    }

    @Test
    void scissorBoxes() {
        assertSteps(0, i -> {
            gl.enable(SCISSOR_TEST);
            gl.scissor(i % WIDTH, i % HEIGHT, 9, 9);
        });
    }

    @Test
    void viewports() {
        assertSteps(0, i -> gl.viewport(i % WIDTH, i % HEIGHT, 9, 9));
    }

    /** The draws themselves may have a few beside these. */
    private void assertSteps(int ofUploads, IntConsumer beforeEachDraw) {
        open(new SimulatedPage(PAGE, WIDTH, HEIGHT, 0, page -> counter));
        for (int i = 0; i < DRAWS; i++) {
            beforeEachDraw.accept(i);
            draw(i);
        }
        tab.present();
        assertTrue(tab.warnings.isEmpty(), tab.warnings::toString);
        assertTrue(counter.steps() > ofUploads && counter.steps() < ofUploads + DRAWS / 20, counter.steps() + " steps");
    }
}
