package dev.softgl.glsl.link;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.Reflection;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.lower.Scalars;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.Struct;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lays out the default uniform block, tightly packed, and numbers the samplers. */
final class Uniforms {
    final List<Reflection.Uniform> active = new ArrayList<>();
    final List<GlType> samplers = new ArrayList<>();

    /** By name: the word or the sampler slot of each component. */
    private final Map<String, int[]> addresses = new HashMap<>();

    private int words;

    Uniforms(TranslationUnit vertex, TranslationUnit fragment) {
        Map<String, ShaderVariable> ofVertex = Matching.byName(vertex.declared(Storage.UNIFORM));
        for (ShaderVariable uniform : fragment.declared(Storage.UNIFORM)) {
            ShaderVariable other = ofVertex.get(uniform.name);
            if (other != null) {
                // Browsers overlook the precision of a uniform that one shader does not use, and pages rely on it.
                boolean precisions = uniform.used && other.used;
                String what = "uniform '" + uniform.name + "'";
                Matching.requireAlike(what, other.type, uniform.type, precisions);
                Matching.require(what, "precision", !precisions || uniform.precision == other.precision);
            }
        }
        add(vertex);
        add(fragment);
        if (readsDepthRange(vertex) || readsDepthRange(fragment)) {
            // OpenGL ES 2.0, section 2.10.4: built-in uniform state is listed too. It has no location and no words.
            for (String member : new String[] {"near", "far", "diff"}) {
                active.add(new Reflection.Uniform(
                        "gl_DepthRange." + member, GlType.vector(BaseType.FLOAT, 1), 1, false, -1, -1, -1, -1, false));
            }
        }
    }

    private static boolean readsDepthRange(TranslationUnit unit) {
        ShaderVariable range = unit.special(Special.DEPTH_RANGE);
        return range != null && range.active;
    }

    /** Adds a word that the API does not show, and returns its number. */
    int addHiddenWord() {
        return words++;
    }

    int words() {
        return words;
    }

    private void add(TranslationUnit unit) {
        int units = 0;
        for (ShaderVariable uniform : unit.declared(Storage.UNIFORM)) {
            if (!uniform.active) {
                continue;
            }
            if (uniform.type.containsSampler()) {
                for (GlType leaf : Scalars.leaves(uniform.type)) {
                    units += leaf.isSampler() ? 1 : 0;
                }
            }
            if (units > ShaderLimits.TEXTURE_UNITS) {
                throw new CompileError("too many samplers: the limit is " + ShaderLimits.TEXTURE_UNITS + " a shader");
            }
            if (!addresses.containsKey(uniform.name)) {
                int[] table = new int[uniform.type.components()];
                layOut(uniform.name, uniform.type, table, 0);
                addresses.put(uniform.name, table);
            }
        }
    }

    private void layOut(String name, ShaderType type, int[] table, int start) {
        int elements = Math.max(type.length(), 1);
        Struct struct = type.struct();
        if (struct != null) {
            for (int i = 0; i < elements; i++) {
                String prefix = type.isArray() ? name + "[" + i + "]." : name + ".";
                for (int field = 0; field < struct.fields().size(); field++) {
                    Struct.Field member = struct.fields().get(field);
                    layOut(
                            prefix + member.name(),
                            member.type(),
                            table,
                            start + i * struct.components() + struct.offset(field));
                }
            }
            return;
        }
        GlType basic = type.basic();
        int first = basic.isSampler() ? samplers.size() : words;
        active.add(new Reflection.Uniform(
                type.isArray() ? name + "[0]" : name, basic, elements, type.isArray(), first, -1, -1, -1, false));
        for (int i = 0; i < type.components(); i++) {
            table[start + i] = first + i;
            if (basic.isSampler()) {
                samplers.add(basic);
            } else {
                words++;
            }
        }
    }

    void bind(TranslationUnit unit, Lowering lowering, ShaderBuilder builder) {
        for (ShaderVariable uniform : unit.declared(Storage.UNIFORM)) {
            if (uniform.active) {
                lowering.bindUniform(uniform, addresses.get(uniform.name), builder::uniform);
            }
        }
    }
}
