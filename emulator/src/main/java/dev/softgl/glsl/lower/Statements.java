package dev.softgl.glsl.lower;

import dev.softgl.glsl.tree.Expression;
import dev.softgl.glsl.tree.Function;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Statement;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Label;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Variable;
import dev.softgl.shader.ShaderBuilder;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Lowers statements to the builder's structured control flow. */
final class Statements {
    private static final int NODES_COPIED_A_STEP = 32;

    private final Lowering lowering;
    private final Map<Function, Usage> functionUsages = new HashMap<>();
    /** Declared directly in a switch, so that a later case sees them even if their declaration was jumped over. */
    private final Set<ShaderVariable> hoisted = new HashSet<>();

    private Label breakTarget;
    private Label continueTarget;
    private Label returnTarget;
    private Place result;
    /** Null in a shader without {@code discard}. */
    private Variable<Bools> discarded;

    Statements(Lowering lowering) {
        this.lowering = lowering;
    }

    void run(TranslationUnit unit) {
        if (unit.discards) {
            discarded = lowering.builder.variable(lowering.builder.of(false));
        }
        lower(unit.prologue.body);
        inline(unit.main);
    }

    /** Emits a body whose parameters are bound, and gives its result. */
    Node[] inline(Function function) {
        List<Statement> body = function.body.statements();
        if (function.returns == 1 && body.get(body.size() - 1) instanceof Statement.Return last) {
            lower(new Statement.Block(body.subList(0, body.size() - 1)));
            return last.value() == null ? new Node[0] : returned(last.value());
        }
        Label outerTarget = returnTarget;
        Place outerResult = result;
        Node[] missing = lowering.probe.missingResult(function, Scalars.zeros(lowering.builder, function.returnType));
        result = new Place(new Store.Registers(lowering.builder, missing), function.returnType);
        lowering.builder.block(end -> {
            returnTarget = end;
            lower(function.body);
        });
        Node[] value = result.read();
        returnTarget = outerTarget;
        result = outerResult;
        return value;
    }

    private Node[] returned(Expression value) {
        return lowering.probe.returned(value, lowering.expressions.value(value));
    }

    /** Returns false if control is sure not to reach the next statement. */
    private boolean lower(Statement statement) {
        lowering.enter();
        int nodesBefore = lowering.builder.size();
        boolean continues = true;
        if (statement instanceof Statement.Block block) {
            for (Statement inner : block.statements()) {
                continues = continues && lower(inner);
            }
        } else if (statement instanceof Statement.Declaration declaration) {
            declare(declaration.variable(), declaration.initializer());
        } else if (statement instanceof Statement.Evaluation evaluation) {
            lowering.expressions.value(evaluation.expression());
        } else if (statement instanceof Statement.If choice) {
            continues = branch(choice);
        } else if (statement instanceof Statement.Loop loop) {
            loop(loop);
        } else if (statement instanceof Statement.Switch selection) {
            select(selection);
        } else if (statement instanceof Statement.Return exit) {
            if (exit.value() != null) {
                result.write(returned(exit.value()));
            }
            returnTarget.exit();
            continues = false;
        } else if (statement == Statement.Jump.DISCARD) {
            lowering.builder.discard();
            discarded.set(lowering.builder.of(true));
        } else {
            (statement == Statement.Jump.BREAK ? breakTarget : continueTarget).exit();
            continues = false;
        }
        // The builder copies a construct's nodes into each construct around it.
        lowering.spend((lowering.builder.size() - nodesBefore) / NODES_COPIED_A_STEP);
        lowering.leave();
        return continues;
    }

    private void declare(ShaderVariable variable, Expression initializer) {
        boolean needed =
                switch (variable.storage) {
                    case LOCAL -> true;
                    case GLOBAL -> variable.active;
                    case CONSTANT ->
                        variable.active && Lowering.livesInMemory(variable, false) && !hoisted.contains(variable);
                    default -> false;
                };
        if (!needed) {
            return;
        }
        Node[] initial = initializer == null
                ? null
                : lowering.rounding.stored(variable.precision, variable.type, lowering.expressions.value(initializer));
        if (!hoisted.contains(variable)) {
            lowering.declare(variable, initial);
        } else if (initial != null) {
            lowering.place(variable).write(lowering.probe.declared(variable, initial, variable.line));
        }
    }

    private boolean branch(Statement.If choice) {
        Bools condition = lowering.expressions.condition(choice.condition());
        if (condition.isConstant()) {
            return lower(condition.isTrue() ? choice.then() : choice.otherwise());
        }
        boolean hasElse = choice.otherwise() != Statement.EMPTY;
        boolean[] continues = {!hasElse};
        lowering.builder.when(
                condition,
                () -> continues[0] |= lower(choice.then()),
                hasElse ? () -> continues[0] |= lower(choice.otherwise()) : null);
        return continues[0];
    }

    private void loop(Statement.Loop loop) {
        lower(loop.start());
        Usage body = new Usage(lowering, functionUsages).add(loop.body());
        Usage whole = new Usage(lowering, functionUsages)
                .add(body)
                .add(loop.condition())
                .add(loop.step());
        Map<ShaderVariable, Place> pinned = pinInvariants(whole);
        int iterations = TripCount.of(loop, body, whole, lowering);
        Label outerBreak = breakTarget;
        Label outerContinue = continueTarget;
        ShaderBuilder builder = lowering.builder;
        builder.loop(iterations, end -> {
            breakTarget = end;
            if (iterations < 0 && discarded != null) {
                // A discarded fragment runs on, and its loop may have counted on the discard to end.
                end.exitIf(discarded.get());
            }
            if (loop.testsFirst() && loop.condition() != null) {
                end.exitIf(lowering.expressions.condition(loop.condition()).not());
            }
            builder.block(next -> {
                continueTarget = next;
                lower(loop.body());
            });
            if (loop.step() != null) {
                lowering.expressions.value(loop.step());
            }
            if (!loop.testsFirst()) {
                end.exitIf(lowering.expressions.condition(loop.condition()).not());
            }
        });
        breakTarget = outerBreak;
        continueTarget = outerContinue;
        for (Map.Entry<ShaderVariable, Place> entry : pinned.entrySet()) {
            lowering.bind(entry.getKey(), entry.getValue());
        }
    }

    /**
     * Reads the variables that a loop does not assign before the loop, so that what is computed from them can be
     * folded or hoisted. Returns their own places.
     */
    private Map<ShaderVariable, Place> pinInvariants(Usage usage) {
        Map<ShaderVariable, Place> pinned = new HashMap<>();
        for (ShaderVariable variable : usage.invariants()) {
            Place place = lowering.place(variable);
            if (place != null && place.store() instanceof Store.Registers) {
                lowering.spend(place.cost());
                pinned.put(variable, place);
                lowering.bind(variable, new Place(new Store.Values(place.read()), variable.type));
            }
        }
        return pinned;
    }

    /** Each case runs if its own or an earlier label matched; {@code break} has taken out those who left. */
    private void select(Statement.Switch selection) {
        Ints selector = (Ints) lowering.expressions.value(selection.selector())[0];
        ShaderBuilder builder = lowering.builder;
        Bools anyLabel = builder.of(false);
        for (Statement.Case branch : selection.cases()) {
            anyLabel = anyLabel.or(matches(selector, branch));
            hoist(branch.body(), 0);
        }
        Bools noLabel = anyLabel.not();
        Label outerBreak = breakTarget;
        builder.block(end -> {
            breakTarget = end;
            Bools entered = builder.of(false);
            for (Statement.Case branch : selection.cases()) {
                entered = entered.or(
                        branch.isDefault() ? noLabel.or(matches(selector, branch)) : matches(selector, branch));
                builder.when(entered, () -> lower(branch.body()));
            }
        });
        breakTarget = outerBreak;
    }

    private Bools matches(Ints selector, Statement.Case branch) {
        lowering.spend(branch.labels().size());
        Bools matches = lowering.builder.of(false);
        for (int label : branch.labels()) {
            matches = matches.or(selector.equalTo(label));
        }
        return matches;
    }

    /** A declaration of several names is a block of its own, one level down. */
    private void hoist(Statement statement, int depth) {
        if (statement instanceof Statement.Declaration declaration) {
            hoisted.add(declaration.variable());
            if (declaration.variable().storage == Storage.LOCAL) {
                lowering.declare(declaration.variable(), null, true);
            }
        } else if (statement instanceof Statement.Block block && depth < 2) {
            for (Statement inner : block.statements()) {
                hoist(inner, depth + 1);
            }
        }
    }
}
