package dev.softgl.glsl.tree;

/** A variable or a parameter. The checks fill in the fields that are not final; later passes only read them. */
public final class ShaderVariable implements Symbol {
    public final String name;
    public final ShaderType type;
    public final Storage storage;
    public final Precision precision;
    public final int line;

    /** Null for a variable that the shader declared. */
    public Special special;
    /** The bits of a constant's components; a bool is 0 or 1. */
    public int[] value;
    /** From {@code layout(location = ...)}, or -1. */
    public int location = -1;

    /** Whether it is the second source of blending, in place of a colour. */
    public boolean secondary;

    public boolean flat;
    public boolean noPerspective;
    public boolean centroid;
    public boolean perSample;
    public boolean invariant;

    public UniformBlock block;
    /** Which member of {@link #block} it is, or -1 for the instance. */
    public int member = -1;

    /** Whether any expression names it: the specification's "static use". */
    public boolean used;
    /** Whether {@code main}, a function that it calls or a global initializer names it. */
    public boolean active;
    /** How many expressions assign to it or pass it as an out argument. */
    public int writes;
    /** The length of the longest array in it that is indexed by an expression that is not constant. */
    public int indexedLength;
    /** For an array, one more than its highest constant index. */
    public int extent;
    /** Whether it is a built-in array that has no size but its extent. */
    public boolean unsized;
    /** Whether it is the index of a loop of Appendix A whose body is being read. */
    public boolean loopIndex;

    public ShaderVariable(String name, ShaderType type, Storage storage, Precision precision, int line) {
        this.name = name;
        this.type = type;
        this.storage = storage;
        this.precision = precision;
        this.line = line;
    }
}
