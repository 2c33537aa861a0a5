package dev.softgl.glsl.lower;

import dev.softgl.glsl.tree.Builtin;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Function;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Statement;
import dev.softgl.glsl.tree.Storage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The variables that some code and the functions that it calls name, and those that they assign or declare. */
final class Usage {
    private final Lowering lowering;
    private final Map<Function, Usage> functions;
    /** In the order of the text, so that the code generated does not depend on hash codes. */
    private final Set<ShaderVariable> named = new LinkedHashSet<>();

    private final Set<ShaderVariable> written = new HashSet<>();

    /** {@code functions} is a cache. */
    Usage(Lowering lowering, Map<Function, Usage> functions) {
        this.lowering = lowering;
        this.functions = functions;
    }

    boolean writes(ShaderVariable variable) {
        return written.contains(variable);
    }

    List<ShaderVariable> invariants() {
        List<ShaderVariable> invariants = new ArrayList<>();
        for (ShaderVariable variable : named) {
            if (!written.contains(variable)) {
                invariants.add(variable);
            }
        }
        return invariants;
    }

    Usage add(Usage other) {
        lowering.spend(other.named.size());
        named.addAll(other.named);
        written.addAll(other.written);
        return this;
    }

    Usage add(Statement statement) {
        lowering.enter();
        if (statement instanceof Statement.Block block) {
            for (Statement inner : block.statements()) {
                add(inner);
            }
        } else if (statement instanceof Statement.Declaration declaration) {
            written.add(declaration.variable());
            add(declaration.initializer());
        } else if (statement instanceof Statement.Evaluation evaluation) {
            add(evaluation.expression());
        } else if (statement instanceof Statement.If choice) {
            add(choice.condition()).add(choice.then()).add(choice.otherwise());
        } else if (statement instanceof Statement.Loop loop) {
            add(loop.start()).add(loop.condition()).add(loop.step()).add(loop.body());
        } else if (statement instanceof Statement.Switch selection) {
            add(selection.selector());
            for (Statement.Case branch : selection.cases()) {
                add(branch.body());
            }
        } else if (statement instanceof Statement.Return exit) {
            add(exit.value());
        }
        lowering.leave();
        return this;
    }

    /** Takes null too. */
    Usage add(Expression expression) {
        if (expression == null) {
            return this;
        }
        lowering.enter();
        Form form = expression.form();
        if (form instanceof Form.Reference reference) {
            named.add(reference.variable());
        } else if (form instanceof Form.Assignment || form instanceof Form.Step) {
            written.add(expression.operand(0).root());
        } else if (form instanceof Form.BuiltinCall call && call.builtin() == Builtin.MODF) {
            written.add(expression.operand(1).root());
        } else if (form instanceof Form.Call call) {
            addCall(call.function(), expression);
        }
        for (Expression operand : expression.operands()) {
            add(operand);
        }
        lowering.leave();
        return this;
    }

    private void addCall(Function function, Expression call) {
        for (int i = 0; i < function.parameters.size(); i++) {
            if (function.parameters.get(i).storage.copiesOut()) {
                written.add(call.operand(i).root());
            }
        }
        Usage body = functions.get(function);
        if (body == null) {
            body = new Usage(lowering, functions).add(function.body);
            body.named.removeIf(Usage::isPrivate);
            body.written.removeIf(Usage::isPrivate);
            functions.put(function, body);
        }
        add(body);
    }

    private static boolean isPrivate(ShaderVariable variable) {
        return variable.storage != Storage.GLOBAL && variable.storage != Storage.OUTPUT;
    }
}
