package dev.softgl.render;

import dev.softgl.command.Limits;
import dev.softgl.memory.Digest;
import dev.softgl.memory.Memory;
import dev.softgl.pipeline.geometry.AttributeFetch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.sampling.TextureKey;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.render.PipelineState.Constant;
import dev.softgl.render.PipelineState.Range;
import dev.softgl.render.PipelineState.Stream;
import dev.softgl.render.reuse.Repetition;
import dev.softgl.shader.Sampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Binds what a draw's shaders read and capture: attributes, textures and buffers. */
final class InputBinder {
    /** Of one uniform block, for each draw. */
    private static final int MOST_DIGESTED_BYTES = 16 << 10;

    private final PipelineState state;
    private final Resources resources;
    private final Timeline timeline;
    private final Memory memory;
    private final Aprons aprons;
    private final BufferCopies copies;
    private final BoundTexture[] textures = new BoundTexture[Limits.SAMPLERS];

    InputBinder(PipelineState state, Resources resources, Timeline timeline, Memory memory, BufferCopies copies) {
        this.state = state;
        this.resources = resources;
        this.timeline = timeline;
        this.memory = memory;
        this.copies = copies;
        aprons = new Aprons(timeline, memory);
    }

    /** Looks the textures up and readies them, which may close the pass. Returns whether a key has changed. */
    boolean settle(Program program) {
        boolean changed = false;
        for (int slots = program.vertexSamplers() | program.fragmentSamplers(); slots != 0; slots &= slots - 1) {
            int slot = Integer.numberOfTrailingZeros(slots);
            Sampler sampler = program.code().samplers().get(slot);
            BoundTexture before = textures[slot];
            if (before == null || !before.isOf(state.textures[slot], sampler)) {
                textures[slot] = new BoundTexture(state.textures[slot], sampler, resources);
                changed |= before == null || !before.key.equals(textures[slot].key);
            }
            textures[slot].settle(timeline, aprons);
        }
        return changed;
    }

    /** Lets go of surfaces. */
    void forget() {
        Arrays.fill(textures, null);
    }

    /** A bit for each of the fragment shader's samplers whose reach is to be noted. The target may be null. */
    int watched(Program program, Surface target) {
        int watched = 0;
        for (int slots = target == null ? 0 : program.fragmentSamplers(); slots != 0; slots &= slots - 1) {
            watched |= textures[Integer.numberOfTrailingZeros(slots)].isWatchedFor(target) ? slots & -slots : 0;
        }
        return watched;
    }

    /** The address of a uniform block, or 0 unless it has so many bytes and no stage has yet to write them. */
    int settledBlock(int block, int bytes) {
        Range range = state.uniformBlocks[block];
        Buffer buffer = resources.buffers.get(range.buffer());
        return Work.isPending(buffer.lastWrite) || bytes > buffer.bytes - range.offset()
                ? 0
                : buffer.block + range.offset();
    }

    /** {@code watched} may have slots that a variant of the program does without. */
    List<TextureKey> textureKeys(int slots, int watched) {
        List<TextureKey> keys = new ArrayList<>();
        for (int slot = 0; slot < 32 - Integer.numberOfLeadingZeros(slots); slot++) {
            TextureKey key = (slots >> slot & 1) == 0 ? null : textures[slot].key;
            keys.add(key == null || (watched >> slot & 1) == 0 ? key : key.asWatched());
        }
        return keys;
    }

    /** A bit for each of a program's attributes that differs between the vertices of an instance. */
    int perVertexAttributes(Program program) {
        int perVertex = 0;
        for (int location = 0; program.attributes() >> location != 0; location++) {
            perVertex |=
                    state.attributes[location] instanceof Stream stream && stream.divisor() == 0 ? 1 << location : 0;
        }
        return perVertex & program.attributes();
    }

    List<AttributeFetch> attributeKeys(Program program) {
        List<AttributeFetch> keys = new ArrayList<>();
        for (int location = 0; program.attributes() >> location != 0; location++) {
            boolean used = (program.attributes() >> location & 1) != 0;
            keys.add(
                    used && state.attributes[location] instanceof Stream stream
                            ? new AttributeFetch(
                                    stream.format(), Math.min(stream.divisor() < 0 ? 2 : stream.divisor(), 2))
                            : null);
        }
        return keys;
    }

    void describe(Program program, Pass pass, int record) {
        for (int slots = program.vertexSamplers() | program.fragmentSamplers(); slots != 0; slots &= slots - 1) {
            int slot = Integer.numberOfTrailingZeros(slots);
            memory.putInt(record + DrawState.TEXTURES + 4 * slot, textures[slot].describe(timeline, pass, memory));
        }
        for (int blocks = program.uniformBlocks(); blocks != 0; blocks &= blocks - 1) {
            int block = Integer.numberOfTrailingZeros(blocks);
            Range range = state.uniformBlocks[block];
            int origin = copies.origin(pass, resources.buffers.get(range.buffer()));
            memory.putInt(record + DrawState.UNIFORM_BLOCKS + 4 * block, origin + range.offset());
        }
        for (int index = 0; index < state.captures.length; index++) {
            if (state.captures[index] != null) {
                memory.putInt(record + DrawState.CAPTURES + 4 * index, captureAddress(pass, state.captures[index]));
            }
        }
        for (int locations = program.attributes(); locations != 0; locations &= locations - 1) {
            int location = Integer.numberOfTrailingZeros(locations);
            describeAttribute(
                    pass,
                    state.attributes[location],
                    record + DrawState.ATTRIBUTES + DrawState.ATTRIBUTE_BYTES * location);
        }
    }

    /** Adds the fragment shader's textures, once they are described. Returns whether one is new to the pass. */
    boolean digestTextures(Program program, Repetition repetition, int watched, Digest digest) {
        boolean anyNew = false;
        for (int slots = program.fragmentSamplers(); slots != 0; slots &= slots - 1) {
            BoundTexture texture = textures[Integer.numberOfTrailingZeros(slots)];
            texture.digest(timeline, repetition, memory, (watched & slots & -slots) != 0, digest);
            anyNew |= texture.isNewTo(repetition);
        }
        return anyNew;
    }

    /** Adds what the fragment shader can read of its uniform blocks. Returns false if that is not at hand. */
    boolean digestBlocks(Program program, Digest digest) {
        for (int blocks = program.uniformBlocks(); blocks != 0; blocks &= blocks - 1) {
            int block = Integer.numberOfTrailingZeros(blocks);
            Range range = state.uniformBlocks[block];
            Buffer buffer = resources.buffers.get(range.buffer());
            int length = Math.min(program.fragmentBlockBytes(block), buffer.bytes - range.offset() & -4);
            if (length > 0 && Work.isPending(buffer.lastWrite) || length > MOST_DIGESTED_BYTES) {
                return false;
            }
            digest.add(memory, buffer.block + range.offset(), Math.max(length, 0));
        }
        return true;
    }

    private int captureAddress(Pass pass, Range range) {
        Buffer buffer = resources.buffers.get(range.buffer());
        timeline.use(pass.work, buffer, true);
        return buffer.block + range.offset();
    }

    private void describeAttribute(Pass pass, PipelineState.Source source, int record) {
        if (source instanceof Constant value) {
            put(record, value.x(), value.y(), value.z(), value.w());
        } else if (source instanceof Stream stream) {
            Buffer buffer = resources.buffers.get(stream.buffer());
            int last = stream.lastIn(buffer);
            if (last < 0) {
                int zeros = pass.allocate(16);
                memory.fill(zeros, 16, 0);
                put(record, zeros, 0, 0, stream.divisor());
            } else {
                put(record, copies.origin(pass, buffer) + stream.offset(), stream.stride(), last, stream.divisor());
            }
        }
    }

    private void put(int record, int first, int second, int third, int fourth) {
        memory.putInt(record, first);
        memory.putInt(record + 4, second);
        memory.putInt(record + 8, third);
        memory.putInt(record + 12, fourth);
    }
}
