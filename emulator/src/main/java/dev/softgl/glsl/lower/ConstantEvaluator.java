package dev.softgl.glsl.lower;

import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Node;
import dev.softgl.shader.ShaderBuilder;
import java.util.List;

/** Evaluates constant expressions by lowering them: the builder folds with the kernels' own arithmetic. */
public final class ConstantEvaluator {
    private final Lowering lowering = new Lowering(new ShaderBuilder(), List.of(), false, Probe.NONE);

    /** The bits of each component; a bool is 0 or 1. */
    public int[] evaluate(Expression constant) {
        if (constant.form() instanceof Form.Literal literal) {
            return new int[] {literal.bits()};
        }
        Node[] value = lowering.expressions.value(constant);
        int[] bits = new int[value.length];
        for (int i = 0; i < bits.length; i++) {
            bits[i] = value[i] instanceof Bools ? -value[i].immediate() : value[i].immediate();
        }
        return bits;
    }
}
