package dev.softgl.glsl.tree;

/** What an {@link Expression} does with its operands. */
public sealed interface Form {
    /** A bool is 0 or 1. */
    record Literal(int bits) implements Form {}

    record Reference(ShaderVariable variable) implements Form {}

    record Unary(Operator operator) implements Form {}

    record Binary(Operator operator) implements Form {}

    /** The operator is null for a plain {@code =}. */
    record Assignment(Operator operator) implements Form {}

    /** {@code ++} with {@link Operator#ADD}, {@code --} with {@link Operator#SUBTRACT}. */
    record Step(Operator operator, boolean postfix) implements Form {}

    record Conditional() implements Form {}

    record Sequence() implements Form {}

    record Index() implements Form {}

    record Member(int field) implements Form {}

    record Swizzle(int[] components) implements Form {}

    record Constructor() implements Form {}

    record Call(Function function) implements Form {}

    record BuiltinCall(Builtin builtin) implements Form {}

    /**
     * A texture function. The operands are the sampler and the coordinates, then a level or two gradients if the kind
     * takes them, then the offset if there is one, then a bias.
     */
    record Lookup(LookupKind kind, boolean projective, boolean offset) implements Form {}

    /** How a texture function chooses its level. */
    enum LookupKind {
        IMPLICIT,
        BIAS,
        LEVEL,
        GRADIENTS,
        FETCH,
        /** {@code textureSize}, whose operands are the sampler and a level. */
        SIZE
    }
}
