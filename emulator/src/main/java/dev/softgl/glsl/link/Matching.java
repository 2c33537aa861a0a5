package dev.softgl.glsl.link;

import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Struct;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compares declarations of the two shaders, whose structures are alike rather than the same. */
final class Matching {
    private Matching() {}

    static Map<String, ShaderVariable> byName(List<ShaderVariable> variables) {
        Map<String, ShaderVariable> map = new HashMap<>();
        for (ShaderVariable variable : variables) {
            map.put(variable.name, variable);
        }
        return map;
    }

    /** {@code what} names the declaration for the log, as in "uniform 'lights'". */
    static void requireAlike(String what, ShaderType a, ShaderType b, boolean precisions) {
        require(what, "type", a.basic() == b.basic() && a.length() == b.length());
        if (a.struct() == null) {
            return;
        }
        List<Struct.Field> first = a.struct().fields();
        List<Struct.Field> second = b.struct().fields();
        require(what, "structure", a.struct().name().equals(b.struct().name()) && first.size() == second.size());
        for (int i = 0; i < first.size(); i++) {
            Struct.Field field = first.get(i);
            Struct.Field other = second.get(i);
            require(what, "member names", field.name().equals(other.name()));
            require(what, "precision", !precisions || field.precision() == other.precision());
            require(what, "matrix layout", field.rowMajor() == other.rowMajor());
            requireAlike(what, field.type(), other.type(), precisions);
        }
    }

    static void require(String what, String aspect, boolean same) {
        if (!same) {
            throw new CompileError("the vertex and fragment shaders differ in the " + aspect + " of " + what);
        }
    }
}
