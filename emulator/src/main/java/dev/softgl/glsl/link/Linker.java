package dev.softgl.glsl.link;

import dev.softgl.glsl.BaseType;
import dev.softgl.glsl.GlType;
import dev.softgl.glsl.LinkOptions;
import dev.softgl.glsl.Reflection;
import dev.softgl.glsl.ShaderStage;
import dev.softgl.glsl.lower.Lowering;
import dev.softgl.glsl.lower.Probe;
import dev.softgl.glsl.text.CompileError;
import dev.softgl.glsl.tree.ShaderVariable;
import dev.softgl.glsl.tree.Special;
import dev.softgl.glsl.tree.TranslationUnit;
import dev.softgl.kernel.Routine;
import dev.softgl.shader.ProgramCode;
import dev.softgl.shader.Sampler;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.List;

/** Links a program. The fragment shader is lowered first, as it decides which varyings the vertex shader computes. */
public final class Linker {
    private final TranslationUnit vertex;
    private final TranslationUnit fragment;
    private final LinkOptions options;
    private final boolean optimizing;
    private final Attributes attributes;
    private final VaryingSlots varyings;
    private final Captures captures;
    private final Uniforms uniforms;
    private final UniformBlocks blocks;
    private final Outputs outputs;
    private final Reflection.Repeats repeats;

    /** What the front may ask of a program, the code for the renderer, and which component each varying slot has. */
    public record Linked(Reflection reflection, int[] code, List<Integer> varyings) {}

    private Linker(TranslationUnit vertex, TranslationUnit fragment, LinkOptions options, boolean optimizing) {
        this.vertex = vertex;
        this.fragment = fragment;
        this.options = options;
        this.optimizing = optimizing;
        attributes = new Attributes(vertex, options.attributeLocations());
        captures = new Captures(vertex, options);
        varyings = new VaryingSlots(vertex, fragment, captures.variables());
        uniforms = new Uniforms(vertex, fragment);
        blocks = new UniformBlocks(vertex, fragment, uniforms.active);
        outputs = new Outputs(fragment);
        repeats = SpecialVariables.repeats(vertex, fragment, uniforms);
    }

    /** There is a probe for each stage. */
    public static Linked link(
            TranslationUnit vertex,
            TranslationUnit fragment,
            LinkOptions options,
            boolean optimizing,
            Probe... probes) {
        if (vertex.version != fragment.version) {
            throw new CompileError("the shaders are written in different versions of the language");
        }
        return new Linker(vertex, fragment, options, optimizing).program(probes);
    }

    private Linked program(Probe[] probes) {
        Routine fragmentRoutine = lowerFragment(probes[ShaderStage.FRAGMENT.ordinal()]);
        Routine vertexRoutine = lowerVertex(probes[ShaderStage.VERTEX.ordinal()]);
        List<Sampler> samplers = new ArrayList<>();
        for (GlType type : uniforms.samplers) {
            samplers.add(new Sampler(shape(type), type.isShadow(), type.base() != BaseType.FLOAT));
        }
        ProgramCode code =
                new ProgramCode(vertexRoutine, fragmentRoutine, uniforms.words(), varyings.interpolations(), samplers);
        ShaderVariable drawId = vertex.special(Special.DRAW_ID);
        Reflection reflection = new Reflection(
                attributes.active,
                uniforms.active,
                uniforms.words(),
                uniforms.samplers,
                blocks.active,
                outputs.describe(),
                outputs.broadcasts(),
                captures.active,
                drawId != null && drawId.active,
                repeats);
        return new Linked(reflection, code.toWords(), varyings.kept);
    }

    private Routine lowerFragment(Probe probe) {
        ShaderBuilder builder = new ShaderBuilder(optimizing);
        Lowering lowering = start(fragment, builder, probe);
        varyings.bindInputs(repeats, lowering, builder);
        lowering.run(fragment);
        outputs.emit(lowering, builder);
        Routine routine = lowering.finish();
        varyings.keepThoseRead(routine);
        return routine;
    }

    private Routine lowerVertex(Probe probe) {
        ShaderBuilder builder = new ShaderBuilder(optimizing);
        Lowering lowering = start(vertex, builder, probe);
        attributes.bind(lowering, builder);
        lowering.run(vertex);
        SpecialVariables.emitVertexOutputs(vertex, lowering, builder);
        varyings.emit(lowering, builder);
        captures.emit(lowering, builder);
        return lowering.finish();
    }

    private Lowering start(TranslationUnit unit, ShaderBuilder builder, Probe probe) {
        Lowering lowering = new Lowering(builder, uniforms.samplers, options.mobilePrecision(), probe);
        SpecialVariables.bindInputs(unit, repeats, lowering, builder);
        uniforms.bind(unit, lowering, builder);
        blocks.bind(unit, lowering, builder);
        return lowering;
    }

    private static Sampler.Shape shape(GlType sampler) {
        return switch (sampler.shape()) {
            case TEXTURE_2D -> Sampler.Shape.FLAT;
            case CUBE -> Sampler.Shape.CUBE;
            case TEXTURE_3D -> Sampler.Shape.VOLUME;
            case ARRAY_2D -> Sampler.Shape.ARRAY;
        };
    }
}
