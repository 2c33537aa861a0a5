package dev.softgl.jvm.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Engine;
import dev.softgl.kernel.Evaluator;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.KernelFault;
import dev.softgl.kernel.KernelMath;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Op;
import dev.softgl.kernel.Schedule;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.Variable;
import dev.softgl.memory.ArrayMemory;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;

class BytecodeEngineTest {
    private static final int BYTES = 256;
    private static final int[] EDGES = {
        0,
        1,
        -1,
        31,
        32,
        0xffff,
        0x8000_8000,
        Integer.MIN_VALUE,
        Integer.MAX_VALUE,
        0x3f00_0000,
        0xbf00_0000,
        0x3fc0_0000,
        0x4020_0000,
        0x4f00_0000,
        0x4f80_0000,
        0x7f80_0000,
        0xff80_0000,
        0x7fc0_0000
    };

    /** Runs a kernel on both engines over the same random memory, and compares the results and the memories. */
    private static Schedule assertAgree(int runs, Consumer<KernelBuilder> body) {
        KernelBuilder builder = new KernelBuilder("test", 1, false);
        body.accept(builder);
        Schedule kernel = builder.build();
        Memory reference = new ArrayMemory();
        WordMemory memory = new WordMemory();
        Engine evaluator = new Evaluator(new Heap(reference, 0));
        Engine engine = new BytecodeEngine(memory);
        evaluator.install(0, kernel);
        engine.install(0, kernel);
        Random random = new Random(1);
        for (int run = 0; run < runs; run++) {
            for (int address = 0; address < BYTES; address += 4) {
                int word = random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextInt();
                reference.putInt(address, word);
                memory.putInt(address, word);
            }
            assertEquals(evaluator.call(0, run, 0, 0, 0), engine.call(0, run, 0, 0, 0));
            for (int address = 0; address < BYTES; address++) {
                assertEquals(reference.getByte(address), memory.getByte(address), "run " + run + ", byte " + address);
            }
        }
        return kernel;
    }

    static Stream<Op> arithmetic() {
        return Arrays.stream(Op.values()).filter(op -> op.isArithmetic() && op != Op.REINTERPRET);
    }

    @ParameterizedTest
    @MethodSource("arithmetic")
    void arithmeticGivesTheEvaluatorsBits(Op op) {
        assertAgree(500, builder -> {
            Ints a = builder.of(0).loadVector(0);
            Ints b = builder.of(0).loadVector(16);
            Floats x = a.asFloats();
            Node result =
                    switch (op) {
                        case FLOAT_ADD, FLOAT_SUBTRACT, FLOAT_MULTIPLY, FLOAT_DIVIDE, FLOAT_MIN, FLOAT_MAX ->
                            builder.add(Type.FLOAT, op, 0, x, b.asFloats());
                        case FLOAT_NEGATE, FLOAT_ABS, SQRT, FLOOR, CEIL, TRUNCATE, NEAREST ->
                            builder.add(Type.FLOAT, op, 0, x);
                        case FLOAT_EQUAL, FLOAT_NOT_EQUAL, FLOAT_LESS, FLOAT_LESS_OR_EQUAL ->
                            builder.add(Type.BOOL, op, 0, x, b.asFloats());
                        case EQUAL, LESS, LESS_UNSIGNED -> builder.add(Type.BOOL, op, 0, a, b);
                        case INT_TO_FLOAT, UNSIGNED_TO_FLOAT -> builder.add(Type.FLOAT, op, 0, a);
                        case FLOAT_TO_INT, FITTING_TO_INT, FLOAT_TO_UNSIGNED -> builder.add(Type.INT, op, 0, x);
                        case NOT, TRAILING_ZEROS, HALVES_SHIFT_RIGHT -> builder.add(Type.INT, op, 5, a);
                        case SELECT, MERGE -> builder.add(Type.INT, op, 0, a.lessThan(b), a, b.not());
                        case DIVIDE -> a.dividedBy(b);
                        case DIVIDE_UNSIGNED -> a.dividedByUnsigned(b);
                        default -> builder.add(Type.INT, op, 0, a.minusHalves(b), b);
                    };
            Node word = result instanceof Floats floats
                    ? floats.canonicalBits()
                    : result instanceof Bools bools ? bools.mask() : result;
            builder.of(0).storeVector(32, word);
        });
    }

    @Test
    void shufflesPickAnyBytes() {
        Random random = new Random(2);
        for (int i = 0; i < 100; i++) {
            int[] pattern = random.ints(4)
                    .map(bits -> switch (bits >>> 30) {
                        case 0 -> (bits & 0x1c) * 0x01010101 + 0x03020100;
                        case 1 -> (bits & 0x1e001e) * 0x0101 + 0x01000100;
                        default -> bits & 0x1f1f1f1f;
                    })
                    .toArray();
            assertAgree(3, builder -> {
                Ints a = builder.of(0).loadVector(0);
                Ints shuffled = a.shuffleBytes(a.timesHalves(builder.of(0).loadVector(16)), pattern);
                builder.of(0).storeVector(32, shuffled.plusHalves(a));
                Ints signs = Ints.signBits(new Ints[] {a, shuffled, a.xor(shuffled), a.plus(shuffled)});
                builder.returns(shuffled.signBits().plus(shuffled.lane(2)).plus(signs));
            });
        }
    }

    @Test
    void bytesJoinWithAndWithoutAClamp() {
        assertAgree(200, builder -> {
            Floats[] numbers = new Floats[4];
            for (int i = 0; i < 4; i++) {
                Floats any = builder.of(0)
                        .loadVector(0)
                        .signedField(4 * i, 12)
                        .toFloats()
                        .times(0.25f);
                numbers[i] = i % 2 == 0 ? any : any.clamp(0, 255);
            }
            builder.of(0).storeVector(32, KernelMath.toBytes(numbers, 0b0101));
        });
    }

    @Test
    void memoryNeedsNoAlignment() {
        assertAgree(64, builder -> {
            Ints at = builder.argument(0);
            Ints scattered = at.plus(builder.lane().times(5));
            scattered.store(64, scattered.loadShort(1));
            scattered.storeShort(96, scattered.load(2));
            scattered.storeByte(128, scattered.loadByte(3));
            at.storePairs(at.plus(9), 150, at.loadPairs(at.plus(3), 0));
            builder.copy(at, builder.of(32), at.and(15).plus(at.and(4)));
        });
    }

    @Test
    void aKernelTooLargeForOneMethodIsCutUpAndStillLeavesItsLoops() {
        Schedule kernel = assertAgree(6, builder -> {
            List<Ints> early = new ArrayList<>();
            for (int i = 0; i < Homes.MAX_FIELDS / 4 + 100; i++) {
                early.add(builder.of(0).loadVector(4 * (i % 32)).plus(i));
            }
            Variable<Ints> sum = builder.variable(builder.lane());
            Variable<Ints> rounds = builder.variable(builder.of(0));
            builder.loop(outer -> builder.block(inner -> {
                rounds.set(rounds.get().plus(1));
                for (int i = 0; i < early.size(); i++) {
                    sum.set(sum.get().times(3).xor(early.get(i)));
                    if (i == 700) {
                        inner.exitIf(rounds.get().equalTo(1));
                    } else if (i == 1400) {
                        outer.exitIf(rounds.get().equalTo(builder.argument(0)));
                        builder.when(
                                rounds.get().equalTo(4),
                                () -> builder.returns(sum.get().lane(1)));
                    }
                }
            }));
            builder.of(0).storeVector(0, sum.get());
        });
        List<CodeSizeEvaluator> methods = new ArrayList<>();
        ClassVisitor measurer = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] throwing) {
                methods.add(new CodeSizeEvaluator(null));
                return methods.get(methods.size() - 1);
            }
        };
        new ClassReader(new KernelClass("test", LaneSplitter.split(kernel)).bytes()).accept(measurer, 0);
        assertTrue(methods.size() > 10 && methods.stream().allMatch(method -> method.getMaxSize() <= 8000));
    }

    @Test
    void anAccessOutsideMemoryIsAFault() {
        KernelBuilder builder = new KernelBuilder("test", 1, true);
        builder.returns(builder.argument(0).load(0));
        Engine engine = new BytecodeEngine(new WordMemory());
        engine.install(40, builder.build());
        assertThrows(KernelFault.class, () -> engine.call(40, -4, 0, 0, 0));
    }

    @Test
    void fillTouchesOnlyItsRange() {
        for (int start = 0; start < 8; start++) {
            for (int length = 0; length < 12; length++) {
                WordMemory memory = new WordMemory();
                memory.fill(start, length, 0x1ab);
                for (int address = 0; address < 24; address++) {
                    assertEquals(address >= start && address < start + length ? 0xab : 0, memory.getByte(address));
                }
            }
        }
    }
}
