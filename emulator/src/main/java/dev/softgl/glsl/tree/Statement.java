package dev.softgl.glsl.tree;

import java.util.List;

/** A statement. */
public sealed interface Statement {
    Block EMPTY = new Block(List.of());

    /** Names are resolved already, so a block opens no scope. */
    record Block(List<Statement> statements) implements Statement {}

    /** Without an initializer, which is then null, the variable starts as zero. */
    record Declaration(ShaderVariable variable, Expression initializer) implements Statement {}

    record Evaluation(Expression expression) implements Statement {}

    record If(Expression condition, Statement then, Statement otherwise) implements Statement {}

    /**
     * Any of the three loops.
     *
     * @param condition null for a loop that has none
     * @param step null for a loop that has none
     */
    record Loop(Statement start, Expression condition, Expression step, Statement body, boolean testsFirst)
            implements Statement {}

    record Switch(Expression selector, List<Case> cases) implements Statement {}

    /** Labels that follow each other, and the statements up to the next label. */
    record Case(List<Integer> labels, boolean isDefault, Block body) {}

    /** The value is null in a void function. */
    record Return(Expression value) implements Statement {}

    enum Jump implements Statement {
        BREAK,
        CONTINUE,
        DISCARD
    }
}
