package dev.softgl.glsl.check;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.ShaderStage;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Log;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Precision;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names and the default precisions in scope (sections 4.2 and 4.5.3). */
public final class Scopes {
    private record Binding(String name, Symbol symbol, int depth, Binding hidden) {}

    private record Scope(int firstBinding, Precision[] outerPrecisions) {}

    private final Map<String, Binding> visible = new HashMap<>();
    private final List<Binding> bindings = new ArrayList<>();
    private final List<Scope> open = new ArrayList<>();
    /** By the ordinal of float, int or a sampler type. Copied on write, as scopes share it. */
    private Precision[] precisions = new Precision[GlType.values().length];

    private final int version;
    private final Log log;

    Scopes(ShaderStage stage, int version, Log log) {
        this.version = version;
        this.log = log;
        precisions[GlType.FLOAT_SCALAR.ordinal()] = stage == ShaderStage.VERTEX ? Precision.HIGH : null;
        precisions[GlType.INT_SCALAR.ordinal()] = stage == ShaderStage.VERTEX ? Precision.HIGH : Precision.MEDIUM;
        precisions[GlType.SAMPLER_2D.ordinal()] = Precision.LOW;
        precisions[GlType.SAMPLER_CUBE.ordinal()] = Precision.LOW;
    }

    public void enter() {
        open.add(new Scope(bindings.size(), precisions));
    }

    public void leave() {
        Scope scope = open.remove(open.size() - 1);
        precisions = scope.outerPrecisions;
        while (bindings.size() > scope.firstBinding) {
            Binding binding = bindings.remove(bindings.size() - 1);
            if (binding.hidden == null) {
                visible.remove(binding.name);
            } else {
                visible.put(binding.name, binding.hidden);
            }
        }
    }

    /** The number of scopes inside the global one. */
    public int depth() {
        return open.size();
    }

    public Symbol find(String name) {
        Binding binding = visible.get(name);
        return binding == null ? null : binding.symbol;
    }

    public void setDefaultPrecision(Token at, ShaderType type, Precision precision) {
        boolean isSampler = type.basic() != null && type.basic().isSampler() && !type.isArray();
        if (!type.is(ShaderType.FLOAT) && !type.is(ShaderType.INT) && !isSampler) {
            throw new CompileError(at, "a default precision is for float, int or a sampler type");
        }
        precisions = precisions.clone();
        precisions[type.basic().ordinal()] = precision;
    }

    boolean isGlobal() {
        return open.isEmpty();
    }

    void declare(String name, int line, Symbol symbol) {
        checkName(name, line);
        Binding hidden = visible.get(name);
        if (hidden != null && hidden.depth == open.size()) {
            throw new CompileError(line, name, "redefinition");
        }
        Binding binding = new Binding(name, symbol, open.size(), hidden);
        bindings.add(binding);
        visible.put(name, binding);
    }

    /** It outlives every scope, and no declaration can hide it as its name is reserved. */
    void declareBuiltIn(ShaderVariable variable) {
        visible.put(variable.name, new Binding(variable.name, variable, 0, null));
    }

    void checkName(String name, int line) {
        if (version == 100 && name.contains("__")) {
            throw new CompileError(line, name, "names with two underscores in a row are reserved");
        }
        if (name.startsWith("gl_") || name.startsWith("webgl_") || name.startsWith("_webgl_")) {
            throw new CompileError(line, name, "names that start with gl_, webgl_ or _webgl_ are reserved");
        }
    }

    /** Null if a fragment shader has not yet stated it. */
    Precision defaultFloatPrecision() {
        return precisions[GlType.FLOAT_SCALAR.ordinal()];
    }

    /** The precision of a declaration: the one that it states, or else the default. */
    Precision precision(Token at, ShaderType type, Precision stated) {
        GlType basic = type.basic();
        if (basic == null || basic.base() == BaseType.BOOL) {
            if (stated != Precision.NONE) {
                throw new CompileError(at, "the type " + type.name() + " takes no precision qualifier");
            }
            return stated;
        }
        GlType key =
                basic.isSampler() ? basic : basic.base() == BaseType.FLOAT ? GlType.FLOAT_SCALAR : GlType.INT_SCALAR;
        Precision precision = stated != Precision.NONE ? stated : precisions[key.ordinal()];
        if (precision == null) {
            log.report(new CompileError(at, "No precision specified for (" + key.keyword() + ")"));
            return Precision.HIGH;
        }
        return precision;
    }
}
