package dev.softgl.glsl.tree;

import java.util.ArrayList;
import java.util.List;

/** A function that the shader declared. The checks fill in the fields that are not final. */
public final class Function {
    public final String name;
    public final ShaderType returnType;
    public final int line;
    /** What its body calls, perhaps more than once each. */
    public final List<Function> callees = new ArrayList<>();
    /** The variables from outside that its body names, perhaps more than once each. */
    public final List<ShaderVariable> globals = new ArrayList<>();

    public List<ShaderVariable> parameters;
    /** Of its result. */
    public Precision precision = Precision.NONE;
    /** Null while there is only a prototype. */
    public Statement.Block body;

    public boolean prototyped;
    /** The return statements in its body. */
    public int returns;

    public Function(String name, ShaderType returnType, List<ShaderVariable> parameters, int line) {
        this.name = name;
        this.returnType = returnType;
        this.parameters = parameters;
        this.line = line;
    }
}
