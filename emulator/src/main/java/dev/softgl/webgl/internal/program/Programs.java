package dev.softgl.webgl.internal.program;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.ParallelShaderCompile.COMPLETION_STATUS_KHR;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.Limits;
import dev.softgl.glsl.Build;
import dev.softgl.glsl.Compilation;
import dev.softgl.glsl.LinkOptions;
import dev.softgl.glsl.LinkedProgram;
import dev.softgl.glsl.ShaderLimits;
import dev.softgl.glsl.ShaderStage;
import dev.softgl.webgl.api.WebGLShader;
import dev.softgl.webgl.internal.buffer.TransformFeedbacks;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Feature;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.core.ParameterValues;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;

/** Builds, links and selects programs. */
public final class Programs {
    public GlProgram current;
    /** That of the current program; null if there is none, or its last link failed. */
    public Executable executable;

    private final Core core;
    private final TransformFeedbacks transformFeedbacks;

    public Programs(Core core, TransformFeedbacks transformFeedbacks) {
        this.core = core;
        this.transformFeedbacks = transformFeedbacks;
    }

    static boolean isReserved(String name) {
        return name.startsWith("webgl_") || name.startsWith("_webgl_");
    }

    /** For a call that needs the result of the last link. */
    GlProgram checked(GlProgram program) {
        finishLink(existing(program));
        return program;
    }

    private GlProgram existing(GlProgram program) {
        program.lifetime().checkNotDestroyed(core);
        return program;
    }

    Executable linked(GlProgram program) {
        checkOperation(checked(program).executable != null, "the program is not linked");
        return program.executable;
    }

    /** WebGL 1, "Characters Outside the GLSL Source Character Set" and "Maximum Uniform and Attribute Location Lengths". */
    void checkName(String name) {
        checkValue(name.length() <= (core.webgl2 ? 1024 : 256), "the name is too long");
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            boolean printable = letter >= ' ' && letter <= '~' && "\"$'@\\`".indexOf(letter) < 0;
            checkValue(printable || letter >= '\t' && letter <= '\r', "the name has a character that GLSL lacks");
        }
    }

    @Entry
    public void deleteProgram(GlProgram program) {
        if (Lifetime.isDeletable(core, program)) {
            program.lifetime().delete();
        }
    }

    @Entry
    public boolean isProgram(GlProgram program) {
        return program != null
                && program.lifetime().owner == core
                && !program.lifetime().isDestroyed();
    }

    @Entry
    public void attachShader(GlProgram program, GlShader shader) {
        GlShader[] shaders = existing(program).shaders;
        shader.lifetime().checkNotDestroyed(core);
        checkOperation(shaders[shader.stage.ordinal()] == null, "a shader of that type is already attached");
        shaders[shader.stage.ordinal()] = Lifetime.swap(null, shader);
    }

    @Entry
    public void detachShader(GlProgram program, GlShader shader) {
        GlShader[] shaders = existing(program).shaders;
        shader.lifetime().checkNotDestroyed(core);
        checkOperation(shaders[shader.stage.ordinal()] == shader, "the shader is not attached");
        shaders[shader.stage.ordinal()] = Lifetime.swap(shader, null);
    }

    @Entry
    public List<WebGLShader> getAttachedShaders(GlProgram program) {
        List<WebGLShader> attached = new ArrayList<>();
        for (GlShader shader : existing(program).shaders) {
            if (shader != null) {
                attached.add(shader);
            }
        }
        return attached;
    }

    @Entry
    public void bindAttribLocation(GlProgram program, int index, String name) {
        existing(program);
        checkName(name);
        checkValue(index >= 0 && index < Limits.ATTRIBUTES, "no such attribute");
        checkOperation(!isReserved(name) && !name.startsWith("gl_"), "the name has a reserved prefix");
        program.attributeLocations.put(name, index);
    }

    @Entry
    public void transformFeedbackVaryings(GlProgram program, String[] varyings, int mode) {
        existing(program);
        checkEnum(mode == INTERLEAVED_ATTRIBS || mode == SEPARATE_ATTRIBS, "invalid buffer mode");
        checkValue(
                mode == INTERLEAVED_ATTRIBS || varyings.length <= ShaderLimits.SEPARATE_CAPTURES,
                "too many separate varyings");
        program.captures = new ArrayList<>(Arrays.asList(varyings));
        program.captureMode = mode;
    }

    @Entry
    public void linkProgram(GlProgram program) {
        checkOperation(existing(program).capturing == 0, "transform feedback is capturing from the program");
        LinkOptions options = new LinkOptions(
                new HashMap<>(program.attributeLocations),
                program.captures,
                program.captureMode == SEPARATE_ATTRIBS,
                core.mobilePrecision);
        Build build = new Build(
                compilation(program, ShaderStage.VERTEX), compilation(program, ShaderStage.FRAGMENT), options);
        program.dropExecutable();
        program.validated = false;
        program.pending = new PendingLink(build, program.captureMode);
        if (core.backgroundCompiler() == null || program == current || !build.isLong()) {
            finishLink(program);
        }
        if (program == current) {
            install();
        }
    }

    private void finishLink(GlProgram program) {
        PendingLink pending = program.pending;
        if (pending != null) {
            program.pending = null;
            LinkedProgram linked = pending.result();
            program.executable = linked.succeeded() ? new Executable(core, linked, pending.captureMode) : null;
            if (linked.succeeded() && core.hasChecks()) {
                Build build = pending.build;
                program.executable.announcement = () -> core.monitor()
                        .programComes(
                                build.vertex().compiled(), build.fragment().compiled(), build.options(), linked);
            }
            program.log = linked.log();
        }
    }

    @Entry
    public void useProgram(GlProgram program) {
        Lifetime.checkUsable(core, program);
        checkOperation(program == null || checked(program).executable != null, "the program is not linked");
        checkOperation(!transformFeedbacks.current.isCapturing(), "transform feedback is active and not paused");
        if (program != current) {
            current = Lifetime.swap(current, program);
            install();
        }
    }

    @Entry
    public void validateProgram(GlProgram program) {
        boolean linked = checked(program).executable != null;
        program.validated = linked && !program.executable.hasSamplerConflict();
        if (linked) {
            program.log = program.validated ? "" : "Samplers of different types use the same texture unit.\n";
        }
    }

    @Entry
    public String getProgramInfoLog(GlProgram program) {
        return checked(program).log;
    }

    @Entry
    public Object getProgramParameter(GlProgram program, int name) {
        if (name == COMPLETION_STATUS_KHR && core.has(Feature.PARALLEL_COMPILE)) {

            return existing(program).pending == null || program.pending.poll(core.backgroundCompiler());
        }
        Executable linked = checked(program).executable;
        boolean none = linked == null;
        return switch (name) {
            case DELETE_STATUS -> program.lifetime().deleted;
            case LINK_STATUS -> !none;
            case VALIDATE_STATUS -> program.validated;
            case ATTACHED_SHADERS -> getAttachedShaders(program).size();
            case ACTIVE_ATTRIBUTES -> none ? 0 : linked.reflection.attributes().size();
            case ACTIVE_UNIFORMS -> none ? 0 : linked.reflection.uniforms().size();
            case ACTIVE_UNIFORM_BLOCKS -> ParameterValues.when(core.webgl2, none ? 0 : linked.blockBindings.length);
            case TRANSFORM_FEEDBACK_VARYINGS ->
                ParameterValues.when(
                        core.webgl2, none ? 0 : linked.reflection.captures().size());
            case TRANSFORM_FEEDBACK_BUFFER_MODE ->
                ParameterValues.when(core.webgl2, none ? INTERLEAVED_ATTRIBS : linked.captureMode);
            default -> throw ParameterValues.unknownName();
        };
    }

    @Entry
    public void uniformBlockBinding(GlProgram program, int block, int binding) {
        Executable linked = checked(program).executable;
        checkValue(linked != null && block >= 0 && block < linked.blockBindings.length, "no such uniform block");
        checkValue(binding >= 0 && binding < Limits.UNIFORM_BLOCKS, "no such binding point");
        linked.blockBindings[block] = binding;
        core.changes.blocksChanged();
    }

    private void install() {
        executable = current == null ? null : current.executable;
        core.changes.programChanged();
    }

    private static Compilation compilation(GlProgram program, ShaderStage stage) {
        GlShader shader = program.shaders[stage.ordinal()];
        return shader == null ? null : shader.compilation;
    }
}
