package dev.softgl.glsl.check;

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
        Packing packing = new Packing();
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
        ShaderVariable color = unit.special(Special.FRAG_COLOR);
        ShaderVariable data = unit.special(Special.FRAG_DATA);
        if (color != null && color.used && data != null && data.used) {
            throw new CompileError(data.line, data.name, "cannot use both gl_FragData and gl_FragColor");
        }
        List<ShaderVariable> outputs = unit.declared(Storage.OUTPUT);
        int taken = 0;
        for (ShaderVariable output : outputs) {
            if (output.location < 0 && outputs.size() > 1) {
                throw new CompileError(output.line, output.name, "each of several outputs needs a location");
            }
            int first = Math.max(output.location, 0);
            int count = Math.max(output.type.length(), 1);
            if (count > ShaderLimits.DRAW_BUFFERS - first) {
                throw new CompileError(output.line, output.name, "the output lies beyond MAX_DRAW_BUFFERS");
            }
            int locations = (1 << count) - 1 << first;
            if ((taken & locations) != 0) {
                throw new CompileError(output.line, output.name, "another output has that location");
            }
            taken |= locations;
        }
    }
}
