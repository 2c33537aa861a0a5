package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.jvm.Programs;
import dev.softgl.webgl.api.WebGLRenderbuffer;
import dev.softgl.worker.Shifts;
import dev.softgl.worker.TeamSize;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What workers exchange: the least that spares them a costly pass, and of that the tiles which have been written. */
class ExchangesTest extends WorkerRig {
    private Target effect;

    @Test
    void aSquareOnAPlainBackgroundCostsTheTilesThatItLeavesAndEnters() {
        open(2);
        prepare();
        drawSquare(0, 0, 1);
        showEffect();
        assertEquals(FRAME_BYTES / TILE_BYTES, network.bytesBetweenWorkers / TILE_BYTES);
        network.bytesBetweenWorkers = 0;
        drawSquare(1, 2, 2);
        showEffect();
        assertEquals(2, network.bytesBetweenWorkers / TILE_BYTES);
    }

    @Test
    void aCheapPassIsRepeated() {
        open(2);
        effect = target(128, 128);
        shade("gl_FragColor = texture(image, uv) + red / 255.;");
        // A program's first draw ends a turn.
        drawInto(null, null, 0);
        drawInto(effect, null, 7);
        showEffect();
        assertEquals(List.of(7), shown());
        assertEquals(0, network.bytesBetweenWorkers);
    }

    @Test
    void aMultisampledPassIsDividedAndItsResolvedImageExchanged() {
        open(2);
        effect = target(WIDTH, HEIGHT);
        gl.bindFramebuffer(FRAMEBUFFER, gl.createFramebuffer());
        WebGLRenderbuffer samples = gl.createRenderbuffer();
        gl.bindRenderbuffer(RENDERBUFFER, samples);
        gl.renderbufferStorageMultisample(RENDERBUFFER, 4, RGBA8, WIDTH, HEIGHT);
        gl.framebufferRenderbuffer(FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, samples);
        draw(0);
        gl.clear(COLOR_BUFFER_BIT);
        draw(7);
        gl.bindFramebuffer(DRAW_FRAMEBUFFER, effect.framebuffer());
        gl.blitFramebuffer(0, 0, WIDTH, HEIGHT, 0, 0, WIDTH, HEIGHT, COLOR_BUFFER_BIT, NEAREST);
        shade("gl_FragColor = texture(image, uv.yx);");
        showEffect();
        assertEquals(List.of(7), shown());
        assertEquals(1, network.bytesBetweenWorkers / FRAME_BYTES);
    }

    @Test
    void randomWritesGiveTheInlineFrames() {
        for (int seed = 0; seed < 6; seed++) {
            Random chance = new Random(~seed);
            Shifts sometimes = new Shifts() {
                private boolean inShifts;

                @Override
                protected boolean takesHalf(boolean waits, double carried) {
                    inShifts ^= chance.nextInt(5) == 0;
                    return inShifts;
                }
            };
            TeamSize size = TeamSize.exactly(2 + seed % 3);
            List<ByteBuffer> expected = drawAtRandom(SimulatedPage.inline(PAGE, WIDTH, HEIGHT, 0), seed);
            List<ByteBuffer> actual =
                    drawAtRandom(SimulatedPage.onWorkers(PAGE, network, size, sometimes, WIDTH, HEIGHT, 0), seed);
            for (int frame = 0; frame < expected.size(); frame++) {
                assertEquals(-1, expected.get(frame).mismatch(actual.get(frame)), "seed " + seed + ", frame " + frame);
            }
        }
    }

    /** Uploads go by a way that leaves no mark. */
    private List<ByteBuffer> drawAtRandom(SimulatedPage page, int seed) {
        Random random = new Random(seed);
        open(page);
        prepare();
        for (int frame = 0; frame < 30; frame++) {
            gl.clearColor(0, random.nextInt(12) / 11, 1, 1);
            drawSquare(random.nextInt(2), random.nextInt(4), 1 + random.nextInt(2));
            if (random.nextInt(6) == 0) {
                gl.enable(SCISSOR_TEST);
                gl.scissor(random.nextInt(WIDTH), random.nextInt(HEIGHT), 9, 9);
                gl.clearColor(1, 1, 0, 1);
                gl.clear(COLOR_BUFFER_BIT);
                gl.disable(SCISSOR_TEST);
            } else if (random.nextInt(5) == 0) {
                gl.bindTexture(TEXTURE_2D, effect.texture());
                int x = random.nextInt(WIDTH - 9);
                gl.texSubImage2D(TEXTURE_2D, 0, x, 70, 9, 9, RGBA, UNSIGNED_BYTE, tab.bytes(ByteBuffer.allocate(324)));
            }
            showEffect();
        }
        return page.frames;
    }

    /** Its loop makes a pass too dear to repeat. The canvas shows every tile in another's place. */
    private void prepare() {
        effect = target(WIDTH, HEIGHT);
        shade("gl_FragColor = texture(image, uv.yx) + vec4(red / 255., 0, 0, 0);"
                + " for (float i = 0.; i < red - 9.; i++) gl_FragColor.g += sin(texture(image, uv + i)).r;");
        gl.clearColor(0, 0, 1, 1);
    }

    private void drawSquare(int column, int row, int red) {
        gl.bindFramebuffer(FRAMEBUFFER, effect.framebuffer());
        gl.clear(COLOR_BUFFER_BIT);
        gl.viewport(0, 0, WIDTH, HEIGHT);
        float left = column / 2f - 0.9f;
        float bottom = row / 2f - 0.9f;
        float[] square = {left, bottom, left + 0.1f, bottom, left, bottom + 0.1f, left + 0.1f, bottom + 0.1f};
        gl.bufferData(ARRAY_BUFFER, tab.floats(square), STREAM_DRAW);
        drawInto(effect, null, red);
    }

    private void showEffect() {
        gl.bufferData(ARRAY_BUFFER, tab.floats(Programs.QUAD), STREAM_DRAW);
        drawInto(null, effect, 0);
        tab.present();
        tab.settle(network);
    }
}
