package dev.softgl.glsl.link;

import dev.softgl.glsl.Reflection;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.shader.ShaderBuilder;
import dev.softgl.shader.SystemValue;

/** Connects the built-in variables to the pipeline. */
final class SpecialVariables {
    private SpecialVariables() {}

    static Reflection.Repeats repeats(TranslationUnit vertex, TranslationUnit fragment, Uniforms uniforms) {
        boolean asksForView = vertex.special(Special.VIEW_ID) != null || fragment.special(Special.VIEW_ID) != null;
        boolean perSample = false;
        for (ShaderVariable variable : fragment.globals) {
            perSample |= variable.used
                    && (variable.perSample
                            || variable.special == Special.SAMPLE_ID
                            || variable.special == Special.SAMPLE_POSITION);
        }
        return new Reflection.Repeats(
                vertex.views, asksForView ? uniforms.addHiddenWord() : -1, perSample ? uniforms.addHiddenWord() : -1);
    }

    /** From the pixel's centre to the sample that is being shaded. */
    static Floats sampleOffset(int axis, Reflection.Repeats repeats, ShaderBuilder builder) {
        return (Floats) builder.system(
                axis == 0 ? SystemValue.SAMPLE_X : SystemValue.SAMPLE_Y, word(builder, repeats.sampleWord()));
    }

    /** Distances are left to {@link VaryingSlots}. */
    static void bindInputs(TranslationUnit unit, Reflection.Repeats repeats, Lowering lowering, ShaderBuilder builder) {
        for (ShaderVariable variable : unit.globals) {
            if (variable.special != null && variable.storage != Storage.OUTPUT && !variable.special.isDistance()) {
                lowering.bindInput(variable, input(variable.special, repeats, builder));
            }
        }
    }

    private static Node[] input(Special special, Reflection.Repeats repeats, ShaderBuilder builder) {
        return switch (special) {
            case VERTEX_ID -> values(builder, SystemValue.VERTEX_ID);
            case INSTANCE_ID -> values(builder, SystemValue.INSTANCE_ID);
            case DRAW_ID -> values(builder, SystemValue.DRAW_ID);
            case VIEW_ID -> new Node[] {word(builder, repeats.viewWord())};
            case SAMPLE_ID -> new Node[] {word(builder, repeats.sampleWord())};
            case SAMPLE_POSITION ->
                new Node[] {
                    sampleOffset(0, repeats, builder).plus(0.5f),
                    sampleOffset(1, repeats, builder).plus(0.5f)
                };
            case SAMPLE_COUNT -> values(builder, SystemValue.SAMPLE_COUNT);
            case SAMPLE_MASK_IN -> values(builder, SystemValue.COVERAGE);
            case FRONT_FACING -> values(builder, SystemValue.FRONT_FACING);
            case POINT_COORD -> values(builder, SystemValue.POINT_S, SystemValue.POINT_T);
            case FRAG_COORD -> fragCoord(repeats, builder);
            default -> {
                Floats near = (Floats) builder.system(SystemValue.DEPTH_NEAR);
                Floats far = (Floats) builder.system(SystemValue.DEPTH_FAR);
                yield new Node[] {near, far, far.minus(near)};
            }
        };
    }

    private static Node[] fragCoord(Reflection.Repeats repeats, ShaderBuilder builder) {
        Node[] place = values(
                builder,
                SystemValue.FRAGMENT_X,
                SystemValue.FRAGMENT_Y,
                SystemValue.FRAGMENT_Z,
                SystemValue.FRAGMENT_W);
        for (int axis = 0; axis < 2 && repeats.sampleWord() >= 0; axis++) {
            place[axis] = ((Floats) place[axis]).plus(sampleOffset(axis, repeats, builder));
        }
        return place;
    }

    private static Node word(ShaderBuilder builder, int word) {
        return builder.uniform(Type.INT, word, builder.of(0));
    }

    private static Node[] values(ShaderBuilder builder, SystemValue... sources) {
        Node[] values = new Node[sources.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = builder.system(sources[i]);
        }
        return values;
    }

    static void emitVertexOutputs(TranslationUnit vertex, Lowering lowering, ShaderBuilder builder) {
        ShaderVariable position = vertex.special(Special.POSITION);
        for (int i = 0; i < 4; i++) {
            builder.setPosition(i, position == null ? builder.of(0f) : (Floats) lowering.read(position)[i]);
        }
        ShaderVariable size = vertex.special(Special.POINT_SIZE);
        builder.setPointSize(size == null ? builder.of(1f) : (Floats) lowering.read(size)[0]);
    }
}
