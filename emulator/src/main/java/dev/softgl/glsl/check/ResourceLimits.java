package dev.softgl.glsl.check;

import dev.softgl.command.Limits;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.ShaderStage;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import java.util.List;

/** Checks that a whole shader's uniforms and colour outputs fit. */
public final class ResourceLimits {
    private ResourceLimits() {}

    public static void check(TranslationUnit unit) {
        PackingGrid packing = new PackingGrid();
        ShaderVariable last = null;
        for (ShaderVariable uniform : unit.declared(Storage.UNIFORM)) {
            if (uniform.used) {
                packing.add(uniform.type);
                last = uniform;
            }
        }
        if (!packing.fits(ShaderLimits.UNIFORM_VECTORS)) {
            throw new CompileError(
                    last.line,
                    last.name,
                    "too many uniforms: the limit is " + ShaderLimits.UNIFORM_VECTORS + " vectors");
        }
        if (unit.stage == ShaderStage.FRAGMENT) {
            checkOutputs(unit);
        }
    }

    private static void checkOutputs(TranslationUnit unit) {
        ShaderVariable color = null;
        ShaderVariable data = null;
        for (ShaderVariable variable : unit.globals) {
            color = variable.used && variable.special == Special.FRAG_COLOR ? variable : color;
            data = variable.used && variable.special == Special.FRAG_DATA ? variable : data;
        }
        if (color != null && data != null) {
            throw new CompileError(data.line, data.name, "cannot use both " + data.name + " and " + color.name);
        }
        List<ShaderVariable> outputs = unit.declared(Storage.OUTPUT);
        int taken = 0;
        for (ShaderVariable output : outputs) {
            if (output.location < 0 && outputs.size() > 1) {
                throw new CompileError(output.line, output.name, "each of several outputs needs a location");
            }
            int first = Math.max(output.location, 0);
            int count = Math.max(output.type.length(), 1);
            int limit = output.secondary ? ShaderLimits.DUAL_SOURCE_DRAW_BUFFERS : ShaderLimits.DRAW_BUFFERS;
            if (count > limit - first) {
                throw new CompileError(
                        output.line,
                        output.name,
                        "the output lies beyond "
                                + (output.secondary ? "MAX_DUAL_SOURCE_DRAW_BUFFERS" : "MAX_DRAW_BUFFERS"));
            }
            int locations = (1 << count) - 1 << (output.secondary ? Limits.SECOND_SOURCE : first);
            if ((taken & locations) != 0) {
                throw new CompileError(output.line, output.name, "another output has that location");
            }
            taken |= locations;
        }
    }
}
