package dev.softgl.glsl.link;

import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Node;
import dev.softgl.shader.ShaderBuilder;
import dev.softgl.shader.SystemValue;

/** Connects the built-in variables to the pipeline. */
final class SpecialVariables {
    private SpecialVariables() {}

    static void bindInputs(TranslationUnit unit, Lowering lowering, ShaderBuilder builder) {
        for (ShaderVariable variable : unit.globals) {
            if (variable.special != null && variable.storage != Storage.OUTPUT) {
                lowering.bindInput(variable, input(variable.special, builder));
            }
        }
    }

    private static Node[] input(Special special, ShaderBuilder builder) {
        return switch (special) {
            case VERTEX_ID -> values(builder, SystemValue.VERTEX_ID);
            case INSTANCE_ID -> values(builder, SystemValue.INSTANCE_ID);
            case DRAW_ID -> values(builder, SystemValue.DRAW_ID);
            case FRONT_FACING -> values(builder, SystemValue.FRONT_FACING);
            case POINT_COORD -> values(builder, SystemValue.POINT_S, SystemValue.POINT_T);
            case FRAG_COORD ->
                values(
                        builder,
                        SystemValue.FRAGMENT_X,
                        SystemValue.FRAGMENT_Y,
                        SystemValue.FRAGMENT_Z,
                        SystemValue.FRAGMENT_W);
            default -> {
                Floats near = (Floats) builder.system(SystemValue.DEPTH_NEAR);
                Floats far = (Floats) builder.system(SystemValue.DEPTH_FAR);
                yield new Node[] {near, far, far.minus(near)};
            }
        };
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
