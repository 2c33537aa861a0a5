package dev.softgl.webgl.internal.program;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.Reflection;
import dev.softgl.webgl.api.WebGLActiveInfo;
import dev.softgl.webgl.api.WebGLUniformLocation;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.ParameterValues;
import java.util.ArrayList;
import java.util.List;

/** Answers questions about the variables of linked programs. */
public final class Introspection {
    private final Programs programs;

    /** A name without its last subscript, and that subscript; -1 if it has none. */
    private record Subscripted(String base, int index) {
        static Subscripted of(String name) {
            int open = name.lastIndexOf('[');
            int digits = name.length() - open - 2;
            if (open <= 0 || !name.endsWith("]") || digits < 1 || digits > 9) {
                return new Subscripted(name, -1);
            }
            int index = 0;
            for (int i = open + 1; i < name.length() - 1; i++) {
                if (name.charAt(i) < '0' || name.charAt(i) > '9') {
                    return new Subscripted(name, -1);
                }
                index = 10 * index + name.charAt(i) - '0';
            }
            return new Subscripted(name.substring(0, open), index);
        }
    }

    public Introspection(Programs programs) {
        this.programs = programs;
    }

    @Entry
    public WebGLActiveInfo getActiveAttrib(GlProgram program, int index) {
        Reflection.Attribute attribute = element(indexed(program).attributes(), index);
        return new WebGLActiveInfo(1, attribute.type().glEnum(), attribute.name());
    }

    @Entry
    public WebGLActiveInfo getActiveUniform(GlProgram program, int index) {
        Reflection.Uniform uniform = element(indexed(program).uniforms(), index);
        return new WebGLActiveInfo(uniform.size(), uniform.type().glEnum(), uniform.name());
    }

    @Entry
    public WebGLActiveInfo getTransformFeedbackVarying(GlProgram program, int index) {
        Reflection.Capture capture = element(programs.linked(program).reflection.captures(), index);
        return new WebGLActiveInfo(capture.size(), capture.type().glEnum(), capture.name());
    }

    @Entry(failure = -1)
    public int getAttribLocation(GlProgram program, String name) {
        for (Reflection.Attribute attribute : named(program, name).reflection.attributes()) {
            if (attribute.name().equals(name)) {
                return attribute.location();
            }
        }
        return -1;
    }

    @Entry(failure = -1)
    public int getFragDataLocation(GlProgram program, String name) {
        Subscripted parts = Subscripted.of(name);
        for (Reflection.Output output : named(program, name).reflection.outputs()) {
            if (output.name().equals(parts.base)
                    && !name.startsWith("gl_")
                    && parts.index < (output.array() ? output.size() : 0)) {
                return output.location() + Math.max(parts.index, 0);
            }
        }
        return -1;
    }

    @Entry
    public WebGLUniformLocation getUniformLocation(GlProgram program, String name) {
        Executable executable = named(program, name);
        Reflection.Uniform uniform = find(executable, name);
        int element = 0;
        if (uniform == null) {
            Subscripted parts = Subscripted.of(name);
            uniform = parts.index < 0 ? null : executable.uniform(parts.base + "[0]");
            element = parts.index;
        }
        boolean located = uniform != null && uniform.block() < 0 && element < uniform.size() && !name.startsWith("gl_");
        return located ? new UniformLocation(executable, uniform, element) : null;
    }

    @Entry
    public Object getUniform(GlProgram program, UniformLocation location) {
        Executable executable = programs.linked(program);
        checkOperation(location.isFrom(executable), "the location is not from the program's last link");
        GlType type = location.type;
        if (type.isSampler()) {
            return executable.samplerUnits[location.offset];
        }
        return type.components() == 1
                ? ParameterValues.scalar(type.base(), executable.words[location.offset])
                : ParameterValues.array(type.base(), executable.words, location.offset, type.components());
    }

    @Entry
    public List<Long> getUniformIndices(GlProgram program, String[] names) {
        Executable executable = programs.checked(program).executable;
        List<Long> indices = new ArrayList<>();
        for (String name : names) {
            programs.checkName(name);
            Reflection.Uniform uniform = executable == null ? null : find(executable, name);
            indices.add(ParameterValues.unsigned(
                    uniform == null
                            ? INVALID_INDEX
                            : executable.reflection.uniforms().indexOf(uniform)));
        }
        return indices;
    }

    @Entry
    public Object getActiveUniforms(GlProgram program, int[] indices, int name) {
        programs.checked(program);
        checkEnum(
                name == UNIFORM_TYPE
                        || name == UNIFORM_SIZE
                        || name >= UNIFORM_BLOCK_INDEX && name <= UNIFORM_IS_ROW_MAJOR,
                "invalid parameter name");
        List<Integer> numbers = new ArrayList<>();
        boolean[] rowMajor = new boolean[indices.length];
        for (int i = 0; i < indices.length; i++) {
            Reflection.Uniform uniform = element(indexed(program).uniforms(), indices[i]);
            rowMajor[i] = uniform.rowMajor();
            numbers.add(
                    switch (name) {
                        case UNIFORM_TYPE -> uniform.type().glEnum();
                        case UNIFORM_SIZE -> uniform.size();
                        case UNIFORM_BLOCK_INDEX -> uniform.block();
                        case UNIFORM_OFFSET -> uniform.block() < 0 ? -1 : uniform.offset();
                        case UNIFORM_ARRAY_STRIDE -> uniform.arrayStride();
                        default -> uniform.matrixStride();
                    });
        }
        return name == UNIFORM_IS_ROW_MAJOR ? rowMajor : numbers;
    }

    @Entry(failure = INVALID_INDEX)
    public int getUniformBlockIndex(GlProgram program, String name) {
        List<Reflection.Block> blocks = named(program, name).reflection.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            if (blocks.get(i).name().equals(name) || blocks.get(i).name().equals(name + "[0]")) {
                return i;
            }
        }
        return INVALID_INDEX;
    }

    @Entry
    public String getActiveUniformBlockName(GlProgram program, int index) {
        return element(programs.linked(program).reflection.blocks(), index).name();
    }

    @Entry
    public Object getActiveUniformBlockParameter(GlProgram program, int index, int name) {
        Executable executable = programs.linked(program);
        Reflection.Block block = element(executable.reflection.blocks(), index);
        return switch (name) {
            case UNIFORM_BLOCK_BINDING -> executable.blockBindings[index];
            case UNIFORM_BLOCK_DATA_SIZE -> block.bytes();
            case UNIFORM_BLOCK_ACTIVE_UNIFORMS -> block.uniforms().length;
            case UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES ->
                ParameterValues.array(BaseType.UINT, block.uniforms(), 0, block.uniforms().length);
            case UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER -> block.inVertex();
            case UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER -> block.inFragment();
            default -> throw ParameterValues.unknownName();
        };
    }

    /** An array answers to its name with or without {@code [0]}. */
    private static Reflection.Uniform find(Executable executable, String name) {
        Reflection.Uniform exact = executable.uniform(name);
        return exact != null ? exact : executable.uniform(name + "[0]");
    }

    private Executable named(GlProgram program, String name) {
        programs.checked(program);
        programs.checkName(name);
        return programs.linked(program);
    }

    /** For a question by index: a program that is not linked has no variables, so every index is out of range. */
    private Reflection indexed(GlProgram program) {
        checkValue(programs.checked(program).executable != null, "the program is not linked, so it has no variables");
        return program.executable.reflection;
    }

    private static <T> T element(List<T> list, int index) {
        checkValue(index >= 0 && index < list.size(), "the index is out of range");
        return list.get(index);
    }
}
