package dev.softgl.kernel;

/** Names a block or a loop, so that code inside it can leave it. */
public final class Label {
    final int number;
    private final Builder builder;
    int exits;

    Label(Builder builder, int number) {
        this.builder = builder;
        this.number = number;
    }

    /** Goes on after the construct. */
    public void exit() {
        builder.exit(this);
    }

    public void exitIf(Bools condition) {
        builder.when(condition, this::exit);
    }
}
