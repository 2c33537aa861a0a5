package dev.softgl.kernel.wasm;

import dev.softgl.kernel.Op;

/** The numbers of WebAssembly's instructions. Those from V128_LOAD on follow the SIMD prefix. */
final class Opcodes {
    static final int I32 = 0x7f;
    static final int F32 = 0x7d;
    static final int F64 = 0x7c;
    static final int V128 = 0x7b;
    static final int NO_RESULT = 0x40;

    static final int BLOCK = 0x02;
    static final int LOOP = 0x03;
    static final int IF = 0x04;
    static final int ELSE = 0x05;
    static final int END = 0x0b;
    static final int BR = 0x0c;
    static final int RETURN = 0x0f;
    static final int CALL = 0x10;
    static final int CALL_INDIRECT = 0x11;
    static final int DROP = 0x1a;
    static final int SELECT = 0x1b;
    static final int LOCAL_GET = 0x20;
    static final int LOCAL_SET = 0x21;
    static final int I32_LOAD = 0x28;
    static final int F32_LOAD = 0x2a;
    static final int I32_LOAD8_U = 0x2d;
    static final int I32_LOAD16_U = 0x2f;
    static final int I32_STORE = 0x36;
    static final int F32_STORE = 0x38;
    static final int I32_STORE8 = 0x3a;
    static final int I32_STORE16 = 0x3b;
    static final int I32_CONST = 0x41;
    static final int F32_CONST = 0x43;
    static final int I32_EQZ = 0x45;
    static final int I32_NE = 0x47;
    static final int I32_SUB = 0x6b;
    static final int I32_OR = 0x72;
    static final int I32_WRAP_I64 = 0xa7;
    static final int I64_TRUNC_F64_S = 0xb0;
    static final int I32_REINTERPRET_F32 = 0xbc;
    static final int F32_REINTERPRET_I32 = 0xbe;
    static final int MISC_PREFIX = 0xfc;
    static final int MEMORY_COPY = 10;
    static final int ATOMIC_PREFIX = 0xfe;
    static final int I32_ATOMIC_LOAD = 0x10;
    static final int I32_ATOMIC_XCHG = 0x41;

    static final int V128_LOAD = 0;
    static final int V128_LOAD32_SPLAT = 9;
    static final int V128_STORE = 11;
    static final int V128_CONST = 12;
    static final int I8X16_SHUFFLE = 13;
    static final int I8X16_SWIZZLE = 14;
    static final int I32X4_SPLAT = 17;
    static final int F32X4_SPLAT = 19;
    static final int I32X4_EXTRACT_LANE = 27;
    static final int I32X4_REPLACE_LANE = 28;
    static final int F32X4_EXTRACT_LANE = 31;
    static final int V128_ANDNOT = 79;
    static final int V128_OR = 80;
    static final int V128_BITSELECT = 82;
    static final int V128_ANY_TRUE = 83;
    /** The 16-bit, 32-bit and 64-bit forms follow, as they do for the store. */
    static final int V128_LOAD8_LANE = 84;

    static final int V128_STORE8_LANE = 88;
    static final int V128_LOAD32_ZERO = 92;
    static final int V128_LOAD64_ZERO = 93;
    static final int I8X16_BITMASK = 100;
    static final int I8X16_NARROW_I16X8_S = 101;
    static final int I8X16_NARROW_I16X8_U = 102;
    static final int F64X2_TRUNC = 122;
    static final int I16X8_NARROW_I32X4_S = 133;
    static final int I32X4_NEG = 161;
    static final int I32X4_BITMASK = 164;
    static final int I64X2_SHR_U = 205;
    static final int I64X2_EXTMUL_LOW_I32X4_U = 222;
    static final int I64X2_EXTMUL_HIGH_I32X4_U = 223;
    static final int F64X2_ADD = 240;
    static final int F64X2_DIV = 243;
    static final int F64X2_CONVERT_LOW_I32X4_S = 254;
    static final int F64X2_CONVERT_LOW_I32X4_U = 255;
    /** Engines differ only for an index from 16 to 127. */
    static final int I8X16_RELAXED_SWIZZLE = 256;
    /** Engines differ only for NaN and a number that does not fit. */
    static final int I32X4_RELAXED_TRUNC_F32X4_S = 257;
    /** Engines differ only for a lane of the mask that has both ones and zeros. */
    static final int I32X4_RELAXED_LANESELECT = 267;

    /** Stands for an instruction that does not exist. */
    static final int NONE = -1;

    private Opcodes() {}

    /** The scalar instruction; for a minimum or maximum, the less-than that decides it. It may have a prefix byte. */
    static int scalar(Op op) {
        return (short) (pair(op) >> 16);
    }

    static int vector(Op op) {
        return (short) pair(op);
    }

    private static int pair(Op op) {
        return switch (op) {
            case FLOAT_ADD -> pair(0x92, 228);
            case FLOAT_SUBTRACT -> pair(0x93, 229);
            case FLOAT_MULTIPLY -> pair(0x94, 230);
            case FLOAT_DIVIDE -> pair(0x95, 231);
            case FLOAT_MIN -> pair(0x5d, 234);
            case FLOAT_MAX -> pair(0x5d, 235);
            case FLOAT_NEGATE -> pair(0x8c, NONE);
            case FLOAT_ABS -> pair(0x8b, NONE);
            case SQRT -> pair(0x91, 227);
            case FLOOR -> pair(0x8e, 104);
            case CEIL -> pair(0x8d, 103);
            case TRUNCATE -> pair(0x8f, 105);
            case NEAREST -> pair(0x90, 106);
            case FLOAT_EQUAL -> pair(0x5b, 65);
            case FLOAT_NOT_EQUAL -> pair(0x5c, 66);
            case FLOAT_LESS -> pair(0x5d, 67);
            case FLOAT_LESS_OR_EQUAL -> pair(0x5f, 69);
            case ADD -> pair(0x6a, 174);
            case SUBTRACT -> pair(I32_SUB, 177);
            case MULTIPLY -> pair(0x6c, 181);
            case DIVIDE -> pair(0x6d, NONE);
            case DIVIDE_UNSIGNED -> pair(0x6e, NONE);
            case MIN -> pair(0x48, 182);
            case MAX -> pair(0x48, 184);
            case MIN_UNSIGNED -> pair(0x49, 183);
            case AND -> pair(0x71, 78);
            case OR -> pair(I32_OR, V128_OR);
            case XOR -> pair(0x73, 81);
            case NOT -> pair(NONE, 77);
            case SHIFT_LEFT -> pair(0x74, 171);
            case SHIFT_RIGHT -> pair(0x75, 172);
            case SHIFT_RIGHT_UNSIGNED -> pair(0x76, 173);
            case TRAILING_ZEROS -> pair(0x68, NONE);
            case EQUAL -> pair(0x46, 55);
            case LESS -> pair(0x48, 57);
            case LESS_UNSIGNED -> pair(0x49, 58);
            case INT_TO_FLOAT -> pair(0xb2, 250);
            case UNSIGNED_TO_FLOAT -> pair(0xb3, 251);
            case FLOAT_TO_INT, FITTING_TO_INT -> pair(MISC_PREFIX << 8, 248);
            case FLOAT_TO_UNSIGNED -> pair(MISC_PREFIX << 8 | 1, 249);
            case HALVES_ADD -> pair(NONE, 142);
            case HALVES_SUBTRACT -> pair(NONE, 145);
            case HALVES_MULTIPLY -> pair(NONE, 149);
            case HALVES_SHIFT_RIGHT -> pair(NONE, 141);
            case HALVES_MIN_UNSIGNED -> pair(NONE, 151);
            case HALVES_MAX_UNSIGNED -> pair(NONE, 153);
            case HALVES_DOT -> pair(NONE, 186);
            default -> pair(NONE, NONE);
        };
    }

    private static int pair(int scalar, int vector) {
        return scalar << 16 | vector & 0xffff;
    }
}
