package dev.softgl.glsl;

import dev.softgl.glsl.Reflection.Attribute;
import dev.softgl.glsl.Reflection.Block;
import dev.softgl.glsl.Reflection.Capture;
import dev.softgl.glsl.Reflection.Output;
import dev.softgl.glsl.Reflection.Repeats;
import dev.softgl.glsl.Reflection.Uniform;

/** A {@link Reflection} as words: each record's components in the order of their declaration. */
final class ReflectionMessages {
    private ReflectionMessages() {}

    static void write(Reflection all, Message out) {
        out.put(all.attributes(), one -> out.put(one.name()).put(one.type()).put(one.location()));
        out.put(all.uniforms(), one -> {
            out.put(one.name()).put(one.type()).put(one.size()).put(one.array()).put(one.offset());
            out.put(one.block()).put(one.arrayStride()).put(one.matrixStride()).put(one.rowMajor());
        });
        out.put(all.uniformWords()).put(all.samplers(), out::put);
        out.put(all.blocks(), one -> {
            out.put(one.name()).put(one.bytes()).put(one.uniforms());
            out.put(one.inVertex()).put(one.inFragment());
        });
        out.put(all.outputs(), one -> {
            out.put(one.name()).put(one.type()).put(one.size()).put(one.array());
            out.put(one.location()).put(one.secondary());
        });
        out.put(all.broadcast());
        out.put(all.captures(), one -> {
            out.put(one.name()).put(one.type()).put(one.size());
            out.put(one.buffer()).put(one.wordOffset());
        });
        Repeats repeats = all.repeats();
        out.put(all.usesDrawId()).put(repeats.views()).put(repeats.viewWord()).put(repeats.sampleWord());
    }

    static Reflection read(Message in) {
        return new Reflection(
                in.list(() -> new Attribute(in.text(), in.type(), in.next())),
                in.list(() -> new Uniform(
                        in.text(), in.type(), in.next(), in.flag(), in.next(), in.next(), in.next(), in.next(),
                        in.flag())),
                in.next(),
                in.list(in::type),
                in.list(() -> new Block(in.text(), in.next(), in.ints(), in.flag(), in.flag())),
                in.list(() -> new Output(in.text(), in.type(), in.next(), in.flag(), in.next(), in.flag())),
                in.flag(),
                in.list(() -> new Capture(in.text(), in.type(), in.next(), in.next(), in.next())),
                in.flag(),
                new Repeats(in.next(), in.next(), in.next()));
    }
}
