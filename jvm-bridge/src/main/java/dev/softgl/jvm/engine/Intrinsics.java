package dev.softgl.jvm.engine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * What kernels need and bytecode lacks. Kernels share these methods and so their branch profiles: HotSpot then sees both
 * ways taken, and does not recompile a kernel whenever a lane first goes the other way.
 */
final class Intrinsics {
    private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(int[].class);

    private Intrinsics() {}

    static float min(float a, float b) {
        return b < a ? b : a;
    }

    static float max(float a, float b) {
        return a < b ? b : a;
    }

    static float sqrt(float a) {
        return (float) Math.sqrt(a);
    }

    static float floor(float a) {
        return (float) Math.floor(a);
    }

    static float ceil(float a) {
        return (float) Math.ceil(a);
    }

    static float truncate(float a) {
        return (float) (a < 0 ? Math.ceil(a) : Math.floor(a));
    }

    static float nearest(float a) {
        return (float) Math.rint(a);
    }

    static int equal(float a, float b) {
        return a == b ? -1 : 0;
    }

    static int notEqual(float a, float b) {
        return a == b ? 0 : -1;
    }

    static int less(float a, float b) {
        return a < b ? -1 : 0;
    }

    static int lessOrEqual(float a, float b) {
        return a <= b ? -1 : 0;
    }

    static int equal(int a, int b) {
        return (a - b | b - a) >> 31 ^ -1;
    }

    static int less(int a, int b) {
        return (int) ((long) a - b >> 63);
    }

    static int lessUnsigned(int a, int b) {
        return (int) ((a & 0xffffffffL) - (b & 0xffffffffL) >> 63);
    }

    static int minUnsigned(int a, int b) {
        return Math.min(a ^ Integer.MIN_VALUE, b ^ Integer.MIN_VALUE) ^ Integer.MIN_VALUE;
    }

    static float unsignedToFloat(int a) {
        return a & 0xffffffffL;
    }

    static int floatToUnsigned(float a) {
        return (int) Math.min(Math.max((long) a, 0), 0xffffffffL);
    }

    static int select(int mask, int a, int b) {
        return (a ^ b) & mask ^ b;
    }

    static float select(int mask, float a, float b) {
        return mask != 0 ? a : b;
    }

    static int loadByte(int[] memory, int address) {
        return memory[address >>> 2] >>> (address << 3) & 0xff;
    }

    static int loadShort(int[] memory, int address) {
        return (address & 1) == 0 ? memory[address >>> 2] >>> (address << 3) & 0xffff : loadBytes(memory, address, 2);
    }

    static int load(int[] memory, int address) {
        return (address & 3) == 0 ? memory[address >>> 2] : loadBytes(memory, address, 4);
    }

    private static int loadBytes(int[] memory, int address, int count) {
        int value = 0;
        for (int i = 0; i < count; i++) {
            value |= loadByte(memory, address + i) << 8 * i;
        }
        return value;
    }

    static void storeByte(int[] memory, int address, int value) {
        storeBits(memory, address, value, 0xff);
    }

    static void storeShort(int[] memory, int address, int value) {
        if ((address & 1) == 0) {
            storeBits(memory, address, value, 0xffff);
        } else {
            storeByte(memory, address, value);
            storeByte(memory, address + 1, value >> 8);
        }
    }

    /** Atomic, since another thread may be writing the rest of the word, as at the end of a row of odd length. */
    private static void storeBits(int[] memory, int address, int value, int mask) {
        int change = (memory[address >>> 2] ^ value << (address << 3)) & mask << (address << 3);
        if (change != 0) {
            WORD.getAndBitwiseXor(memory, address >>> 2, change);
        }
    }

    static void store(int[] memory, int address, int value) {
        if ((address & 3) == 0) {
            memory[address >>> 2] = value;
        } else {
            storeShort(memory, address, value);
            storeShort(memory, address + 2, value >> 16);
        }
    }

    static void copy(int[] memory, int from, int to, int length) {
        if (((from | to | length) & 3) == 0) {
            System.arraycopy(memory, from >>> 2, memory, to >>> 2, length >>> 2);
            return;
        }
        for (int i = 0; i < length; i++) {
            int offset = to < from ? i : length - 1 - i;
            storeByte(memory, to + offset, loadByte(memory, from + offset));
        }
    }

    static int atomicLoad(int[] memory, int address) {
        return (int) WORD.getVolatile(memory, address >>> 2);
    }

    static int atomicExchange(int[] memory, int address, int value) {
        return (int) WORD.getAndSet(memory, address >>> 2, value);
    }

    static int now() {
        return (int) (System.nanoTime() / 1_000_000);
    }
}
