package dev.softgl.render;

import static dev.softgl.pipeline.layout.TextureRecord.*;

import dev.softgl.command.SamplerState;
import dev.softgl.format.PixelFormat;
import dev.softgl.memory.Digest;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.render.reuse.Repetition;
import dev.softgl.render.reuse.Survey;
import dev.softgl.shader.Sampler;

/** A texture at one of a program's samplers: its key, and its record in the open pass. */
final class BoundTexture {
    final TextureKey key;

    private final PipelineState.Texture texture;
    private final Sampler sampler;
    private final Surface[] surfaces;
    private final int faces;
    private Pass describedIn;
    private int record;

    BoundTexture(PipelineState.Texture texture, Sampler sampler, Resources resources) {
        this.texture = texture;
        this.sampler = sampler;
        faces = sampler.shape() == Sampler.Shape.CUBE ? 6 : 1;
        surfaces = new Surface[texture.surfaces().length];
        for (int i = 0; i < surfaces.length; i++) {
            surfaces[i] = resources.surface(texture.surfaces()[i]);
        }
        key = surfaces.length == 0
                ? TextureKey.incomplete(sampler)
                : TextureKey.of(
                        sampler,
                        surfaces[0].layout,
                        surfaces[0].format != PixelFormat.DEPTH32F,
                        surfaces.length / faces,
                        texture.sampler());
    }

    boolean isOf(PipelineState.Texture other, Sampler otherSampler) {
        return texture == other && (sampler == otherSampler || sampler.equals(otherSampler));
    }

    /** Puts whatever writes its surfaces before the pass that is to sample them. */
    void settle(Timeline timeline, Aprons aprons) {
        for (Surface surface : surfaces) {
            timeline.precede(surface, false);
        }
        for (int first = 0; key.readsApron() && first < surfaces.length; first += faces) {
            if (faces == 1) {
                aprons.wrapAround(surfaces[first]);
            } else {
                aprons.joinFaces(surfaces, first);
            }
        }
    }

    /** Returns the address of its record. */
    int describe(Timeline timeline, Pass pass, Memory memory) {
        if (describedIn == pass || surfaces.length == 0) {
            return record;
        }
        int levels = surfaces.length / faces;
        SamplerState state = texture.sampler();
        record = pass.allocate(LEVELS + (levels + 1) * LEVEL_BYTES);
        describedIn = pass;
        for (int i = 0; i < 4; i++) {
            memory.putFloat(record + SIZES + 4 * i, i < 2 ? surfaces[0].width : surfaces[0].height);
        }
        memory.putFloat(record + BASE_DEPTH, surfaces[0].layers);
        memory.putFloat(record + MIN_LOD, state.minLod());
        memory.putFloat(record + MAX_LOD, state.maxLod());
        memory.putFloat(record + LAST_LEVEL, levels - 1);
        memory.putFloat(record + ANISOTROPY, state.anisotropy());
        memory.putInt(record + LEVEL_COUNT, levels);
        memory.putInt(record + REACH, Repetition.SPARE_REACH);
        for (int level = 0; level <= levels; level++) {
            describeLevel(memory, record + LEVELS + level * LEVEL_BYTES, Math.min(level, levels - 1) * faces);
        }
        for (Surface surface : surfaces) {
            timeline.use(pass.work, surface, false);
            surface.lastSampling = pass.work;
        }
        return record;
    }

    /** Whether draws to a target should note which part of it they read. */
    boolean isWatchedFor(Surface target) {
        return canBeWatched() && target.history.watches(surfaces[0].history);
    }

    /** Whether it has changed since the pass last ran, and could be watched. */
    boolean isNewTo(Repetition repetition) {
        return canBeWatched() && repetition.couldWatch(surfaces[0].bytes, surfaces[0].version);
    }

    /**
     * Once it is described, adds all that a lookup's result depends on beyond its kernel. If the kernel notes its reach,
     * the tile's check sees to the texels instead.
     */
    void digest(Timeline timeline, Repetition repetition, Memory memory, boolean watched, Digest digest) {
        if (surfaces.length == 0) {
            return;
        }
        Survey survey = surfaces[0].history.survey;
        int reach = Repetition.SPARE_REACH;
        if (watched || repetition.wantsSurveys() && isNewTo(repetition)) {
            timeline.survey(surfaces[0]);
        }
        if (watched) {
            reach = repetition.watch(survey);
            memory.putInt(record + REACH, reach);
        }
        digest.add(memory, record, REACH).add(reach);
        for (Surface surface : surfaces) {
            digest.add(reach == Repetition.SPARE_REACH ? surface.version : surface.block);
        }
    }

    private boolean canBeWatched() {
        return surfaces.length == 1 && key.canBeWatched();
    }

    private void describeLevel(Memory memory, int level, int first) {
        Surface surface = surfaces[first];
        for (int face = 0; face < faces; face++) {
            memory.putInt(level + CORNERS + 4 * face, surfaces[first + face].address(-1, -1, 0));
        }
        memory.putInt(level + STEPS, surface.rowBytes / surface.layout.bytes() << 16 | 1);
        memory.putInt(level + ROW_BYTES, surface.rowBytes);
        memory.putInt(level + LAYER_BYTES, surface.planeBytes);
        for (int axis = 0; axis < 3; axis++) {
            int size = axis == 0 ? surface.width : axis == 1 ? surface.height : surface.layers;
            memory.putInt(level + SIZE + 4 * axis, size);
            memory.putFloat(level + FLOAT_SIZE + 4 * axis, size);
            memory.putFloat(level + FINE_SIZE + 4 * axis, 256 * size);
        }
    }
}
