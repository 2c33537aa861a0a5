package dev.softgl.shader;

import dev.softgl.kernel.Builder;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Type;

/**
 * Builds one stage of a program, as scalar code for one invocation: any condition may be branched on, and the lane and
 * memory methods of the values are not for use. A function is a {@code block} that {@code return} exits, and
 * {@code continue} exits a block around the loop's body. The {@code set} methods are called once for each output,
 * outside all constructs. Every dynamic index must already be in range.
 */
public final class ShaderBuilder extends Builder {
    /** The most that {@link #arrayWords} may be. */
    public static final int MAX_ARRAY_WORDS = 16384;

    private int arrayWords;

    public ShaderBuilder() {}

    public ShaderBuilder(boolean optimizing) {
        super(optimizing);
    }

    /** The type is FLOAT or INT. */
    public Node attribute(Type type, int location, int component) {
        return pure(type, Intrinsic.ATTRIBUTE, 4 * location + component);
    }

    /** One scalar of the vertex shader's output. The type is FLOAT, or INT if it is flat. */
    public Node varying(Type type, int slot) {
        return pure(type, Intrinsic.VARYING, slot);
    }

    /** A smooth varying, so many pixels from the pixel's centre. */
    public Floats varyingAt(int slot, Floats x, Floats y) {
        return (Floats) pure(Type.FLOAT, Intrinsic.VARYING, slot, x, y);
    }

    public Node system(SystemValue value, Node... operands) {
        return pure(value.type(), Intrinsic.SYSTEM_VALUE, value.ordinal(), operands);
    }

    /** The word {@code word + index} of the default block. The type is FLOAT or INT. */
    public Node uniform(Type type, int word, Ints index) {
        return pure(type, Intrinsic.UNIFORM, word, index);
    }

    public Node uniformBlock(Type type, int block, Ints byteOffset) {
        return pure(type, Intrinsic.UNIFORM_BLOCK, block, byteOffset);
    }

    /**
     * Returns four channels of the type; the first is a shadow sampler's result.
     *
     * @param operands the coordinates, already projected; a shadow sampler's reference; those of the lookup's level
     */
    public Node[] sample(Type type, Lookup lookup, Node... operands) {
        Node sample = add(Type.NONE, Op.READ_INTRINSIC, Intrinsic.SAMPLE.immediate(lookup.pack()), operands);
        Node[] channels = new Node[4];
        for (int channel = 0; channel < 4; channel++) {
            channels[channel] = pure(type, Intrinsic.CHANNEL, channel, sample);
        }
        return channels;
    }

    public Ints textureSize(int slot, int axis, Ints level) {
        return (Ints) pure(Type.INT, Intrinsic.TEXTURE_SIZE, 4 * slot + axis, level);
    }

    /** The change from a pixel to the next, along axis 0 or 1. */
    public Floats derivative(Floats value, int axis) {
        return (Floats) add(Type.FLOAT, Op.READ_INTRINSIC, Intrinsic.DERIVATIVE.immediate(axis), value);
    }

    /** Scalars that can be indexed at run time, all zero at first. */
    public ShaderArray array(Type type, int length) {
        return new ShaderArray(this, type, length);
    }

    /** The word {@code word + index} of the {@link #pool}. The type is FLOAT or INT. */
    public Node pooled(Type type, int word, Ints index) {
        return add(type, Op.READ_INTRINSIC, Intrinsic.POOL_LOAD.immediate(word), index);
    }

    /** The memory that the arrays take. */
    public int arrayWords() {
        return arrayWords;
    }

    /** Drops the fragment. The invocation may run on, for its neighbours' derivatives. */
    public void discard() {
        effect(Intrinsic.DISCARD, 0);
    }

    public void setPosition(int component, Floats value) {
        effect(Intrinsic.SET_POSITION, component, value);
    }

    public void setPointSize(Floats value) {
        effect(Intrinsic.SET_POINT_SIZE, 0, value);
    }

    public void setVarying(int slot, Node value) {
        effect(Intrinsic.SET_VARYING, slot, value);
    }

    /** A word of the vertex's record in a transform feedback buffer. */
    public void setCapture(int buffer, int word, Node value) {
        effect(Intrinsic.SET_CAPTURE, 4 * word + buffer, value);
    }

    /** A target for which no channel is set is not written. Missing channels are 0, 0, 0, 1. */
    public void setColor(int target, int channel, Node value) {
        effect(Intrinsic.SET_COLOR, 4 * target + channel, value);
    }

    public void setDepth(Floats value) {
        effect(Intrinsic.SET_DEPTH, 0, value);
    }

    /** Drops the samples whose bits are not set, if the target has several. */
    public void setSampleMask(Ints bits) {
        effect(Intrinsic.SET_SAMPLE_MASK, 0, bits);
    }

    int reserveArray(int words) {
        arrayWords += words;
        return arrayWords - words;
    }

    void effect(Intrinsic intrinsic, int index, Node... operands) {
        add(Type.NONE, Op.EFFECT_INTRINSIC, intrinsic.immediate(index), operands);
    }

    private Node pure(Type type, Intrinsic intrinsic, int index, Node... operands) {
        return add(type, Op.PURE_INTRINSIC, intrinsic.immediate(index), operands);
    }
}
