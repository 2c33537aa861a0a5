package dev.softgl.glsl.tree;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A structure, or the members of a uniform block. */
public final class Struct implements Symbol {
    /** {@code rowMajor} is for the members of a uniform block. */
    public record Field(String name, ShaderType type, Precision precision, boolean rowMajor) {}

    private final String name;
    private final List<Field> fields;
    private final Map<String, Integer> indices = new HashMap<>();
    private final int[] offsets;
    private int depth = 1;
    private boolean containsArray;
    private boolean containsSampler;

    /** The name is empty if the declaration gave none. */
    public Struct(String name, List<Field> fields) {
        this.name = name;
        this.fields = fields;
        offsets = new int[fields.size() + 1];
        for (int i = 0; i < fields.size(); i++) {
            ShaderType type = fields.get(i).type();
            indices.put(fields.get(i).name(), i);
            offsets[i + 1] = offsets[i] + type.components();
            depth = Math.max(depth, type.struct() == null ? 1 : type.struct().depth + 1);
            containsArray |= type.containsArray();
            containsSampler |= type.containsSampler();
        }
    }

    public String name() {
        return name;
    }

    public List<Field> fields() {
        return fields;
    }

    /** -1 if it has no such field. */
    public int indexOf(String field) {
        Integer index = indices.get(field);
        return index == null ? -1 : index;
    }

    /** How many components come before a field. */
    public int offset(int field) {
        return offsets[field];
    }

    public int components() {
        return offsets[fields.size()];
    }

    /** 1 if no field is a structure. */
    public int depth() {
        return depth;
    }

    public boolean containsArray() {
        return containsArray;
    }

    public boolean containsSampler() {
        return containsSampler;
    }
}
