package dev.softgl.glsl.link;

import dev.softgl.glsl.GlType;
import dev.softgl.glsl.Reflection;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.lower.Scalars;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.Storage;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Node;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each attribute its location: from its layout qualifier, else from the application, else the lowest free. */
final class Attributes {
    final List<Reflection.Attribute> active = new ArrayList<>();

    private final List<ShaderVariable> declared;
    private final Map<ShaderVariable, Integer> locations = new HashMap<>();
    private int taken;

    Attributes(TranslationUnit vertex, Map<String, Integer> bindings) {
        declared = vertex.declared(Storage.INPUT);
        // GLSL ES 3.00, section 12.46: there even attributes that are not active may not alias.
        boolean countsInactive = vertex.version == 300;
        for (ShaderVariable attribute : declared) {
            int location = attribute.location >= 0 ? attribute.location : bindings.getOrDefault(attribute.name, -1);
            if (location >= 0 && (attribute.active || countsInactive) && !take(attribute, location)) {
                throw new CompileError("attribute '" + attribute.name + "' at location " + location
                        + " overlaps another or lies beyond MAX_VERTEX_ATTRIBS");
            }
        }
        for (ShaderVariable attribute : declared) {
            if (attribute.active) {
                placeAnywhere(attribute);
                active.add(new Reflection.Attribute(attribute.name, attribute.type.basic(), locations.get(attribute)));
            }
        }
        for (ShaderVariable variable : vertex.globals) {
            if (variable.active && (variable.special == Special.VERTEX_ID || variable.special == Special.INSTANCE_ID)) {
                active.add(new Reflection.Attribute(variable.name, GlType.INT_SCALAR, -1));
            }
        }
    }

    private void placeAnywhere(ShaderVariable attribute) {
        for (int location = 0; !locations.containsKey(attribute) && !take(attribute, location); location++) {
            if (location == ShaderLimits.VERTEX_ATTRIBUTES) {
                throw new CompileError("too many attributes: no room for '" + attribute.name + "'");
            }
        }
    }

    private boolean take(ShaderVariable attribute, int location) {
        int columns = attribute.type.basic().columns();
        int wanted = (1 << columns) - 1 << location;
        if (location > ShaderLimits.VERTEX_ATTRIBUTES - columns || (taken & wanted) != 0) {
            return false;
        }
        taken |= wanted;
        locations.put(attribute, location);
        return true;
    }

    void bind(Lowering lowering, ShaderBuilder builder) {
        for (ShaderVariable attribute : declared) {
            if (attribute.active) {
                GlType type = attribute.type.basic();
                Node[] values = new Node[type.components()];
                for (int i = 0; i < values.length; i++) {
                    int location = locations.get(attribute) + i / type.rows();
                    values[i] = builder.attribute(Scalars.kernelType(type), location, i % type.rows());
                }
                lowering.bindInput(attribute, values);
            }
        }
    }
}
