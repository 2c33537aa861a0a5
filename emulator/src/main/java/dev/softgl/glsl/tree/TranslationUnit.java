package dev.softgl.glsl.tree;

import dev.softgl.glsl.ShaderStage;
import dev.softgl.glsl.text.Preprocessed;
import java.util.ArrayList;
import java.util.List;

/** A whole shader. The parser fills it in. */
public final class TranslationUnit {
    public final ShaderStage stage;
    public final int version;
    public final int extensions;
    public final boolean invariantAll;
    /** In the order of their declarations, with each built-in variable where it is first named. */
    public final List<ShaderVariable> globals = new ArrayList<>();

    public final List<UniformBlock> blocks = new ArrayList<>();
    public final List<Function> functions = new ArrayList<>();
    /** Stands for the initializers of the globals, which run before {@link #main}. */
    public final Function prologue = new Function("", ShaderType.VOID, List.of(), 0);

    public Function main;
    public boolean discards;
    /** From {@code layout(num_views = ...)}, or 0. */
    public int views;

    public TranslationUnit(ShaderStage stage, Preprocessed text) {
        this.stage = stage;
        this.version = text.version();
        this.extensions = text.extensions();
        this.invariantAll = text.invariantAll();
    }

    /** The globals of one storage that the shader itself declared. */
    public List<ShaderVariable> declared(Storage storage) {
        List<ShaderVariable> found = new ArrayList<>();
        for (ShaderVariable variable : globals) {
            if (variable.storage == storage && variable.special == null) {
                found.add(variable);
            }
        }
        return found;
    }

    /** Null if the shader never names it. */
    public ShaderVariable special(Special special) {
        for (ShaderVariable variable : globals) {
            if (variable.special == special) {
                return variable;
            }
        }
        return null;
    }
}
