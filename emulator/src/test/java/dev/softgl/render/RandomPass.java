package dev.softgl.render;

import dev.softgl.command.BlendState;
import dev.softgl.command.BlendState.Factor;
import dev.softgl.command.Comparison;
import dev.softgl.command.DepthStencilState;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.command.SamplerState;
import dev.softgl.command.SamplerState.Wrap;
import dev.softgl.command.StencilFace;
import dev.softgl.command.StencilFace.Action;
import dev.softgl.command.Topology;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.Sampler;
import dev.softgl.shader.ShaderBuilder;
import dev.softgl.shader.SystemValue;
import java.util.List;

/** One program of a post-processing kind, drawn several times over most of a target that is two tiles wide. */
final class RandomPass extends RandomDrawing {
    private static final int WIDTH = 171;
    private static final int HEIGHT = 19;

    private final Image color;
    private final Image depth;
    private final Image stencil;

    RandomPass(Rig rig, long seed) {
        super(rig, seed * 7919);
        int samples = oneIn(5) ? 4 : 1;
        color = rig.surface(pick(PixelFormat.RGBA8, PixelFormat.RGBA32F, PixelFormat.R8), WIDTH, HEIGHT, samples);
        depth = rig.surface(PixelFormat.DEPTH32F, WIDTH, HEIGHT, samples);
        stencil = rig.surface(PixelFormat.STENCIL8, WIDTH, HEIGHT, samples);
        rig.target(color, WIDTH, HEIGHT, depth, stencil);
        PixelFormat format = pick(
                PixelFormat.RGBA8,
                PixelFormat.RGBA8,
                PixelFormat.R8,
                PixelFormat.RG8,
                PixelFormat.RGBA16F,
                PixelFormat.R32F);
        int width = oneIn(6) ? 40 : WIDTH;
        Image texture = rig.texture(format, width, HEIGHT, Rig.fractions(random, 4 * width * HEIGHT));
        boolean linear = !oneIn(3);
        Wrap wrap = pick(Wrap.CLAMP_TO_EDGE, Wrap.REPEAT, Wrap.MIRRORED_REPEAT);
        rig.out.setTexture(
                0,
                new int[] {texture.surface()},
                new SamplerState(
                        linear, linear, SamplerState.Mipmap.NONE, wrap, wrap, wrap, Comparison.NEVER, -9, 9, 1));
        chooseState();
        rig.use(Interpolation.SMOOTH, List.of(new Sampler(Sampler.Shape.FLAT, false, false)), this::shade);
    }

    /** Makes it a pass that only writes depth and stencil. */
    RandomPass withoutColor() {
        rig.out.setBlend(0, new BlendState(BlendState.Function.REPLACE, BlendState.Function.REPLACE, 0));
        Action[] actions = Action.values();
        StencilFace face = new StencilFace(
                pick(Comparison.ALWAYS, Comparison.GREATER),
                2,
                255,
                pick(255, 1),
                pick(actions),
                pick(actions),
                Action.INCREMENT);
        rig.out.setDepthStencil(new DepthStencilState(pick(Comparison.LESS, Comparison.ALWAYS), true, face, face));
        return this;
    }

    /** Returns the colours after each draw, and then the depths and the stencil values. */
    float[] draw() {
        int size = 4 * WIDTH * HEIGHT;
        float[] all = new float[6 * size];
        boolean inPerspective = oneIn(6);
        for (int draw = 0; draw < 4; draw++) {
            boolean asks = draw == 3 && oneIn(3);
            if (asks) {
                rig.out.beginQuery(1);
            }
            // Later triangles may lack what the kernel for the first ones takes for granted.
            rig.draw(Topology.TRIANGLES, vertices(inPerspective || draw > 1 && oneIn(4), draw > 1 && oneIn(4)));
            if (asks) {
                rig.out.endQuery();
            }
            System.arraycopy(rig.read(color, WIDTH, HEIGHT), 0, all, draw * size, size);
        }
        System.arraycopy(rig.read(depth, WIDTH, HEIGHT), 0, all, 4 * size, size);
        System.arraycopy(rig.read(stencil, WIDTH, HEIGHT), 0, all, 5 * size, size);
        return all;
    }

    /** A large triangle, or a rectangle; then at times the same again, turned round, over it. */
    private float[] vertices(boolean inPerspective, boolean sheared) {
        float[] corners =
                oneIn(2) ? new float[] {-1, -1, 3, -1, -1, 3} : new float[] {-1, -1, 1, -1, -1, 1, 1, -1, 1, 1, -1, 1};
        int count = corners.length / 2;
        float[] vertices = new float[8 * count * (oneIn(4) ? 2 : 1)];
        float flip = oneIn(4) ? -0.5f : 0.5f;
        float level = pick(0.3f, 0.6f, 0f, -0f);
        float tilt = random.nextFloat() - 0.5f;
        for (int i = 0; 8 * i < vertices.length; i++) {
            float x = corners[i % count * 2] * (i < count ? 1 : -1);
            float y = corners[i % count * 2 + 1];
            float w = inPerspective ? 1.2f + 0.1f * x : 1;
            float[] vertex = {
                x * w,
                y * w,
                tilt * x / 3,
                w,
                0.5f * x + 0.5f + (sheared ? 0.1f * y : 0),
                flip * y + 0.5f,
                level,
                0.2f * (x + y) + 0.4f
            };
            System.arraycopy(vertex, 0, vertices, 8 * i, 8);
        }
        return vertices;
    }

    private void chooseState() {
        BlendState.Function function = oneIn(3)
                ? new BlendState.Function(BlendState.Equation.ADD, Factor.SOURCE_ALPHA, Factor.ONE_MINUS_SOURCE_ALPHA)
                : BlendState.Function.REPLACE;
        rig.out.setBlend(0, new BlendState(function, function, oneIn(6) ? 13 : 15));
        StencilFace face = oneIn(5)
                ? new StencilFace(Comparison.GREATER, 3, 255, 255, Action.KEEP, Action.KEEP, Action.INCREMENT)
                : StencilFace.OFF;
        rig.out.setDepthStencil(
                new DepthStencilState(oneIn(3) ? Comparison.LESS : Comparison.ALWAYS, oneIn(2), face, face));
        if (oneIn(4)) {
            rig.out.setViewport(new Viewport(new Rect(0, 0, WIDTH, HEIGHT), 0, 1, new Rect(3, 1, 165, 16)));
        }
    }

    /** Taps at the centres of texels, between two, and between four. */
    private Node[] shade(ShaderBuilder shader, Floats[] varyings) {
        // The sign of a zero shows in its reciprocal.
        Floats[] sum = {varyings[2].reciprocal().clamp(0, 0.1f), varyings[3].times(0.1f), shader.of(0f), varyings[3]};
        Floats s = oneIn(4) ? ((Floats) shader.system(SystemValue.FRAGMENT_X)).dividedBy(WIDTH) : varyings[0];
        for (int tap = 0; tap < 3; tap++) {
            Floats x = s.plus(pick(0f, 0f, 2f, -2.5f, 0.25f) / WIDTH);
            Floats y = varyings[1].plus(pick(0f, 0f, -1f, 1.5f, 0.75f) / HEIGHT);
            Node[] texel = shader.sample(Type.FLOAT, new Lookup(0, Lookup.Level.IMPLICIT), x, y);
            for (int channel = 0; channel < 4; channel++) {
                sum[channel] = sum[channel].plus(((Floats) texel[channel]).times(0.25f));
            }
        }
        if (oneIn(5)) {
            shader.when(sum[0].lessThan(0.3f).or(s.greaterThan(0.8f)), shader::discard);
        }
        if (oneIn(5)) {
            sum[2] = sum[2].plus(shader.derivative(sum[0], random.nextInt(2)));
        }
        if (oneIn(8)) {
            shader.setDepth(sum[1]);
        }
        return sum;
    }
}
