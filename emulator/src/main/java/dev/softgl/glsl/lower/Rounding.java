package dev.softgl.glsl.lower;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Operator;
import dev.softgl.glsl.tree.Precision;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Carries out {@code mediump} and {@code lowp} in 16 bits, as phones do: floats as binary16, and integers modulo 2^16.
 * An operation has the highest precision among its operands (section 4.5.2). One whose operands have none, such as a
 * product of literals, is exact, and is rounded by whatever consumes it.
 */
final class Rounding {
    private static final int EXPONENT = 0x7f800000;
    private static final int SMALLEST_NORMAL = 127 - 14 << 23;
    private static final int TOO_LARGE = 127 + 16 << 23;
    /** Turns a power of two into 1.5 * 2^13 times it. */
    private static final int TO_ROUNDER = 13 << 23 | 1 << 22;

    private final boolean enabled;
    private final Map<Expression, Precision> precisions = new IdentityHashMap<>();
    /** Floats that are known to fit in 16 bits. */
    private final Set<Node> halves = new HashSet<>();

    /** Unless it is enabled, it changes no value. */
    Rounding(boolean enabled) {
        this.enabled = enabled;
    }

    boolean isEnabled() {
        return enabled;
    }

    /** What an operation yields, or what is read from a place. */
    Node[] result(Expression expression, Node[] value) {
        if (!enabled || !isNarrow(precisionOf(expression))) {
            return value;
        }
        ShaderVariable root = expression.root();
        if (root != null && root.storage.isWritable() && root.type.isPlain()) {
            // It was rounded when it was stored.
            halves.addAll(Arrays.asList(value));
            return value;
        }
        return round(expression.type(), value);
    }

    /** An operand, as the operation takes it. */
    Node[] operand(Expression operation, int index, Node[] value) {
        return enabled && isNarrow(highestOf(operation))
                ? round(operation.operand(index).type(), value)
                : value;
    }

    /** What a place holds once the value is stored there. */
    Node[] stored(Expression target, Node[] value) {
        return enabled ? stored(precisionOf(target), target.type(), value) : value;
    }

    Node[] stored(Precision precision, ShaderType type, Node[] value) {
        return enabled && isNarrow(precision) ? round(type, value) : value;
    }

    /** The sum of squares inside {@code length}, {@code distance} or {@code normalize}, which overflows from 256 on. */
    Floats inside(Expression call, Floats value) {
        return enabled && isNarrow(precisionOf(call)) ? half(value) : value;
    }

    private Node[] round(ShaderType type, Node[] value) {
        if (!type.isNumeric()) {
            // The parts of an array or a structure are rounded when they are read.
            return value;
        }
        Node[] rounded = new Node[value.length];
        for (int i = 0; i < rounded.length; i++) {
            rounded[i] = switch (type.basic().base()) {
                case FLOAT -> half((Floats) value[i]);
                case INT -> ((Ints) value[i]).signedField(0, 16);
                default -> ((Ints) value[i]).and(0xffff);
            };
        }
        return rounded;
    }

    /** Adding a number whose last place is that of the result rounds to even. Scaling there and back overflows. */
    private Floats half(Floats value) {
        if (halves.contains(value)) {
            return value;
        }
        Ints power = value.bits().and(EXPONENT).clamp(SMALLEST_NORMAL, TOO_LARGE);
        Floats rounder = power.plus(TO_ROUNDER).asFloats();
        Floats half = value.plus(rounder).minus(rounder).times(0x1p112f).times(0x1p-112f);
        halves.add(half);
        return half;
    }

    private static boolean isNarrow(Precision precision) {
        return precision == Precision.LOW || precision == Precision.MEDIUM;
    }

    private Precision precisionOf(Expression expression) {
        Precision precision = precisions.get(expression);
        if (precision == null) {
            GlType type = expression.type().basic();
            precision = type == null || type.base() == BaseType.BOOL ? Precision.NONE : derive(expression);
            precisions.put(expression, precision);
        }
        return precision;
    }

    private Precision derive(Expression expression) {
        Form form = expression.form();
        if (form instanceof Form.Reference reference) {
            return reference.variable().precision;
        } else if (form instanceof Form.Member member) {
            return expression
                    .operand(0)
                    .type()
                    .struct()
                    .fields()
                    .get(member.field())
                    .precision();
        } else if (form instanceof Form.Call call) {
            return call.function().precision;
        } else if (form instanceof Form.Lookup lookup) {
            return lookup.kind() == Form.LookupKind.SIZE ? Precision.HIGH : precisionOf(expression.operand(0));
        } else if (form instanceof Form.Sequence) {
            return precisionOf(expression.operand(1));
        } else if (form instanceof Form.Index || form instanceof Form.Assignment || isShift(form)) {
            return precisionOf(expression.operand(0));
        } else if (form instanceof Form.BuiltinCall call) {
            return switch (call.builtin()) {
                case FLOAT_BITS_TO_INT, FLOAT_BITS_TO_UINT, INT_BITS_TO_FLOAT, UINT_BITS_TO_FLOAT -> Precision.HIGH;
                case PACK_SNORM, PACK_UNORM, PACK_HALF, UNPACK_SNORM, UNPACK_UNORM -> Precision.HIGH;
                case UNPACK_HALF -> Precision.MEDIUM;
                default -> highestOf(expression);
            };
        }
        return highestOf(expression);
    }

    private static boolean isShift(Form form) {
        return form instanceof Form.Binary binary
                && (binary.operator() == Operator.SHIFT_LEFT || binary.operator() == Operator.SHIFT_RIGHT);
    }

    private Precision highestOf(Expression operation) {
        if (isShift(operation.form())) {
            return precisionOf(operation.operand(0));
        }
        Precision highest = Precision.NONE;
        for (Expression operand : operation.operands()) {
            Precision precision = precisionOf(operand);
            highest = precision.ordinal() > highest.ordinal() ? precision : highest;
        }
        return highest;
    }
}
