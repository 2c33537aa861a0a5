package dev.softgl.glsl;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A link, with the compiling of its shaders. It can be carried out here, or by another instance of this code: that takes
 * the {@link #request} to {@link #answer}, and its result to {@link #accept}.
 *
 * @param vertex null if none is attached, or it was never compiled; likewise {@code fragment}
 */
public record Build(Compilation vertex, Compilation fragment, LinkOptions options) {
    public LinkedProgram run() {
        return LinkedProgram.link(
                vertex == null ? null : vertex.compiled(), fragment == null ? null : fragment.compiled(), options);
    }

    /** Whether it is worth a request, which needs both shaders. */
    public boolean isLong() {
        return vertex != null && fragment != null && (vertex.isLong() || fragment.isLong());
    }

    public int[] request() {
        Message out = new Message();
        for (Compilation shader : List.of(vertex, fragment)) {
            out.put(shader.source).put(shader.environment.webglVersion()).put(shader.environment.extensions());
        }
        out.put(options.attributeLocations().size());
        options.attributeLocations().forEach((name, location) -> out.put(name).put(location));
        out.put(options.captures(), out::put).put(options.separateCaptures()).put(options.mobilePrecision());
        return out.words();
    }

    public static int[] answer(int[] request) {
        Message in = new Message(request);
        Compilation vertex = new Compilation(in.text(), ShaderStage.VERTEX, new Environment(in.next(), in.next()));
        Compilation fragment = new Compilation(in.text(), ShaderStage.FRAGMENT, new Environment(in.next(), in.next()));
        Map<String, Integer> locations = new HashMap<>();
        for (int i = in.next(); i > 0; i--) {
            locations.put(in.text(), in.next());
        }
        LinkedProgram linked =
                new Build(vertex, fragment, new LinkOptions(locations, in.list(in::text), in.flag(), in.flag())).run();
        Message out = new Message();
        out.put(vertex.succeeded()).put(vertex.log()).put(fragment.succeeded()).put(fragment.log());
        out.put(linked.log()).put(linked.succeeded());
        if (linked.succeeded()) {
            ReflectionMessages.write(linked.reflection(), out);
            out.put(linked.code()).put(linked.varyings(), out::put);
        }
        return out.words();
    }

    /** Gives what {@link #run} would. */
    public LinkedProgram accept(int[] answer) {
        Message in = new Message(answer);
        vertex.learn(in.flag(), in.text());
        fragment.learn(in.flag(), in.text());
        String log = in.text();
        return in.flag()
                ? new LinkedProgram(log, ReflectionMessages.read(in), in.ints(), in.list(in::next))
                : new LinkedProgram(log, null, null, null);
    }
}
