package dev.softgl.debug;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Findings and histories as a page gets them: maps and lists of strings, numbers, booleans and nulls. */
public final class PlainData {
    private PlainData() {}

    public static List<Object> of(List<Finding> findings) {
        List<Object> list = new ArrayList<>();
        for (Finding found : findings) {
            list.add(map(
                    "kind message stage line source count pixel",
                    found.kind(),
                    found.message(),
                    found.stage(),
                    found.line(),
                    found.source(),
                    found.count(),
                    found.pixel()));
        }
        return list;
    }

    public static Map<String, Object> of(PixelHistory history) {
        List<Object> events = new ArrayList<>();
        for (PixelHistory.Event event : history.events()) {
            String caller = event.stack().isEmpty() ? null : event.stack().get(0);
            Map<String, Object> plain = map(
                    "type caller stack outcome before after",
                    event.type(),
                    caller,
                    event.stack(),
                    event.outcome(),
                    event.before(),
                    event.after());
            PixelHistory.Target target = event.target();
            plain.put(
                    "target",
                    target == null
                            ? null
                            : map(
                                    "id width height format",
                                    target.id(),
                                    target.width(),
                                    target.height(),
                                    target.format()));
            if (event.primitive() == null) {
                plain.put("buffers", event.buffers());
            } else {
                plain.put("primitive", of(event.primitive()));
                plain.putAll(of(event.fragment()));
            }
            events.add(plain);
        }
        return map("x y color complete events", history.x(), history.y(), history.color(), history.complete(), events);
    }

    private static Map<String, Object> of(PixelHistory.Primitive primitive) {
        List<Object> vertices = new ArrayList<>();
        for (PixelHistory.Vertex vertex : primitive.vertices()) {
            vertices.add(map("id position", vertex.id(), vertex.position()));
        }
        return map(
                "draw mode index instance frontFacing vertices",
                primitive.draw(),
                primitive.mode(),
                primitive.index(),
                primitive.instance(),
                primitive.frontFacing(),
                vertices);
    }

    private static Map<String, Object> of(PixelHistory.Fragment fragment) {
        Map<String, Object> plain = map(
                "samples depth storedDepth inputs uniforms outputs",
                fragment.samples(),
                fragment.depth(),
                fragment.storedDepth(),
                fragment.inputs(),
                fragment.uniforms(),
                fragment.outputs());
        if (fragment.trace() != null) {
            List<Object> trace = new ArrayList<>();
            for (PixelHistory.Assignment step : fragment.trace()) {
                trace.add(map("line source name value", step.line(), step.source(), step.name(), step.value()));
            }
            plain.put("trace", trace);
        }
        return plain;
    }

    /** The names have a space between each two. */
    private static Map<String, Object> map(String names, Object... values) {
        Map<String, Object> map = new LinkedHashMap<>();
        int start = 0;
        for (Object value : values) {
            int end = (names + " ").indexOf(' ', start);
            map.put(names.substring(start, end), value);
            start = end + 1;
        }
        return map;
    }
}
