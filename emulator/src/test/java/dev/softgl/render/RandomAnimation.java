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
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.Lookup;
import dev.softgl.shader.ProgramCode;
import dev.softgl.shader.Sampler;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Frames that mostly repeat the one before. Small draws go to a texture, and others sample that into a picture, which is
 * a strip across four tiles. Between frames one thing changes, or someone else writes a surface.
 */
final class RandomAnimation extends RandomDrawing {
    private static final int THICKNESS = 2;
    private static final int TEXTURE_LENGTH = 200;
    private static final int BLOCK = 2;
    private static final BlendState.Function OVER =
            new BlendState.Function(BlendState.Equation.ADD, Factor.SOURCE_ALPHA, Factor.ONE_MINUS_SOURCE_ALPHA);

    /** The axis of the strips. */
    private final int axis;

    private final int length;
    private final Rect whole;
    private final Image picture;
    private final Image depth;
    private final Image stencil;
    private final Image texture;
    private final List<Patch> patches = new ArrayList<>();
    private final float[] clearValues = {0.25f, 0.9f, 0};
    private final int[] uniforms = {0};
    private SamplerState sampler;
    /** One way in which the frames differ from the usual for a while, or -1: a window, a partial clear or a query. */
    private int oddity = -1;

    RandomAnimation(Rig rig, long seed) {
        super(rig, seed * 104729);
        axis = random.nextInt(2);
        length = 3 * (axis == 0 ? Tiles.WIDTH : Tiles.HEIGHT) + 9;
        whole = along(0, length);
        int samples = oneIn(4) ? 4 : 1;
        picture = rig.surface(PixelFormat.RGBA8, whole.width(), whole.height(), samples);
        depth = rig.surface(PixelFormat.DEPTH32F, whole.width(), whole.height(), samples);
        stencil = rig.surface(PixelFormat.STENCIL8, whole.width(), whole.height(), samples);
        texture = rig.surface(PixelFormat.RGBA8, 1, 1, 1);
        makeTexture();
        rig.out.createBuffer(BLOCK, 16);
        rig.out.setUniformBlock(0, BLOCK, 0);
        rig.useVaryingsAsColor(Interpolation.SMOOTH);
        makeProgram();
        chooseSampler();
        rig.out.setBlendColor(0.5f, 0.5f, 0.5f, 0.5f);
        rig.put(rig.out.writeBuffer(BLOCK, 4, 4), new float[] {0.1f});
        for (int i = 0; i < 7; i++) {
            patches.add(new Patch(i < 2));
        }
    }

    /** Returns a hash of the picture and the depths after each frame. */
    List<Integer> play(int frames) {
        List<Integer> hashes = new ArrayList<>();
        for (int frame = 0; frame < frames; frame++) {
            // Where the texture keeps changing in one place, it comes to be watched.
            patches.get(0).vertices[4] = random.nextFloat();
            if (frame > 5) {
                change();
            }
            if (frame > 5 && oneIn(4)) {
                oddity = oddity < 0 ? random.nextInt(6) : -1;
            }
            draw();
            hashes.add(31 * Arrays.hashCode(rig.read(picture, whole.width(), whole.height()))
                    + Arrays.hashCode(rig.read(depth, whole.width(), whole.height())));
        }
        return hashes;
    }

    private void change() {
        Patch patch = patches.get(random.nextInt(patches.size()));
        Rect spot = along(random.nextInt(length), 1);
        switch (random.nextInt(22)) {
            case 0, 1, 2 -> patches.set(patches.indexOf(patch), new Patch(patch.toTexture));
            case 3, 4, 5 -> patches.set(random.nextInt(2), new Patch(true));
            case 6 -> patch.vertices[8 + random.nextInt(8)] += 0.1f;
            case 7 -> patch.chooseState();
            case 8 -> Collections.swap(patches, 2 + random.nextInt(5), 2 + random.nextInt(5));
            case 9 -> uniforms[0] = Float.floatToIntBits(random.nextFloat());
            case 10 -> rig.put(rig.out.writeBuffer(BLOCK, 4, 4), Rig.fractions(random, 1));
            case 11 -> clearValues[random.nextInt(2)] = random.nextFloat();
            case 12 -> rig.out.clear(oneIn(2) ? picture : depth, spot, 0, 0, 0, 0, 15);
            case 13 -> rig.out.restore(oneIn(2) ? picture : depth, spot, 0);
            case 14 -> chooseSampler();
            case 15 -> makeTexture();
            case 16 -> makeProgram();
            case 17 -> rig.out.setBlendColor(random.nextFloat(), 0, 0, 0);
            default -> {}
        }
    }

    private void draw() {
        Rect area = along(0, TEXTURE_LENGTH);
        rig.target(texture, area.width(), area.height(), Image.NONE, Image.NONE);
        rig.out.clear(texture, area, 0, 0, 0, 0, 15);
        rig.out.setProgram(1);
        patches.subList(0, 2).forEach(Patch::draw);

        rig.out.flush();
        rig.renderer.confine(oddity == 0 ? TileSet.touching(along(0, length / 2)) : TileSet.ALL);
        Image[] images = {picture, depth, stencil};
        for (int i = 0; i < images.length; i++) {
            Rect cleared = oddity == 1 + i ? along(0, length / 5) : whole;
            int mask = i == 2 ? 255 : oddity == 4 && i == 0 ? 3 : 15;
            rig.out.clear(images[i], cleared, Float.floatToIntBits(clearValues[i]), 0, 0, 0, mask);
        }
        rig.target(picture, whole.width(), whole.height(), depth, stencil);
        rig.out.setProgram(2);
        rig.out.writeUniforms(2, uniforms, 0, 1);
        rig.out.setTexture(0, new int[] {texture.surface()}, sampler);
        patches.subList(2, patches.size()).forEach(Patch::draw);
        if (oddity == 5) {
            rig.out.beginQuery(1);
            patches.get(2).draw();
            rig.out.endQuery();
        }
        rig.out.flush();
        rig.renderer.confine(TileSet.ALL);
    }

    private void makeTexture() {
        Rect area = along(0, TEXTURE_LENGTH);
        PixelFormat format = pick(PixelFormat.RGBA8, PixelFormat.R8, PixelFormat.RGBA16F);
        rig.out.createSurface(texture.surface(), format, area.width(), area.height(), 1, 1);
    }

    private void chooseSampler() {
        boolean linear = oneIn(2);
        Wrap wrap = oneIn(3) ? pick(Wrap.values()) : Wrap.CLAMP_TO_EDGE;
        sampler = new SamplerState(
                linear, linear, SamplerState.Mipmap.NONE, wrap, wrap, wrap, Comparison.NEVER, -9, 9, 1);
    }

    private void makeProgram() {
        ShaderBuilder vertex = new ShaderBuilder();
        ShaderBuilder fragment = new ShaderBuilder();
        Floats[] varyings = new Floats[4];
        for (int i = 0; i < 4; i++) {
            vertex.setPosition(i, (Floats) vertex.attribute(Type.FLOAT, 0, i));
            vertex.setVarying(i, vertex.attribute(Type.FLOAT, 1, i));
            varyings[i] = (Floats) fragment.varying(Type.FLOAT, i);
        }
        Node[] place = {fragment.of(0.5f), fragment.of(0.5f)};
        place[axis] = varyings[1];
        Node[] texel = {fragment.of(0), fragment.of(0), fragment.of(0)};
        texel[axis] = varyings[1].times(TEXTURE_LENGTH).toInts();
        Floats red = (Floats) (oneIn(3)
                        ? fragment.sample(Type.FLOAT, new Lookup(0, Lookup.Level.FETCH), texel)
                        : fragment.sample(Type.FLOAT, new Lookup(0, Lookup.Level.IMPLICIT), place))
                [0];
        if (oneIn(3)) {
            fragment.when(red.greaterThan(0.6f), fragment::discard);
        }
        Floats green = (Floats) fragment.uniform(Type.FLOAT, 0, fragment.of(0));
        Floats blue = (Floats) fragment.uniformBlock(Type.FLOAT, 0, fragment.of(4));
        Node[] color = {red, oneIn(2) ? RandomScene.costly(fragment, green.plus(varyings[0])) : green, blue, varyings[3]
        };
        for (int i = 0; i < 4; i++) {
            fragment.setColor(0, i, color[i]);
        }
        List<Interpolation> slots = Collections.nCopies(4, Interpolation.SMOOTH);
        List<Sampler> samplers = List.of(new Sampler(Sampler.Shape.FLAT, false, false));
        rig.out.createProgram(2, new ProgramCode(vertex.finish(), fragment.finish(), 1, slots, samplers).toWords());
    }

    private Rect along(int start, int size) {
        return axis == 0 ? new Rect(start, 0, size, THICKNESS) : new Rect(0, start, THICKNESS, size);
    }

    /** A short piece of a strip. Its second varying runs over a short piece of the texture. */
    private final class Patch {
        final boolean toTexture;
        final float[] vertices = Rig.fractions(random, 32);
        private BlendState blend;
        private DepthStencilState tests;

        Patch(boolean toTexture) {
            this.toTexture = toTexture;
            float start = 2 * random.nextFloat() - 1.05f;
            float from = 1.1f * random.nextFloat() - 0.1f;
            for (int corner = 0; corner < 4; corner++) {
                vertices[8 * corner + axis] = start + corner / 2 * (toTexture ? 0.1f : 0.3f);
                vertices[8 * corner + 1 - axis] = corner % 2 * 2 - 1;
                vertices[8 * corner + 3] = 1;
                vertices[8 * corner + 5] = from + corner / 2 * 0.15f;
            }
            chooseState();
        }

        void chooseState() {
            BlendState.Function function = pick(
                    BlendState.Function.REPLACE,
                    OVER,
                    new BlendState.Function(BlendState.Equation.ADD, Factor.CONSTANT_COLOR, Factor.ONE));
            blend = new BlendState(function, function, oneIn(6) ? 9 : 15);
            StencilFace face = oneIn(3)
                    ? new StencilFace(Comparison.GREATER, 3, 255, 255, Action.KEEP, Action.KEEP, Action.INCREMENT)
                    : StencilFace.OFF;
            tests = new DepthStencilState(pick(Comparison.LESS, Comparison.ALWAYS), !oneIn(3), face, face);
        }

        void draw() {
            rig.out.setBlend(0, toTexture ? BlendState.OFF : blend);
            rig.out.setDepthStencil(tests);
            rig.draw(Topology.TRIANGLE_STRIP, vertices);
        }
    }
}
