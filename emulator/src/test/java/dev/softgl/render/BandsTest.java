package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.Comparison;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.StencilFace;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.shader.Interpolation;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a large triangle covers wholly is shaded by a kernel of its own, which gives the bytes of the queue's. */
class BandsTest {
    @Test
    void randomPassesKeepTheirBytes() {
        int withBands = 0;
        for (int seed : IntStream.range(0, 48).toArray()) {
            Rig optimized = RandomDrawing.compare(seed, 1, rig -> new RandomPass(rig, seed).draw());
            withBands += optimized.kernelNames.contains("band") ? 1 : 0;
        }
        assertTrue(withBands > 36, "only " + withBands);
    }

    @Test
    void passesWithoutColorKeepTheirDepthsAndStencilValues() {
        int withBands = 0;
        for (int seed : IntStream.range(0, 24).toArray()) {
            Rig optimized = RandomDrawing.compare(
                    seed, 1, rig -> new RandomPass(rig, seed).withoutColor().draw());
            withBands += optimized.kernelNames.contains("depth band") ? 1 : 0;
        }
        assertTrue(withBands > 12, "only " + withBands);
    }

    @Test
    void theKernelForDepthOutlivesTheProgramThatFirstHadIt() {
        Rig rig = new Rig();
        rig.device.quadsWorthAKernel = 1;
        Image depth = rig.surface(PixelFormat.DEPTH32F, 64, 8, 1);
        rig.target(Image.NONE, 64, 8, depth, Image.NONE);
        rig.out.setDepthStencil(new DepthStencilState(Comparison.LESS, true, StencilFace.OFF, StencilFace.OFF));
        for (int program = 1; program < 40; program++) {
            float gain = program;
            rig.use(Interpolation.SMOOTH, List.of(), (shader, varying) -> varying.times(gain), (shader, all) -> all);
            for (int draw = 0; draw < 2; draw++) {
                rig.fill(1 - (2 * program + draw) / 64f, 0, 0, 0, 0);
                assertEquals(1 - (2 * program + draw) / 128f, rig.read(depth, 64, 8)[0]);
            }
        }
        assertTrue(rig.kernelNames.contains("depth band"));
    }

    @Test
    void sliversAreNotSearchedForThem() {
        Rig rig = new Rig();
        rig.device.quadsWorthAKernel = 1;
        rig.target(PixelFormat.RGBA8, 128, 64, 1);
        rig.useVaryingsAsColor(Interpolation.SMOOTH);
        for (float top : new float[] {0.9f, 0.9f, -0.5f, -0.5f}) {
            assertFalse(rig.kernelNames.contains("band"));
            rig.draw(
                    Topology.TRIANGLES,
                    new float[] {-1, -1, 0, 1, 1, 0, 0, 1, 1, top, 0, 1, 1, 0, 0, 1, 1, 1, 0, 1, 1, 0, 0, 1});
            assertEquals(1, rig.read()[4 * (128 * 64 - 2 - 128)]);
        }
        assertTrue(rig.kernelNames.contains("band"));
    }

    @Test
    void theirKernelIsCompiledOnlyOnceItWouldHavePaid() {
        Rig rig = new Rig();
        rig.device.quadsWorthAKernel = 3 * 32 * 8;
        rig.target(PixelFormat.RGBA8, 64, 16, 1);
        rig.useVaryingsAsColor(Interpolation.SMOOTH);
        for (int draw = 0; draw < 4; draw++) {
            assertFalse(rig.kernelNames.contains("band"));
            rig.fill(0, draw / 255f, 0, 0, 1);
            assertEquals(draw / 255f, rig.read()[0], 1e-6);
        }
        assertTrue(rig.kernelNames.contains("band"));
    }
}
