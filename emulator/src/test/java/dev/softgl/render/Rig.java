package dev.softgl.render;

import dev.softgl.command.AttributeFormat;
import dev.softgl.command.Channel;
import dev.softgl.command.CommandWriter;
import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.command.Rect;
import dev.softgl.command.Targets;
import dev.softgl.command.Topology;
import dev.softgl.command.Viewport;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Engine;
import dev.softgl.kernel.Evaluator;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Node;
import dev.softgl.kernel.Type;
import dev.softgl.kernel.WatchedEngine;
import dev.softgl.memory.ArrayMemory;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.ProgramCode;
import dev.softgl.shader.Sampler;
import dev.softgl.shader.ShaderBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/** A renderer driven by commands, below WebGL and GLSL. A vertex is a position and four varyings. */
final class Rig implements Output {
    final Memory memory;
    final Heap heap;
    final Device device;
    final Renderer renderer;
    final CommandWriter out;
    final List<int[]> frames = new ArrayList<>();
    final List<Boolean> queryResults = new ArrayList<>();

    final Set<String> kernelNames = new HashSet<>();
    /** For each frame. */
    final List<TileSet> changes = new ArrayList<>();

    int kernelsCompiled;
    /** No helper comes unless a test runs these. */
    final List<Runnable> wakes = new ArrayList<>();

    private int surfaces;
    private Image target;
    private Rect area;

    Rig() {
        this(1, true);
    }

    Rig(int groups, boolean optimizing) {
        this(groups, optimizing, new ArrayMemory());
    }

    Rig(int groups, boolean optimizing, Memory memory) {
        this.memory = memory;
        heap = new Heap(memory, 0);
        Engine engine = new WatchedEngine(
                new Evaluator(heap, groups),
                kernel -> {
                    kernelsCompiled++;
                    kernelNames.add(kernel.name());
                },
                wakes::add);
        device = new Device(heap, engine, optimizing);
        renderer = new Renderer(device, this);
        out = new CommandWriter(heap, renderer);
    }

    Image surface(PixelFormat format, int width, int height, int samples) {
        out.createSurface(++surfaces, format, width, height, 1, samples);
        return new Image(surfaces, 0);
    }

    /** A surface of RGBA floats, in any format. */
    Image texture(PixelFormat format, int width, int height, float... texels) {
        Image image = surface(format, width, height, 1);
        int payload = out.upload(image, new Rect(0, 0, width, height), 1, data(PixelFormat.RGBA32F, width));
        put(payload, texels);
        return image;
    }

    Image target(PixelFormat format, int width, int height, int samples) {
        target(surface(format, width, height, samples), width, height, Image.NONE, Image.NONE);
        return target;
    }

    void target(Image color, int width, int height, Image depth, Image stencil) {
        target = color;
        area = new Rect(0, 0, width, height);
        out.setTargets(new Targets(List.of(color), depth, stencil));
        out.setViewport(new Viewport(area, 0, 1, Rect.EVERYTHING));
    }

    void useVaryingsAsColor(Interpolation interpolation) {
        use(interpolation, List.of(), (shader, varyings) -> varyings);
    }

    void use(Interpolation interpolation, List<Sampler> samplers, BiFunction<ShaderBuilder, Floats[], Node[]> color) {
        use(interpolation, samplers, (shader, attribute) -> attribute, color);
    }

    void use(
            Interpolation interpolation,
            List<Sampler> samplers,
            BiFunction<ShaderBuilder, Floats, Floats> varying,
            BiFunction<ShaderBuilder, Floats[], Node[]> color) {
        Function<ShaderBuilder, Floats[]> outputs = vertex -> {
            Floats[] values = new Floats[8];
            for (int i = 0; i < 4; i++) {
                values[i] = (Floats) vertex.attribute(Type.FLOAT, 0, i);
                values[4 + i] = varying.apply(vertex, (Floats) vertex.attribute(Type.FLOAT, 1, i));
            }
            return values;
        };
        use(Collections.nCopies(4, interpolation), samplers, outputs, color);
    }

    /** {@code outputs} makes the position, then the varyings. */
    void use(
            List<Interpolation> slots,
            List<Sampler> samplers,
            Function<ShaderBuilder, Floats[]> outputs,
            BiFunction<ShaderBuilder, Floats[], Node[]> color) {
        ShaderBuilder vertex = new ShaderBuilder();
        ShaderBuilder fragment = new ShaderBuilder();
        Floats[] values = outputs.apply(vertex);
        for (int i = 0; i < 4; i++) {
            vertex.setPosition(i, values[i]);
        }
        Floats[] varyings = new Floats[slots.size()];
        for (int i = 0; i < varyings.length; i++) {
            vertex.setVarying(i, values[4 + i]);
            varyings[i] = (Floats) fragment.varying(Type.FLOAT, i);
        }
        vertex.setPointSize((Floats) vertex.attribute(Type.FLOAT, 1, 3));
        Node[] channels = color.apply(fragment, varyings);
        for (int i = 0; i < 4; i++) {
            fragment.setColor(0, i, channels[i]);
        }
        out.createProgram(1, new ProgramCode(vertex.finish(), fragment.finish(), 0, slots, samplers).toWords());
        out.setProgram(1);
    }

    void vertices(float... vertices) {
        out.createBuffer(1, 4 * vertices.length);
        put(out.writeBuffer(1, 0, 4 * vertices.length), vertices);
        for (int location = 0; location < 2; location++) {
            out.setAttribute(
                    location, 1, 16 * location, 32, 0, new AttributeFormat(AttributeFormat.Component.FLOAT, 4, false));
        }
    }

    /** Draws then take their indices from that buffer. */
    void writeIndices(int buffer, int bytes, int offset, int... indices) {
        int payload = out.writeBuffer(buffer, offset, bytes * indices.length);
        for (int i = 0; i < bytes * indices.length; i++) {
            memory.putByte(payload + i, indices[i / bytes] >> 8 * (i % bytes));
        }
        out.setIndices(buffer, bytes, false);
    }

    void draw(Topology topology, float... vertices) {
        vertices(vertices);
        out.drawArrays(topology, 0, vertices.length / 8, 1, 0);
    }

    /** Covers the target at a depth, with one value of the varyings. */
    void fill(float z, float a, float b, float c, float d) {
        draw(Topology.TRIANGLES, -1, -1, z, 1, a, b, c, d, 3, -1, z, 1, a, b, c, d, -1, 3, z, 1, a, b, c, d);
    }

    /** The target's channels, four a pixel. */
    float[] read() {
        return read(target, area.width(), area.height());
    }

    float[] read(Image image, int width, int height) {
        float[] channels = new float[4 * width * height];
        int address = heap.allocate(4L * channels.length);
        out.readPixels(image, new Rect(0, 0, width, height), data(PixelFormat.RGBA32F, width), address);
        out.finish();
        for (int i = 0; i < channels.length; i++) {
            channels[i] = memory.getFloat(address + 4 * i);
        }
        heap.free(address);
        return channels;
    }

    /** Hands another rig what is recorded once this one has had all of its commands. */
    void send(Rig other, Consumer<CommandWriter> recorder) {
        out.flush();
        other.out.flush();
        Channel.Sink sink = (address, length) -> {
            int copy = other.heap.allocate(length);
            for (int i = 0; i < length; i += 4) {
                other.memory.putInt(copy + i, memory.getInt(address + i));
            }
            other.renderer.submit(copy, length);
            other.heap.free(copy);
        };
        Channel.record(heap, sink, recorder);
    }

    static PixelData data(PixelFormat format, int width) {
        return new PixelData(format, width * format.packed().bytes(), 0, false, PixelData.Alpha.KEEP);
    }

    static float[] fractions(Random random, int count) {
        float[] fractions = new float[count];
        for (int i = 0; i < count; i++) {
            fractions[i] = random.nextFloat();
        }
        return fractions;
    }

    /** The vertices of triangles in and around the view, with varyings from 0 to 1. */
    static float[] triangles(Random random, int count) {
        float[] vertices = fractions(random, 24 * count);
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = i % 8 == 3 ? 1 : i % 8 < 3 ? 2.4f * vertices[i] - 1.2f : vertices[i];
        }
        return vertices;
    }

    void put(int address, float[] values) {
        for (int i = 0; i < values.length; i++) {
            memory.putFloat(address + 4 * i, values[i]);
        }
    }

    @Override
    public void frame(Frame frame, TileSet changed) {
        int[] pixels = new int[frame.width() * frame.height()];
        Arrays.setAll(pixels, i -> memory.getInt(frame.address() + 4 * i));
        changes.add(changed);
        frames.add(pixels);
    }

    @Override
    public void queryResult(int query, int result) {
        queryResults.add(result != 0);
    }
}
