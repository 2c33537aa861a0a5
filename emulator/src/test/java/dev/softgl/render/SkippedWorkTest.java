package dev.softgl.render;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.BlendState;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.Topology;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.KernelFault;
import dev.softgl.kernel.Node;
import dev.softgl.memory.ArrayMemory;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.fragment.ColorOutput;
import dev.softgl.pipeline.fragment.FragmentKernel;
import dev.softgl.pipeline.fragment.QuadRoute;
import dev.softgl.pipeline.fragment.SampleTests;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.RouteTally;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.render.variant.RouteHistory;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.ProgramCode;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Hidden quads, culled vertices, uncovered pixels and values that no branch takes are skipped without a trace. */
class SkippedWorkTest {
    @Test
    void randomScenesKeepTheirBytes() {
        Set<String> kernels = new HashSet<>();
        for (int seed : IntStream.range(0, 30).toArray()) {
            Rig optimized = RandomDrawing.compare(
                    seed, RouteHistory.QUADS_WORTH_A_KERNEL, rig -> new RandomScene(rig, seed).draw());
            kernels.addAll(optimized.kernelNames);
        }
        assertTrue(
                kernels.containsAll(List.of("release", "visibility", "packed fragment", "position", "instance vertex")),
                kernels::toString);
    }

    @Test
    void soTheyDoOnceTestsAndHoldingHaveBeenFoundNotToPay() {
        int fused = 0;
        for (int seed : IntStream.range(0, 24).toArray()) {
            Rig optimized = RandomDrawing.compare(seed, 1, rig -> new RandomScene(rig, seed).drawAlike());
            Rig patient = new Rig(1 << seed % 3, true);
            new RandomScene(patient, seed).drawAlike();
            fused += optimized.kernelsCompiled > patient.kernelsCompiled ? 1 : 0;
        }
        assertTrue(fused >= 6, "only " + fused);
    }

    @Test
    void moreQuadsThanCanBeHeldKeepTheirOrder() {
        compare(Tiles.WIDTH, Tiles.HEIGHT, rig -> {
            for (int layer = 0; layer <= Scratch.MOST_HELD_QUADS / Tiles.QUADS; layer++) {
                rig.fill(0, layer / 9f, 0, 0, 1);
                rig.draw(Topology.POINTS, layer / 9f, 0, 0, 1, 1, 1, 1, 9);
            }
        });
    }

    @Test
    void moreDrawsThanCanBeHeldKeepTheirOrder() {
        compare(8, 8, rig -> {
            Random random = new Random(1);
            for (int draw = 0; draw < 2 * Scratch.MOST_HELD_RUNS; draw++) {
                rig.draw(Topology.TRIANGLES, Rig.triangles(random, 1));
            }
        });
    }

    @Test
    void morePlanesThanCanBeHeldKeepTheirOrder() {
        compare(4, 4, rig -> rig.draw(Topology.TRIANGLES, Rig.triangles(new Random(2), 6000)));
    }

    @Test
    void quadsOffTheGridStayInTheirTile() {
        Set<Integer> written = new HashSet<>();
        Memory memory = new ArrayMemory();
        Memory watched = (Memory) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Memory.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("putInt")) {
                        written.add((Integer) arguments[0]);
                    }
                    return method.invoke(memory, arguments);
                });
        Rig rig = new Rig(1, true, watched);
        Image target = rig.target(PixelFormat.RGBA8, 2 * Tiles.WIDTH, 2 * Tiles.HEIGHT, 1);
        rig.useVaryingsAsColor(Interpolation.FLAT);
        rig.out.finish();
        Surface surface = rig.renderer.snapshots().resources().surface(target.surface());
        rig.renderer.confine(TileSet.touching(new Rect(0, 0, 1, 1)));
        written.clear();
        for (int size = 1; size < 12; size++) {
            rig.draw(Topology.POINTS, 0, 0, 0, 1, 1, 1, 1, size);
        }
        rig.out.finish();
        assertTrue(written.contains(surface.address(Tiles.WIDTH - 1, Tiles.HEIGHT - 1, 0)));
        assertFalse(written.contains(surface.address(Tiles.WIDTH, Tiles.HEIGHT - 1, 0)));
        assertFalse(written.contains(surface.address(Tiles.WIDTH - 1, Tiles.HEIGHT, 0)));
    }

    @Test
    void holdingIsGivenUpWhileItHidesNothing() {
        Rig rig = new Rig();
        Program program = new Program(ProgramCode.fromWords(costlyProgram(rig)));
        ColorOutput output = new ColorOutput(0, PixelFormat.RGBA8.stored(), BlendState.OFF);
        RouteHistory history = new RouteHistory(
                rig.heap,
                new QuadRoute(
                        new FragmentKernel(program, List.of(), List.of(output), SampleTests.NONE, 1, false, false),
                        false,
                        true),
                RouteHistory.QUADS_WORTH_A_KERNEL,
                null);
        int record = rig.heap.allocateZeroed(DrawState.BYTES);
        StringBuilder holds = new StringBuilder();
        for (int pass = 1; pass <= 40; pass++) {
            history.steer(record, pass, false);
            int holding = rig.memory.getInt(record + DrawState.STARTS_HOLDING);
            int tally = rig.memory.getInt(record + DrawState.TALLY);
            rig.memory.putInt(tally + RouteTally.HELD, holding << 24);
            rig.memory.putInt(tally + RouteTally.HIDDEN, pass == 3 ? 0 : holding << 23);
            holds.append(holding);
        }
        assertEquals("111" + "0".repeat(32) + "11111", holds.toString());
    }

    private static int[] costlyProgram(Rig rig) {
        rig.use(Interpolation.SMOOTH, List.of(), (shader, varyings) ->
                new Node[] {RandomScene.costly(shader, varyings[0]), varyings[1], varyings[2], varyings[3]});
        rig.out.finish();
        return rig.renderer.inspection().code(1);
    }

    @Test
    void aHiddenLayerIsNotShaded() {
        Rig rig = new Rig();
        rig.device.setWatchdogMillis(20);
        Image target = rig.target(PixelFormat.RGBA8, 4, 4, 1);
        rig.use(Interpolation.FLAT, List.of(), (shader, varyings) -> new Node[] {
            RandomScene.costly(shader, RandomScene.endlessAtZero(shader, varyings[0])),
            varyings[1],
            varyings[2],
            varyings[3]
        });
        rig.fill(0, 0, 0, 0, 0);
        rig.fill(0, 1, 1, 1, 1);
        assertEquals(1, rig.read(target, 1, 1)[3]);
        rig.fill(0, 0, 0, 0, 0);
        assertThrows(KernelFault.class, rig::read);
    }

    @Test
    void varyingsAreComputedOnlyForTheTilesThatAreDrawn() {
        Rig rig = new Rig();
        rig.device.setWatchdogMillis(20);
        rig.target(PixelFormat.RGBA8, 2 * Tiles.WIDTH, 1, 1);
        rig.use(
                Interpolation.FLAT,
                List.of(),
                (shader, attribute) -> RandomScene.costly(shader, RandomScene.endlessAtZero(shader, attribute)),
                (shader, varyings) -> varyings);
        float[] points = {-0.5f, 0, 0, 1, 1, 1, 1, 1, 0.5f, 0, 0, 1, 0, 1, 1, 1};
        rig.renderer.confine(TileSet.touching(new Rect(0, 0, 1, 1)));
        rig.draw(Topology.POINTS, points);
        assertFalse(Arrays.equals(new float[8 * Tiles.WIDTH], rig.read()));
        rig.renderer.confine(TileSet.ALL);
        rig.draw(Topology.POINTS, points);
        assertThrows(KernelFault.class, rig::read);
    }

    @Test
    void andThoseKeepTheirBytes() {
        for (int seed : IntStream.range(0, 6).toArray()) {
            Rig optimized = RandomDrawing.compare(seed, 1, rig -> drawWhereTilesMeet(rig, seed));
            assertTrue(optimized.kernelNames.contains("position"));
        }
    }

    /** Small primitives around a corner of four tiles, of which one or two are drawn. */
    private static float[] drawWhereTilesMeet(Rig rig, int seed) {
        Random random = new Random(seed);
        Rect middle = new Rect(Tiles.WIDTH - 8, Tiles.HEIGHT - 8, 16, 16);
        rig.target(PixelFormat.RGBA8, Tiles.WIDTH + 8, Tiles.HEIGHT + 8, seed % 2 == 0 ? 1 : 4);
        rig.out.setViewport(new Viewport(middle, 0, 1, Rect.EVERYTHING));
        rig.use(Interpolation.SMOOTH, List.of(), RandomScene::costly, (shader, varyings) -> varyings);
        rig.renderer.confine(
                seed < 4
                        ? TileSet.touching(new Rect(seed % 2 * Tiles.WIDTH, seed / 2 * Tiles.HEIGHT, 1, 1))
                        : TileSet.share(seed % 2, 2));
        for (Topology topology : List.of(Topology.TRIANGLES, Topology.LINES, Topology.POINTS)) {
            rig.draw(topology, Rig.triangles(random, 20));
        }
        rig.out.finish();
        rig.renderer.confine(TileSet.ALL);
        return rig.read();
    }

    private static void compare(int width, int height, Consumer<Rig> draws) {
        float[][] pictures = new float[2][];
        for (int i = 0; i < 2; i++) {
            Rig rig = new Rig(1, i == 1);
            rig.target(PixelFormat.RGBA8, width, height, 1);
            rig.use(Interpolation.SMOOTH, List.of(), (shader, varyings) ->
                    new Node[] {RandomScene.costly(shader, varyings[0]), varyings[1], varyings[2], varyings[3]});
            draws.accept(rig);
            pictures[i] = rig.read();
        }
        assertArrayEquals(pictures[0], pictures[1]);
    }
}
