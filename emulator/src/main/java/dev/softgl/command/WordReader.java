package dev.softgl.command;

import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Memory;
import java.util.ArrayList;
import java.util.List;

/** The decoding of each kind of argument. {@link WordWriter} is its mirror. */
final class WordReader {
    private static final Comparison[] COMPARISONS = Comparison.values();
    private static final StencilFace.Action[] ACTIONS = StencilFace.Action.values();
    private static final BlendState.Equation[] EQUATIONS = BlendState.Equation.values();
    private static final BlendState.Factor[] FACTORS = BlendState.Factor.values();
    private static final AttributeFormat.Component[] COMPONENTS = AttributeFormat.Component.values();
    private static final SamplerState.Mipmap[] MIPMAPS = SamplerState.Mipmap.values();
    private static final SamplerState.Wrap[] WRAPS = SamplerState.Wrap.values();
    private static final PixelData.Alpha[] ALPHAS = PixelData.Alpha.values();

    private final Memory memory;
    private int position;

    WordReader(Memory memory, int address) {
        this.memory = memory;
        this.position = address;
    }

    int position() {
        return position;
    }

    int next() {
        position += 4;
        return memory.getInt(position - 4);
    }

    <T> T next(T[] constants) {
        return constants[next()];
    }

    float nextFloat() {
        return Float.intBitsToFloat(next());
    }

    boolean nextBoolean() {
        return next() != 0;
    }

    int[] nextInts() {
        int[] values = new int[next()];
        for (int i = 0; i < values.length; i++) {
            values[i] = next();
        }
        return values;
    }

    /** Skips a payload and returns its address, or 0 if it is empty. */
    int nextPayload() {
        int length = next();
        int address = position;
        position += (length + 3) & -4;
        return length == 0 ? 0 : address;
    }

    Targets nextTargets() {
        List<Image> colors = new ArrayList<>();
        for (int i = next(); i > 0; i--) {
            colors.add(nextImage());
        }
        return new Targets(colors, nextImage(), nextImage());
    }

    Rect nextRect() {
        return new Rect(next(), next(), next(), next());
    }

    Image nextImage() {
        return new Image(next(), next());
    }

    Viewport nextViewport() {
        return new Viewport(nextRect(), nextFloat(), nextFloat(), nextRect());
    }

    RasterState nextRasterState() {
        return new RasterState(
                nextBoolean(),
                nextBoolean(),
                nextBoolean(),
                nextBoolean(),
                nextBoolean(),
                next(),
                nextFloat(),
                nextFloat(),
                nextFloat(),
                nextGeometryRules());
    }

    GeometryRules nextGeometryRules() {
        return new GeometryRules(nextBoolean(), nextBoolean(), nextBoolean(), nextBoolean(), nextBoolean(), next());
    }

    StencilFace nextStencilFace() {
        return new StencilFace(next(COMPARISONS), next(), next(), next(), next(ACTIONS), next(ACTIONS), next(ACTIONS));
    }

    DepthStencilState nextDepthStencilState() {
        return new DepthStencilState(next(COMPARISONS), nextBoolean(), nextStencilFace(), nextStencilFace());
    }

    BlendState.Function nextFunction() {
        return new BlendState.Function(next(EQUATIONS), next(FACTORS), next(FACTORS));
    }

    BlendState nextBlendState() {
        return new BlendState(nextFunction(), nextFunction(), next());
    }

    AttributeFormat nextAttributeFormat() {
        return new AttributeFormat(next(COMPONENTS), next(), nextBoolean());
    }

    SamplerState nextSamplerState() {
        return new SamplerState(
                nextBoolean(),
                nextBoolean(),
                next(MIPMAPS),
                next(WRAPS),
                next(WRAPS),
                next(WRAPS),
                next(COMPARISONS),
                nextFloat(),
                nextFloat(),
                nextFloat());
    }

    PixelData nextPixelData() {
        return new PixelData(PixelFormat.of(next()), next(), next(), nextBoolean(), next(ALPHAS));
    }

    Blit.Corners nextCorners() {
        return new Blit.Corners(next(), next(), next(), next());
    }

    Blit nextBlit() {
        return new Blit(
                nextImage(), nextCorners(), nextImage(), nextCorners(), nextRect(), nextBoolean(), nextBoolean());
    }
}
