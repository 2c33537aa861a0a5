package dev.softgl.glsl.link;

import dev.softgl.glsl.Reflection;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.Struct;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.glsl.tree.UniformBlock;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Matches and numbers the uniform blocks. A block in the std140 layout is active, with all its members, once declared. */
final class UniformBlocks {
    private record Placed(UniformBlock declaration, int slot, Std140 layout) {}

    /** An address holds the slot above the byte offset, which is below {@link ShaderLimits#UNIFORM_BLOCK_BYTES}. */
    private static final int SLOT_SHIFT = 16;

    final List<Reflection.Block> active = new ArrayList<>();

    private final Map<String, Placed> placed = new HashMap<>();
    private final TranslationUnit vertex;
    private final TranslationUnit fragment;

    /** Adds the members to {@code uniforms}. */
    UniformBlocks(TranslationUnit vertex, TranslationUnit fragment, List<Reflection.Uniform> uniforms) {
        this.vertex = vertex;
        this.fragment = fragment;
        add(vertex, uniforms);
        add(fragment, uniforms);
        Set<String> names = new HashSet<>();
        for (int i = 0; i < uniforms.size() && !active.isEmpty(); i++) {
            if (!names.add(uniforms.get(i).name())) {
                throw new CompileError(
                        "the shaders give the name '" + uniforms.get(i).name() + "' to two uniforms");
            }
        }
    }

    private void add(TranslationUnit unit, List<Reflection.Uniform> uniforms) {
        int count = 0;
        for (UniformBlock block : unit.blocks) {
            count += Math.max(block.length(), 1);
            if (count > ShaderLimits.UNIFORM_BLOCKS) {
                throw new CompileError(
                        "too many uniform blocks: the limit is " + ShaderLimits.UNIFORM_BLOCKS + " a shader");
            }
            Placed earlier = placed.get(block.name());
            if (earlier == null) {
                place(block, uniforms);
            } else {
                String what = "uniform block '" + block.name() + "'";
                Matching.requireAlike(what, typeOf(earlier.declaration), typeOf(block), true);
                Matching.require(
                        what, "instance name", earlier.declaration.instance() == null == (block.instance() == null));
            }
        }
    }

    private static ShaderType typeOf(UniformBlock block) {
        return ShaderType.of(block.members()).arrayOf(block.length());
    }

    private void place(UniformBlock block, List<Reflection.Uniform> uniforms) {
        Std140 layout = new Std140(block, active.size());
        placed.put(block.name(), new Placed(block, active.size(), layout));
        int[] indices = new int[layout.members.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = uniforms.size() + i;
        }
        uniforms.addAll(layout.members);
        for (int i = 0; i < Math.max(block.length(), 1); i++) {
            String name = block.length() > 0 ? block.name() + "[" + i + "]" : block.name();
            active.add(
                    new Reflection.Block(name, layout.bytes(), indices, reads(vertex, block), reads(fragment, block)));
        }
    }

    private static boolean reads(TranslationUnit unit, UniformBlock block) {
        for (ShaderVariable variable : unit.declared(Storage.BLOCK)) {
            if (variable.active && variable.block.name().equals(block.name())) {
                return true;
            }
        }
        return false;
    }

    void bind(TranslationUnit unit, Lowering lowering, ShaderBuilder builder) {
        Lowering.Loader loader = (type, address, displacement) ->
                builder.uniformBlock(type, address >> SLOT_SHIFT, displacement.plus(address & (1 << SLOT_SHIFT) - 1));
        for (ShaderVariable variable : unit.declared(Storage.BLOCK)) {
            if (variable.active) {
                Placed block = placed.get(variable.block.name());
                Struct members = variable.block.members();
                int first = variable.member < 0 ? 0 : members.offset(variable.member);
                int[] addresses = new int[variable.type.components()];
                for (int i = 0; i < addresses.length; i++) {
                    int slot = block.slot + i / members.components();
                    addresses[i] = slot << SLOT_SHIFT | block.layout.offsets[first + i % members.components()];
                }
                lowering.bindUniform(variable, addresses, loader);
            }
        }
    }
}
