package dev.softgl.glsl.lower;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.tree.Builtin;
import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Form;
import dev.softgl.glsl.tree.Operator;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.shader.ShaderBuilder;
import dev.softgl.shader.SystemValue;
import java.util.List;
import java.util.function.Supplier;

/** Lowers expressions, with their operands from left to right. */
final class Expressions {
    private final Lowering lowering;

    Expressions(Lowering lowering) {
        this.lowering = lowering;
    }

    Node[] value(Expression expression) {
        lowering.setLine(expression.line());
        lowering.enter();
        Node[] value;
        if (isStrict(expression.form())) {
            // The recursion is here, so that such a level takes one frame of the stack.
            Node[][] operands = new Node[expression.operands().length][];
            for (int i = 0; i < operands.length; i++) {
                operands[i] = value(expression.operand(i));
            }
            value = strict(expression, operands);
        } else {
            value = lazy(expression.form(), expression);
        }
        value = finish(expression, value);
        lowering.spend(value.length);
        lowering.leave();
        return value;
    }

    /** An operation's result, or what was read from a place, as the shader gets it. */
    private Node[] finish(Expression expression, Node[] value) {
        return lowering.probe.value(expression, lowering.rounding.result(expression, value));
    }

    Bools condition(Expression expression) {
        return (Bools) value(expression)[0];
    }

    /** The place that an l-value names. Any other expression is evaluated into a read-only one. */
    Place place(Expression expression) {
        Form form = expression.form();
        if (form instanceof Form.Reference reference) {
            return lowering.place(reference.variable());
        } else if (!expression.isSelection()) {
            return new Place(new Store.Values(value(expression)), expression.type());
        }
        lowering.enter();
        Place place = place(expression.operand(0));
        if (form instanceof Form.Member member) {
            place = place.member(member.field());
        } else if (form instanceof Form.Swizzle swizzle) {
            place = place.swizzled(swizzle.components(), expression.type());
        } else {
            Expression index = expression.operand(1);
            place = place.element(
                    lowering.probe.index(expression, (Ints) value(index)[0]),
                    index.type().is(ShaderType.UINT));
        }
        lowering.spend(place.subscripts() == null ? 0 : place.cost());
        lowering.leave();
        return place;
    }

    /** Whether it needs the value of each operand, and nothing else of them. */
    private static boolean isStrict(Form form) {
        if (form instanceof Form.Binary binary) {
            return binary.operator() != Operator.AND && binary.operator() != Operator.OR;
        } else if (form instanceof Form.BuiltinCall call) {
            return !call.builtin().interpolates() && call.builtin() != Builtin.MODF;
        }
        return form instanceof Form.Literal || form instanceof Form.Unary || form instanceof Form.Constructor;
    }

    private Node[] strict(Expression expression, Node[][] operands) {
        Form form = expression.form();
        if (form instanceof Form.Literal literal) {
            return new Node[] {
                Scalars.constant(lowering.builder, expression.type().basic(), literal.bits())
            };
        } else if (form instanceof Form.Unary unary) {
            return Operations.unary(unary.operator(), operands[0]);
        } else if (form instanceof Form.Constructor) {
            return Construction.construct(expression, operands);
        }
        for (int i = 0; i < operands.length; i++) {
            operands[i] = lowering.rounding.operand(expression, i, operands[i]);
        }
        if (form instanceof Form.Binary binary) {
            return arithmetic(binary.operator(), expression, operands);
        }
        Node[] result = Builtins.call(lowering, ((Form.BuiltinCall) form).builtin(), expression, operands);
        return lowering.probe.operation(expression, operands, result);
    }

    /** Lowers a form that decides itself whether, when and how its operands are evaluated. */
    private Node[] lazy(Form form, Expression expression) {
        if (form instanceof Form.Reference || expression.isSelection()) {
            return place(expression).read();
        } else if (form instanceof Form.Binary binary) {
            return shortCircuit(binary.operator(), expression.operand(0), expression.operand(1));
        } else if (form instanceof Form.Assignment assignment) {
            return assign(assignment.operator(), expression);
        } else if (form instanceof Form.BuiltinCall call) {
            return call.builtin() == Builtin.MODF ? modf(expression) : interpolate(call.builtin(), expression);
        } else if (form instanceof Form.Call call) {
            return call(call.function().parameters, expression);
        } else if (form instanceof Form.Step step) {
            return step(step, expression.operand(0));
        } else if (form instanceof Form.Lookup lookup) {
            return new Lookups(lowering, lookup, expression).lower();
        } else if (form instanceof Form.Conditional) {
            return conditional(expression);
        }
        value(expression.operand(0));
        return value(expression.operand(1));
    }

    private Node[] arithmetic(Operator operator, Expression operation, Node[]... operands) {
        Node[] result =
                Operations.binary(operator, operation.operand(0), operands[0], operation.operand(1), operands[1]);
        return lowering.probe.operation(operation, operands, result);
    }

    private Node[] shortCircuit(Operator operator, Expression left, Expression right) {
        Node[] first = value(left);
        Bools decided = (Bools) first[0];
        if (mayRunAnyway(right)) {
            Bools second = condition(right);
            return new Node[] {operator == Operator.AND ? decided.and(second) : decided.or(second)};
        }
        return branch(
                operator == Operator.AND ? decided : decided.not(), ShaderType.BOOL, () -> value(right), () -> first);
    }

    private Node[] conditional(Expression expression) {
        Bools condition = condition(expression.operand(0));
        Expression whenTrue = expression.operand(1);
        Expression whenFalse = expression.operand(2);
        if (condition.isConstant() || !mayRunAnyway(whenTrue) || !mayRunAnyway(whenFalse)) {
            return branch(condition, expression.type(), () -> value(whenTrue), () -> value(whenFalse));
        }
        Node[] first = value(whenTrue);
        Node[] second = value(whenFalse);
        Node[] chosen = new Node[first.length];
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = condition.select(first[i], second[i]);
        }
        return chosen;
    }

    private Node[] branch(Bools condition, ShaderType type, Supplier<Node[]> whenTrue, Supplier<Node[]> whenFalse) {
        if (condition.isConstant()) {
            return condition.isTrue() ? whenTrue.get() : whenFalse.get();
        }
        Place result = temporary(type);
        lowering.builder.when(condition, () -> result.write(whenTrue.get()), () -> result.write(whenFalse.get()));
        return result.read();
    }

    /** Whether evaluating it needlessly is harmless, and cheaper than a branch: it has no effect and no lookup. */
    private boolean mayRunAnyway(Expression expression) {
        lowering.spend(1);
        boolean harmless = !expression.effects() && !(expression.form() instanceof Form.Lookup);
        for (Expression operand : expression.operands()) {
            harmless = harmless && mayRunAnyway(operand);
        }
        return harmless;
    }

    Place temporary(ShaderType type) {
        return new Place(new Store.Registers(lowering.builder, Scalars.zeros(lowering.builder, type)), type);
    }

    private Node[] assign(Operator operator, Expression assignment) {
        Expression target = assignment.operand(0);
        Expression source = assignment.operand(1);
        Place place = place(target);
        Node[] value = value(source);
        if (operator != null) {
            value = lowering.rounding.operand(assignment, 1, value);
            value = arithmetic(operator, assignment, finish(target, place.read()), value);
        }
        return store(target, place, value);
    }

    /** Returns what the place holds afterwards. */
    private Node[] store(Expression target, Place place, Node[] value) {
        Node[] stored = lowering.probe.stored(target, lowering.rounding.stored(target, value));
        place.write(stored);
        return stored;
    }

    private Node[] step(Form.Step step, Expression target) {
        Place place = place(target);
        Node[] before = finish(target, place.read());
        Node[] after = new Node[before.length];
        int change = step.operator() == Operator.ADD ? 1 : -1;
        boolean isFloat = target.type().basic().base() == BaseType.FLOAT;
        for (int i = 0; i < after.length; i++) {
            after[i] = isFloat ? ((Floats) before[i]).plus(change) : ((Ints) before[i]).plus(change);
        }
        Node[] stored = store(target, place, after);
        return step.postfix() ? before : stored;
    }

    /** Reads the same part of a varying that the argument names, elsewhere in the pixel. */
    private Node[] interpolate(Builtin builtin, Expression call) {
        ShaderBuilder builder = lowering.builder;
        Place part = place(call.operand(0));
        Node[] given = builtin == Builtin.AT_CENTROID ? null : value(call.operand(1));
        Floats[] offset = Scalars.floats(
                switch (builtin) {
                    case AT_CENTROID ->
                        new Node[] {builder.system(SystemValue.CENTROID_X), builder.system(SystemValue.CENTROID_Y)};
                    case AT_SAMPLE ->
                        new Node[] {
                            builder.system(SystemValue.SAMPLE_X, given), builder.system(SystemValue.SAMPLE_Y, given)
                        };
                    default -> given;
                });
        Lowering.Interpolant varying = lowering.interpolants.get(call.operand(0).root());
        Store.Selecting moved = (component, leaf) -> varying.at(component, offset[0], offset[1]);
        return new Place(moved, part.type(), part.offset(), part.subscripts(), part.swizzle()).read();
    }

    private Node[] modf(Expression call) {
        Floats[] values = Scalars.floats(value(call.operand(0)));
        Node[] wholes = new Node[values.length];
        Node[] fractions = new Node[values.length];
        for (int i = 0; i < values.length; i++) {
            Floats whole = values[i].truncate();
            wholes[i] = whole;
            fractions[i] = Elementary.withSignOf(
                    values[i]
                            .equalTo(whole)
                            .select(
                                    lowering.builder.of(0f),
                                    values[i].minus(whole).abs()),
                    values[i]);
        }
        store(call.operand(1), place(call.operand(1)), wholes);
        return fractions;
    }

    /** Copies arguments in and out (section 6.1.1). All are evaluated first, as one may call the same function. */
    private Node[] call(List<ShaderVariable> parameters, Expression call) {
        Place[] places = new Place[parameters.size()];
        Node[][] values = new Node[places.length][];
        for (int i = 0; i < places.length; i++) {
            ShaderVariable parameter = parameters.get(i);
            places[i] = place(call.operand(i));
            if (!isShared(parameter, places[i]) && parameter.storage != Storage.PARAMETER_OUT) {
                values[i] =
                        lowering.rounding.stored(parameter.precision, parameter.type, read(call.operand(i), places[i]));
            }
        }
        for (int i = 0; i < places.length; i++) {
            if (isShared(parameters.get(i), places[i])) {
                lowering.bind(parameters.get(i), places[i]);
            } else {
                lowering.declare(parameters.get(i), values[i]);
            }
        }
        Node[] result = lowering.statements.inline(((Form.Call) call.form()).function());
        for (int i = 0; i < places.length; i++) {
            if (parameters.get(i).storage.copiesOut()) {
                store(
                        call.operand(i),
                        places[i],
                        lowering.place(parameters.get(i)).read());
            }
        }
        return result;
    }

    private Node[] read(Expression expression, Place place) {
        return expression.variable() != null || expression.isSelection()
                ? finish(expression, place.read())
                : place.read();
    }

    /** Whether a parameter needs no copy, because neither it nor its argument can change. */
    private boolean isShared(ShaderVariable parameter, Place argument) {
        boolean passesThrough = !lowering.rounding.isEnabled() && lowering.probe == Probe.NONE;
        return parameter.writes == 0
                && (passesThrough || !parameter.type.isPlain())
                && !(argument.store() instanceof Store.Writable)
                && (argument.subscripts() == null || !parameter.type.isPlain());
    }
}
