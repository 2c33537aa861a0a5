package dev.softgl.glsl.probe;

import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;

/** Spells places as a shader would. */
final class Names {
    private Names() {}

    /** Such as {@code lights[i].color.xy}. What is neither a name nor a number is left out. */
    static String of(Expression expression) {
        Form form = expression.form();
        if (form instanceof Form.Reference reference) {
            return reference.variable().name;
        } else if (form instanceof Form.Literal literal) {
            return Integer.toString(literal.bits());
        } else if (!expression.isSelection()) {
            return "...";
        }
        Expression whole = expression.operand(0);
        StringBuilder name = new StringBuilder(of(whole));
        if (form instanceof Form.Member member) {
            name.append('.')
                    .append(whole.type().struct().fields().get(member.field()).name());
        } else if (form instanceof Form.Swizzle swizzle) {
            name.append('.');
            for (int component : swizzle.components()) {
                name.append("xyzw".charAt(component));
            }
        } else {
            name.append('[').append(of(expression.operand(1))).append(']');
        }
        return name.toString();
    }
}
