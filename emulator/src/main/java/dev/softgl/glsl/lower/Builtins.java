package dev.softgl.glsl.lower;

import static dev.softgl.glsl.lower.Matrices.dot;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.tree.Builtin;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Operator;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelMath;
import dev.softgl.kernel.Node;
import dev.softgl.shader.ShaderBuilder;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/** Lowers the built-in functions but for those on textures (section 8). */
final class Builtins {
    private Builtins() {}

    static Node[] call(Lowering lowering, Builtin builtin, Expression call, Node[][] arguments) {
        GlType type = call.operand(0).type().basic();
        Node[] first = arguments[0];
        Node[] second = arguments[Math.min(1, arguments.length - 1)];
        Node[] last = arguments[arguments.length - 1];
        return switch (builtin) {
            case LENGTH, DISTANCE, DOT, CROSS, NORMALIZE, FACE_FORWARD, REFLECT, REFRACT ->
                geometric(
                        builtin,
                        Scalars.floats(first),
                        Scalars.floats(second),
                        Scalars.floats(last),
                        square -> lowering.rounding.inside(call, square));
            case OUTER_PRODUCT -> Matrices.product(Scalars.floats(first), Scalars.floats(second), 1);
            case TRANSPOSE -> Matrices.transpose(Scalars.floats(first), type.rows());
            case DETERMINANT -> new Node[] {Matrices.determinant(Scalars.floats(first), type.rows())};
            case INVERSE -> Matrices.inverse(Scalars.floats(first), type.rows());
            case ANY, ALL -> new Node[] {reduce(builtin == Builtin.ANY, first)};
            case PACK_SNORM, PACK_UNORM, PACK_HALF ->
                new Node[] {
                    pack(builtin, (Floats) first[0])
                            .and(0xffff)
                            .or(pack(builtin, (Floats) first[1]).shiftLeft(16))
                };
            case UNPACK_SNORM, UNPACK_UNORM, UNPACK_HALF -> each(2, i -> unpack(builtin, (Ints) first[0], 16 * i));
            case DFDX, DFDY, FWIDTH ->
                each(first.length, i -> derivative(lowering.builder, builtin, (Floats) first[i]));
            case FLOAT_BITS_TO_INT, FLOAT_BITS_TO_UINT ->
                each(first.length, i -> lowering.visibleBits((Floats) first[i]));
            case INT_BITS_TO_FLOAT, UINT_BITS_TO_FLOAT -> {
                Node[] floats = each(first.length, i -> ((Ints) first[i]).asFloats());
                lowering.verbatim.addAll(Arrays.asList(floats));
                yield floats;
            }
            default ->
                each(call.type().components(), i -> {
                    Node b = arguments.length > 1 ? Scalars.at(second, i) : null;
                    return componentwise(builtin, type.base(), Scalars.at(first, i), b, Scalars.at(last, i));
                });
        };
    }

    private static Node[] each(int count, IntFunction<Node> component) {
        Node[] result = new Node[count];
        for (int i = 0; i < count; i++) {
            result[i] = component.apply(i);
        }
        return result;
    }

    private static Node componentwise(Builtin builtin, BaseType base, Node a, Node b, Node c) {
        return switch (builtin) {
            case LESS_THAN -> Operations.scalar(Operator.LESS, base, a, b);
            case LESS_THAN_EQUAL -> Operations.scalar(Operator.LESS_EQUAL, base, a, b);
            case GREATER_THAN -> Operations.scalar(Operator.GREATER, base, a, b);
            case GREATER_THAN_EQUAL -> Operations.scalar(Operator.GREATER_EQUAL, base, a, b);
            case EQUAL -> Operations.scalar(Operator.EQUAL, base, a, b);
            case NOT_EQUAL -> Operations.scalar(Operator.NOT_EQUAL, base, a, b);
            case NOT -> ((Bools) a).not();
            default ->
                base == BaseType.FLOAT
                        ? ofFloats(builtin, (Floats) a, (Floats) b, c)
                        : ofIntegers(builtin, base == BaseType.UINT, (Ints) a, (Ints) b, (Ints) c);
        };
    }

    private static Node ofFloats(Builtin builtin, Floats x, Floats y, Node z) {
        return switch (builtin) {
            case RADIANS -> x.times((float) (Math.PI / 180));
            case DEGREES -> x.times((float) (180 / Math.PI));
            case SIN -> KernelMath.sin(x);
            case COS -> KernelMath.cos(x);
            case TAN -> KernelMath.sin(x).dividedBy(KernelMath.cos(x));
            case ASIN -> Elementary.asin(x);
            case ACOS -> Elementary.acos(x);
            case ATAN -> Elementary.atan(x, y != null ? y : x.builder().of(1f));
            case SINH -> Elementary.sinh(x);
            case COSH -> Elementary.cosh(x);
            case TANH -> Elementary.tanh(x);
            case ASINH -> Elementary.asinh(x);
            case ACOSH -> Elementary.acosh(x);
            case ATANH -> Elementary.atanh(x);
            case POW -> Elementary.pow(x, y);
            case EXP -> Elementary.exp(x);
            case LOG -> Elementary.log(x);
            case EXP2 -> KernelMath.exp2(x);
            case LOG2 -> KernelMath.log2(x);
            case SQRT -> x.sqrt();
            case INVERSE_SQRT -> x.sqrt().reciprocal();
            case ABS -> x.abs();
            case SIGN -> x.greaterThan(0).select(1f, 0f).minus(x.lessThan(0).select(1f, 0f));
            case FLOOR -> x.floor();
            case TRUNC -> x.truncate();
            case ROUND, ROUND_EVEN -> x.nearest();
            case CEIL -> x.ceil();
            case FRACT -> x.minus(x.floor());
            case MOD -> x.minus(y.times(x.dividedBy(y).floor()));
            // As on a GPU, min(NaN, 1.0) and max(0.0, NaN) give the limit.
            case MIN -> x.isConstant() ? x.min(y) : y.min(x);
            case MAX -> x.isConstant() ? x.max(y) : y.max(x);
            case CLAMP -> x.clamp(y, (Floats) z);
            case MIX ->
                z instanceof Floats share
                        ? x.times(share.subtractedFrom(1)).plus(y.times(share))
                        : ((Bools) z).select(y, x);
            case STEP -> y.lessThan(x).select(0f, 1f);
            case SMOOTHSTEP -> smoothstep(x, y, (Floats) z);
            case IS_NAN -> x.isNaN();
            case IS_INFINITE -> x.abs().equalTo(Float.POSITIVE_INFINITY);
            default -> x.times(y);
        };
    }

    private static Node ofIntegers(Builtin builtin, boolean unsigned, Ints x, Ints y, Ints z) {
        return switch (builtin) {
            case ABS -> x.abs();
            case SIGN -> x.clamp(-1, 1);
            case MIN -> unsigned ? x.minUnsigned(y) : x.min(y);
            case MAX -> unsigned ? x.maxUnsigned(y) : x.max(y);
            default -> unsigned ? x.maxUnsigned(y).minUnsigned(z) : x.max(y).min(z);
        };
    }

    private static Floats smoothstep(Floats low, Floats high, Floats x) {
        Floats share = x.minus(low).dividedBy(high.minus(low)).clamp(0, 1);
        return share.times(share).times(share.plus(share).subtractedFrom(3));
    }

    private static Node[] geometric(Builtin builtin, Floats[] a, Floats[] b, Floats[] c, UnaryOperator<Floats> round) {
        int size = a.length;
        return switch (builtin) {
            case LENGTH -> new Node[] {length(a, round)};
            case DISTANCE -> new Node[] {length(Scalars.floats(each(size, i -> a[i].minus(b[i]))), round)};
            case DOT -> new Node[] {dot(a, b)};
            case CROSS ->
                each(3, i -> a[(i + 1) % 3].times(b[(i + 2) % 3]).minus(b[(i + 1) % 3].times(a[(i + 2) % 3])));
            case NORMALIZE -> {
                Floats scale = length(a, round).reciprocal();
                yield each(size, i -> size == 1 ? a[0].dividedBy(a[0].abs()) : a[i].times(scale));
            }
            case FACE_FORWARD -> {
                Bools facing = dot(c, b).lessThan(0);
                yield each(size, i -> facing.select(a[i], a[i].negate()));
            }
            case REFLECT -> {
                Floats twice = dot(b, a).times(2);
                yield each(size, i -> a[i].minus(twice.times(b[i])));
            }
            default -> refract(a, b, c[0]);
        };
    }

    private static Floats length(Floats[] vector, UnaryOperator<Floats> round) {
        return vector.length == 1
                ? vector[0].abs()
                : round.apply(dot(vector, vector)).sqrt();
    }

    private static Node[] refract(Floats[] incident, Floats[] normal, Floats eta) {
        Floats cosine = dot(normal, incident);
        Floats k = eta.times(eta).times(cosine.times(cosine).subtractedFrom(1)).subtractedFrom(1);
        Floats along = eta.times(cosine).plus(k.sqrt());
        Bools reflected = k.lessThan(0);
        Floats zero = eta.builder().of(0f);
        return each(
                incident.length,
                i -> reflected.select(zero, eta.times(incident[i]).minus(along.times(normal[i]))));
    }

    private static Bools reduce(boolean any, Node[] vector) {
        Bools result = (Bools) vector[0];
        for (int i = 1; i < vector.length; i++) {
            result = any ? result.or((Bools) vector[i]) : result.and((Bools) vector[i]);
        }
        return result;
    }

    private static Ints pack(Builtin builtin, Floats x) {
        return switch (builtin) {
            case PACK_SNORM -> x.clamp(-1, 1).times(32767).roundSmall();
            case PACK_UNORM -> x.clamp(0, 1).times(65535).roundSmall();
            default -> KernelMath.toHalf(x);
        };
    }

    private static Floats unpack(Builtin builtin, Ints word, int position) {
        return switch (builtin) {
            case UNPACK_SNORM ->
                word.signedField(position, 16).toFloats().dividedBy(32767).max(-1);
            case UNPACK_UNORM -> word.field(position, 16).toFloats().dividedBy(65535);
            default -> KernelMath.fromHalf(word, position);
        };
    }

    private static Floats derivative(ShaderBuilder builder, Builtin builtin, Floats x) {
        if (x.isConstant()) {
            return builder.of(0f);
        }
        return builtin == Builtin.FWIDTH
                ? builder.derivative(x, 0).abs().plus(builder.derivative(x, 1).abs())
                : builder.derivative(x, builtin == Builtin.DFDX ? 0 : 1);
    }
}
