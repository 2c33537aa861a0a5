package dev.softgl.render;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.BlendState;
import dev.softgl.command.BlendState.Factor;
import dev.softgl.command.Comparison;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.GeometryRules;
import dev.softgl.command.Image;
import dev.softgl.command.RasterState;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.SamplerState.Wrap;
import dev.softgl.command.StencilFace;
import dev.softgl.command.StencilFace.Action;
import dev.softgl.command.Topology;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.KernelMath;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.Sampler;
import dev.softgl.shader.ShaderBuilder;
import dev.softgl.shader.SystemValue;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Overlapping draws and clears, each with a shader and state of its own, into two targets that share depth and stencil. */
final class RandomScene extends RandomDrawing {
    private static final int WIDTH = 21;
    private static final int HEIGHT = 14;
    private static final SamplerState MIPMAPPED = new SamplerState(
            true, true, SamplerState.Mipmap.LINEAR, Wrap.REPEAT, Wrap.REPEAT, Wrap.REPEAT, Comparison.NEVER, -9, 9, 1);

    private final Image[] colors = new Image[2];
    private final Image depth;
    private final Image stencil;

    RandomScene(Rig rig, long seed) {
        super(rig, seed * 7919);
        int samples = oneIn(3) ? 4 : 1;
        colors[0] = rig.surface(PixelFormat.RGBA8, WIDTH, HEIGHT, samples);
        colors[1] = rig.surface(pick(PixelFormat.RGBA8, PixelFormat.RGBA16F, PixelFormat.RG8), WIDTH, HEIGHT, samples);
        depth = rig.surface(PixelFormat.DEPTH32F, WIDTH, HEIGHT, samples);
        stencil = rig.surface(PixelFormat.STENCIL8, WIDTH, HEIGHT, samples);
        int[] levels = new int[3];
        for (int level = 0; level < levels.length; level++) {
            int size = 4 >> level;
            levels[level] = rig.texture(PixelFormat.RGBA8, size, size, Rig.fractions(random, 4 * size * size))
                    .surface();
        }
        rig.out.setTexture(0, levels, MIPMAPPED);
    }

    /** The value, by way of code that looks costly but is never reached. */
    static Floats costly(ShaderBuilder shader, Floats value) {
        Variable<Floats> result = shader.variable(value);
        shader.when(
                value.greaterThan(1e30f),
                () -> shader.loop(16, loop -> {
                    result.set(KernelMath.exp2(KernelMath.sin(result.get())));
                    loop.exitIf(result.get().lessThan(3));
                    loop.exitIf(result.get().isNaN());
                }));
        return result.get();
    }

    static Floats endlessAtZero(ShaderBuilder shader, Floats step) {
        Variable<Floats> sum = shader.variable(step);
        shader.loop(loop -> {
            loop.exitIf(sum.get().atLeast(1));
            sum.set(sum.get().plus(step));
        });
        return sum.get();
    }

    /** Returns the channels of both targets, and the depths. */
    float[] draw() {
        for (int step = 0; step < 10; step++) {
            if (oneIn(6)) {
                Rect area = new Rect(random.nextInt(9), random.nextInt(9), 12, 9);
                rig.out.clear(pick(colors[0], depth), area, Float.floatToIntBits(0.9f), 0, 0, 0, 15);
            }
            rig.target(colors[oneIn(5) ? 1 : 0], WIDTH, HEIGHT, depth, stencil);
            chooseState();
            boolean instanced = oneIn(4);
            chooseProgram(instanced);
            boolean asks = oneIn(6);
            if (asks) {
                rig.out.beginQuery(1);
            }
            Topology topology = oneIn(5) ? pick(Topology.values()) : Topology.TRIANGLES;
            if (instanced) {
                drawInstances(topology);
            } else {
                rig.draw(topology, vertices(1 + random.nextInt(14)));
            }
            if (asks) {
                rig.out.endQuery();
            }
        }
        return readAll();
    }

    /** The same for passes with one program and state. The first finds nothing in its way, so the pipeline adapts to that. */
    float[] drawAlike() {
        rig.target(colors[0], WIDTH, HEIGHT, depth, stencil);
        chooseState();
        if (oneIn(2)) {
            chooseProgram(false);
        } else {
            rig.useVaryingsAsColor(Interpolation.SMOOTH);
        }
        int triangles = pick(2, 6);
        for (int pass = 0; pass < 5; pass++) {
            rig.out.beginQuery(1);
            rig.draw(Topology.TRIANGLES, Arrays.copyOf(vertices(pass == 0 ? 1 : triangles), 24 * triangles));
            rig.out.endQuery();
            rig.out.finish();
        }
        return readAll();
    }

    private float[] readAll() {
        float[] all = new float[3 * 4 * WIDTH * HEIGHT];
        Image[] images = {colors[0], colors[1], depth};
        for (int i = 0; i < images.length; i++) {
            System.arraycopy(rig.read(images[i], WIDTH, HEIGHT), 0, all, i * all.length / 3, all.length / 3);
        }
        return all;
    }

    /** The first attribute is of each vertex, and the second of each instance, some of them no ordinary numbers. */
    private void drawInstances(Topology topology) {
        float[] vertices = vertices(4);
        for (int i = 4; i < vertices.length; i += 8) {
            vertices[i + random.nextInt(4)] = pick(-0f, 0f, 0.3f, Float.POSITIVE_INFINITY, Float.NaN);
        }
        rig.vertices(vertices);
        rig.out.setAttribute(
                1, 1, 16, 32, 1 + random.nextInt(2), new AttributeFormat(AttributeFormat.Component.FLOAT, 4, false));
        rig.out.drawArrays(topology, random.nextInt(3), 3 + random.nextInt(5), 1 + random.nextInt(10), 0);
    }

    private float[] vertices(int triangles) {
        float[] vertices = Rig.triangles(random, triangles);
        for (int w = 3; w < vertices.length; w += 8) {
            vertices[w] = oneIn(12) ? -0.5f : 0.7f + random.nextFloat() / 2;
        }
        return vertices;
    }

    private void chooseState() {
        BlendState.Function function = oneIn(3)
                ? new BlendState.Function(BlendState.Equation.ADD, Factor.SOURCE_ALPHA, Factor.ONE_MINUS_SOURCE_ALPHA)
                : BlendState.Function.REPLACE;
        rig.out.setBlend(0, new BlendState(function, function, oneIn(6) ? random.nextInt(16) : 15));
        StencilFace face = oneIn(4)
                ? new StencilFace(Comparison.GREATER, 3, 255, 255, Action.ZERO, Action.KEEP, Action.INCREMENT)
                : StencilFace.OFF;
        Comparison test = oneIn(3) ? pick(Comparison.values()) : Comparison.LESS_OR_EQUAL;
        rig.out.setDepthStencil(new DepthStencilState(test, !oneIn(4), face, face));
        rig.out.setRaster(new RasterState(
                false, oneIn(3), false, false, oneIn(8), oneIn(8) ? 6 : 15, 0, 0, 0, GeometryRules.DEFAULT));
    }

    private void chooseProgram(boolean instanced) {
        List<Sampler> samplers = List.of(new Sampler(Sampler.Shape.FLAT, false, false));
        if (instanced) {
            rig.use(Collections.nCopies(8, Interpolation.SMOOTH), samplers, this::placeInstance, (shader, varyings) -> {
                // The sign of a zero shows in its reciprocal.
                varyings[0] = varyings[0].plus(varyings[4].reciprocal().clamp(-0.2f, 0.2f));
                varyings[2] = varyings[2].mix(varyings[5].times(varyings[6]), varyings[7]);
                return color(shader, varyings);
            });
            return;
        }
        boolean costlyVertices = oneIn(2);
        rig.use(
                oneIn(4) ? Interpolation.FLAT : Interpolation.SMOOTH,
                samplers,
                (shader, attribute) -> costlyVertices ? costly(shader, attribute) : attribute,
                this::color);
    }

    /** Returns a position and eight varyings. The last two differ between vertices, if at all, by control flow alone. */
    private Floats[] placeInstance(ShaderBuilder shader) {
        Floats[] outputs = new Floats[12];
        for (int i = 0; i < 4; i++) {
            Floats own = (Floats) shader.attribute(Type.FLOAT, 0, i);
            Floats shared = (Floats) shader.attribute(Type.FLOAT, 1, i);
            outputs[i] =
                    i < 2 ? own.times(0.6f).plus(KernelMath.sin(shared.times(7)).times(0.6f)) : own;
            outputs[4 + i] = costly(shader, shared);
            outputs[8 + i] = shared;
        }
        Variable<Floats> chosen = shader.variable(outputs[10]);
        shader.block(rest -> {
            rest.exitIf(outputs[oneIn(2) ? 0 : 8].greaterThan(0.2f));
            chosen.set(shader.of(0.9f));
        });
        outputs[10] = chosen.get();
        outputs[11] = march(shader, outputs[oneIn(2) ? 1 : 9], false);
        return outputs;
    }

    /** A loop that lanes leave at different times and in different ways. */
    private Floats march(ShaderBuilder shader, Floats start, boolean derives) {
        Variable<Floats> steps = shader.variable(shader.of(0f));
        Variable<Floats> sum = shader.variable(start.abs());
        Variable<Floats> found = shader.variable(shader.of(0.1f));
        shader.loop(pick(-1, 3, 6), loop -> {
            loop.exitIf(steps.get().atLeast(3));
            steps.set(steps.get().plus(1));
            shader.block(round -> {
                shader.when(sum.get().greaterThan(0.8f), () -> {
                    found.set(sum.get().times(0.5f));
                    if (oneIn(2)) {
                        round.exitIf(steps.get().lessThan(2));
                    }
                    loop.exit();
                });
                sum.set(sum.get()
                        .plus(
                                derives
                                        ? shader.derivative(found.get().plus(sum.get()), 0)
                                                .plus(0.2f)
                                        : found.get()));
            });
        });
        return oneIn(2) ? steps.get().times(0.3f) : found.get().plus(sum.get()).times(0.5f);
    }

    private Node[] color(ShaderBuilder shader, Floats[] varyings) {
        Floats[] color = Arrays.copyOf(varyings, 4);
        // Computed early, and needed only behind a branch.
        Floats wave = KernelMath.sin(varyings[2].times(9)).abs();
        if (oneIn(3)) {
            shader.when(varyings[0].lessThan(0.4f), shader::discard);
        }
        if (oneIn(2)) {
            Variable<Floats> red = shader.variable(varyings[0]);
            shader.when(varyings[1].greaterThan(0.5f), () -> {
                Node[] texel = shader.sample(
                        Type.FLOAT, new Lookup(0, Lookup.Level.IMPLICIT), Arrays.copyOf(varyings, 2, Node[].class));
                red.set(((Floats) texel[1]).times(wave));
            });
            color[0] = red.get();
        }
        if (oneIn(3)) {
            color[1] = color[1].plus(shader.derivative(color[0], random.nextInt(2)));
        }
        if (oneIn(3)) {
            Floats across = ((Floats) shader.system(SystemValue.FRAGMENT_X)).times(0.04f);
            color[2] = ((Bools) shader.system(SystemValue.FRONT_FACING)).select(color[2], across);
        }
        if (oneIn(3)) {
            color[3] = march(shader, color[3], oneIn(2));
        }
        if (!oneIn(4)) {
            color[1] = costly(shader, color[1]);
        }
        if (oneIn(5)) {
            shader.when(color[random.nextInt(3)].greaterThan(0.7f), shader::discard);
        }
        if (oneIn(4)) {
            shader.setDepth(varyings[3]);
        }
        return color;
    }
}
