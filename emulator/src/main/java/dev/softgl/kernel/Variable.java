package dev.softgl.kernel;

/** A mutable value. It carries values out of constructs and around loops. */
public final class Variable<T extends Node> {
    final int index;
    final Type type;
    private final Builder builder;
    /** The value at the point being built, if known; it holds only in {@link #knownIn}, as a later set may loop back. */
    Node known;

    Label knownIn;
    int marks;

    Variable(Builder builder, int index, Type type) {
        this.builder = builder;
        this.index = index;
        this.type = type;
    }

    @SuppressWarnings("unchecked")
    public T get() {
        return (T) builder.get(this);
    }

    public void set(T value) {
        builder.set(this, value);
    }
}
