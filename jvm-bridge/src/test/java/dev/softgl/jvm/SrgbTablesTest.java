package dev.softgl.jvm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.format.Layout;
import dev.softgl.format.PixelFormat;
import dev.softgl.jvm.engine.BytecodeEngine;
import dev.softgl.jvm.engine.WordMemory;
import dev.softgl.kernel.ConstantTables;
import dev.softgl.kernel.Engine;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Variable;
import dev.softgl.memory.Heap;
import dev.softgl.pipeline.pixel.PixelCodec;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The tables of the sRGB curve give the bits of the formulas, which a kernel that is not optimised still uses. */
class SrgbTablesTest {
    private static final Layout SRGB = PixelFormat.SRGB8_ALPHA8.stored();

    private final WordMemory memory = new WordMemory();
    private final ConstantTables tables = new ConstantTables(new Heap(memory, 0));
    private final Engine engine = new BytecodeEngine(memory);

    @Test
    void everyByteDecodesAlike() {
        for (int channel = 0; channel < 3; channel++) {
            int tested = channel;
            install(value -> ((Floats) PixelCodec.decode(SRGB, new Ints[] {value.times(0x01030507)}, tested)).bits());
            assertAlike(0, 256);
        }
    }

    @Test
    void everyFloatEncodesAlike() {
        install(bits -> {
            Floats zero = bits.builder().of(0f);
            return PixelCodec.encode(SRGB, new Node[] {bits.asFloats(), zero, zero, zero})[0];
        });
        for (int first = Float.floatToIntBits(0x1p-14f); first <= Float.floatToIntBits(1); first += 1 << 20) {
            assertAlike(first, first + (1 << 20));
        }
        for (int first : new int[] {0, Integer.MIN_VALUE, 0xbf000000, 0x7f800000}) {
            assertAlike(first, first + 16);
        }
    }

    private void assertAlike(int from, int to) {
        assertEquals(engine.call(0, from, to, 0, 0), engine.call(1, from, to, 0, 0), Integer.toHexString(from));
    }

    /** Two kernels that hash a function's values from one argument to before another. */
    private void install(UnaryOperator<Ints> function) {
        for (int slot = 0; slot < 2; slot++) {
            KernelBuilder kernel = new KernelBuilder("hash", 1, slot == 1, tables);
            Variable<Ints> hash = kernel.variable(kernel.of(0));
            kernel.count(kernel.argument(0), kernel.argument(1), 1, input -> {
                Ints value = function.apply(input);
                hash.set(hash.get().times(0x9e3779b1).plus(value));
            });
            kernel.returns(hash.get());
            engine.install(slot, kernel.build());
        }
    }
}
