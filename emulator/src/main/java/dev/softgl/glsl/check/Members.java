package dev.softgl.glsl.check;

import dev.softgl.glsl.text.Bound;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.text.Kind;
import dev.softgl.glsl.text.Token;
import dev.softgl.glsl.tree.Precision;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.Struct;
import dev.softgl.glsl.tree.UniformBlock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Collects and declares a structure (section 4.1.8) or a uniform block (section 4.3.7). */
public final class Members {
    private static final int MAX_STRUCT_NESTING = 4;

    private final CheckContext context;
    private final boolean isBlock;
    private final boolean rowMajor;
    private final List<Struct.Field> fields = new ArrayList<>();
    private final Set<String> names = new HashSet<>();
    private int components;

    private Members(CheckContext context, boolean isBlock, boolean rowMajor) {
        this.context = context;
        this.isBlock = isBlock;
        this.rowMajor = rowMajor;
    }

    public static Members ofStruct(CheckContext context) {
        return new Members(context, false, false);
    }

    public static Members ofBlock(CheckContext context, Qualifiers qualifiers, boolean rowMajorByDefault) {
        if (!context.scopes.isGlobal() || qualifiers.precision() != Precision.NONE) {
            throw new CompileError(qualifiers.first(), "a uniform block is global, and takes no precision");
        }
        qualifiers.allowOnly("a uniform block", Kind.LAYOUT, Kind.UNIFORM);
        qualifiers.allowLayouts(false, true, true);
        return new Members(context, true, qualifiers.isRowMajor(rowMajorByDefault));
    }

    public void add(Token name, Qualifiers qualifiers, ShaderType type) {
        if (isBlock) {
            qualifiers.allowOnly("a member of a uniform block", Kind.LAYOUT, Kind.UNIFORM);
            qualifiers.allowLayouts(false, false, true);
            if (type.containsSampler()) {
                throw new CompileError(name, "a uniform block cannot hold a sampler");
            }
        } else {
            qualifiers.allowOnly("a member of a structure");
            if (type.struct() != null && type.struct().depth() >= MAX_STRUCT_NESTING) {
                throw new CompileError(name, "exceeds the limit of " + MAX_STRUCT_NESTING + " nested structures");
            }
        }
        Types.checkComplete(name, type);
        context.scopes.checkName(name.text(), name.line());
        if (!names.add(name.text())) {
            throw new CompileError(name, "duplicate member name");
        }
        components += type.components();
        Bound.VARIABLE_SIZE.check(components, name.line(), name.text());
        Precision precision = context.scopes.precision(name, type, qualifiers.precision());
        fields.add(new Struct.Field(name.text(), type, precision, qualifiers.isRowMajor(rowMajor)));
    }

    /** The name may be null. */
    public Struct declareStruct(Token keyword, Token name) {
        Struct struct = new Struct(name == null ? "" : name.text(), fields);
        if (name != null) {
            context.scopes.declare(name.text(), keyword.line(), struct);
        }
        return struct;
    }

    /** The instance may be null; the length is 0 unless it is an array. */
    public void declareBlock(Token name, Token instance, int length) {
        UniformBlock block =
                new UniformBlock(new Struct(name.text(), fields), instance == null ? null : instance.text(), length);
        context.scopes.declare(name.text(), name.line(), block);
        context.unit.blocks.add(block);
        if (instance != null) {
            ShaderType type = Types.sized(instance, ShaderType.of(block.members()), length);
            Types.checkComplete(instance, type);
            declare(
                    new ShaderVariable(instance.text(), type, Storage.BLOCK, Precision.NONE, instance.line()),
                    block,
                    -1);
            return;
        }
        for (int i = 0; i < fields.size(); i++) {
            Struct.Field field = fields.get(i);
            declare(
                    new ShaderVariable(field.name(), field.type(), Storage.BLOCK, field.precision(), name.line()),
                    block,
                    i);
        }
    }

    private void declare(ShaderVariable variable, UniformBlock block, int member) {
        variable.block = block;
        variable.member = member;
        context.scopes.declare(variable.name, variable.line, variable);
        context.unit.globals.add(variable);
    }
}
