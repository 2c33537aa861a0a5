package dev.softgl.pipeline.reuse;

import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;

/**
 * A 128-bit hash of a sequence of vectors, proof against chance. Each vector is scrambled with a key for its position,
 * and the results are summed, so that no step waits for the one before.
 */
final class VectorDigest {
    private final KernelBuilder kernel;
    private final Variable<Ints> key;
    private final Variable<Ints> sum;

    VectorDigest(KernelBuilder kernel) {
        this(kernel, kernel.of(0), kernel.of(0));
    }

    /** Goes on from a position, with the result for the vectors at other positions. */
    VectorDigest(KernelBuilder kernel, Ints position, Ints earlier) {
        this.kernel = kernel;
        key = kernel.variable(keyStep().times(position.plus(1)));
        sum = kernel.variable(keyStep().plus(earlier));
    }

    void add(Ints vector) {
        sum.set(sum.get().plus(scramble(vector.plus(key.get()))));
        key.set(key.get().plus(keyStep()));
    }

    /** Adds the vectors from one address to before another. */
    void add(Ints start, Ints end) {
        kernel.count(start, end, 16, address -> add(address.loadVector(0)));
    }

    Ints result() {
        return sum.get();
    }

    static Ints differences(Ints first, Ints second) {
        return first.notEqualTo(second).laneBits();
    }

    private Ints keyStep() {
        return kernel.vector(0x9e3779b9, 0x7f4a7c15, 0xf39cc061, 0x5cedc835);
    }

    /** One to one, and every bit reaches every lane. Adding twice a neighbour can be undone, as adding it once cannot. */
    private static Ints scramble(Ints vector) {
        Ints first = stir(vector, 0xed5ad4bb);
        Ints second = stir(first.plus(first.swizzle(1, 2, 3, 0).times(2)), 0xac4c1b51);
        return stir(second.plus(second.swizzle(2, 3, 0, 1).times(2)), 0x31848bab);
    }

    private static Ints stir(Ints lanes, int factor) {
        Ints product = lanes.times(factor);
        return product.xor(product.shiftRightUnsigned(15));
    }
}
