package dev.softgl.glsl.link;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.LinkOptions;
import dev.softgl.glsl.Reflection;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.Precision;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Node;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.List;

/** The outputs that transform feedback records (OpenGL ES 3.0, section 2.12.8). */
final class Captures {
    private record Source(ShaderVariable variable, int first, int count) {}

    final List<Reflection.Capture> active = new ArrayList<>();

    private final List<Source> sources = new ArrayList<>();

    Captures(TranslationUnit vertex, LinkOptions options) {
        boolean separate = options.separateCaptures();
        int words = 0;
        for (String name : options.captures()) {
            Source source = find(vertex, name);
            for (Source other : sources) {
                if (other.variable.name.equals(source.variable.name)
                        && other.first < source.first + source.count
                        && source.first < other.first + other.count) {
                    throw new CompileError("transform feedback varying '" + name + "' is named twice");
                }
            }
            boolean fits = separate
                    ? source.count <= ShaderLimits.SEPARATE_CAPTURE_COMPONENTS
                            && sources.size() < ShaderLimits.SEPARATE_CAPTURES
                    : words + source.count <= ShaderLimits.INTERLEAVED_CAPTURE_COMPONENTS;
            if (!fits) {
                throw new CompileError("transform feedback varying '" + name + "' exceeds the limit on components");
            }
            GlType type = source.variable.type.basic();
            active.add(new Reflection.Capture(
                    name, type, source.count / type.components(), separate ? sources.size() : 0, separate ? 0 : words));
            sources.add(source);
            words += source.count;
        }
    }

    private static Source find(TranslationUnit vertex, String name) {
        List<ShaderVariable> outputs = new ArrayList<>(vertex.globals);
        outputs.add(unwritten("gl_Position", GlType.VEC4, Special.POSITION));
        outputs.add(unwritten("gl_PointSize", GlType.FLOAT_SCALAR, Special.POINT_SIZE));
        for (ShaderVariable output : outputs) {
            if (output.storage != Storage.OUTPUT || output.type.struct() != null || !name.startsWith(output.name)) {
                continue;
            }
            if (name.equals(output.name)) {
                return new Source(output, 0, output.type.components());
            }
            int size = output.type.basic().components();
            for (int i = 0; i < output.type.length(); i++) {
                if (name.equals(output.name + "[" + i + "]")) {
                    return new Source(output, i * size, size);
                }
            }
        }
        throw new CompileError("transform feedback varying '" + name + "' is no output of the vertex shader");
    }

    /** Stands in for a built-in output that the shader never names. */
    private static ShaderVariable unwritten(String name, GlType type, Special special) {
        ShaderVariable variable = new ShaderVariable(name, ShaderType.of(type), Storage.OUTPUT, Precision.HIGH, 0);
        variable.special = special;
        return variable;
    }

    List<ShaderVariable> variables() {
        List<ShaderVariable> variables = new ArrayList<>();
        for (Source source : sources) {
            if (!variables.contains(source.variable)) {
                variables.add(source.variable);
            }
        }
        return variables;
    }

    void emit(Lowering lowering, ShaderBuilder builder) {
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            Reflection.Capture capture = active.get(i);
            Node[] values = lowering.read(source.variable);
            for (int word = 0; word < source.count; word++) {
                Node value = values[source.first + word];
                Node bits = value instanceof Floats number ? lowering.visibleBits(number) : value;
                builder.setCapture(capture.buffer(), capture.wordOffset() + word, bits);
            }
        }
    }
}
