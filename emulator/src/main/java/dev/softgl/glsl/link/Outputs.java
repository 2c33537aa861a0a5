package dev.softgl.glsl.link;

import dev.softgl.command.Limits;
import dev.softgl.glsl.Extension;
import dev.softgl.glsl.Reflection;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.Node;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.List;

/** The colours, the depth and the sample mask that a fragment shader gives. */
final class Outputs {
    private final TranslationUnit fragment;
    private final List<ShaderVariable> colors = new ArrayList<>();

    Outputs(TranslationUnit fragment) {
        this.fragment = fragment;
        for (ShaderVariable variable : fragment.globals) {
            boolean counts = variable.special == null
                    || variable.active
                            && (variable.special == Special.FRAG_COLOR || variable.special == Special.FRAG_DATA);
            if (variable.storage == Storage.OUTPUT && counts) {
                colors.add(variable);
            }
        }
    }

    boolean broadcasts() {
        return (fragment.extensions & Extension.DRAW_BUFFERS.bit()) != 0
                && !colors.isEmpty()
                && colors.get(0).special == Special.FRAG_COLOR;
    }

    List<Reflection.Output> describe() {
        List<Reflection.Output> outputs = new ArrayList<>();
        for (ShaderVariable color : colors) {
            outputs.add(new Reflection.Output(
                    color.name,
                    color.type.basic(),
                    Math.max(color.type.length(), 1),
                    color.type.isArray(),
                    Math.max(color.location, 0),
                    color.secondary));
        }
        return outputs;
    }

    void emit(Lowering lowering, ShaderBuilder builder) {
        for (ShaderVariable color : colors) {
            Node[] values = lowering.read(color);
            int channels = color.type.basic().rows();
            int target = color.secondary ? Limits.SECOND_SOURCE : Math.max(color.location, 0);
            int count = broadcasts() && !color.secondary ? channels * ShaderLimits.DRAW_BUFFERS : values.length;
            for (int i = 0; i < count; i++) {
                builder.setColor(target + i / channels, i % channels, values[i % values.length]);
            }
        }
        ShaderVariable depth = fragment.special(Special.FRAG_DEPTH);
        if (depth != null && depth.active && depth.writes > 0) {
            builder.setDepth((Floats) lowering.read(depth)[0]);
        }
        ShaderVariable mask = fragment.special(Special.SAMPLE_MASK);
        if (mask != null && mask.active && mask.writes > 0) {
            builder.setSampleMask((Ints) lowering.read(mask)[0]);
        }
    }
}
