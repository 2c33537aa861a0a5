package dev.softgl.debug;

import java.util.List;
import java.util.Map;

/**
 * What made a pixel of the last frame. A colour is what {@code readPixels} gives: four bytes, or floats from a
 * float image. It is null for an image of integers, depth or stencil. A shader's value is a
 * {@code Float}, {@code Integer}, {@code Long} (if unsigned) or {@code Boolean}, or a list of them.
 *
 * @param x with {@code y}, from the bottom left
 * @param complete false if the frame was too large to keep, or had too many events here, so that some are missing
 */
public record PixelHistory(int x, int y, List<Number> color, boolean complete, List<Event> events) {
    /**
     * A clear, a blit, or one primitive of a draw.
     *
     * @param type {@code clear}, {@code blit} or {@code draw}
     * @param target null for the canvas
     * @param stack the callers, innermost first
     * @param buffers of {@code color}, {@code depth} and {@code stencil}, those that are filled; null for a draw
     * @param outcome {@code passed}, {@code culled}, {@code failed-scissor}, {@code discarded}, {@code failed-stencil} or
     *     {@code failed-depth}
     * @param primitive with {@code fragment}, null unless it is a draw
     */
    public record Event(
            String type,
            Target target,
            List<String> stack,
            List<String> buffers,
            String outcome,
            Primitive primitive,
            Fragment fragment,
            List<Number> before,
            List<Number> after) {}

    /** An image of a framebuffer. {@code id} tells it from others, and {@code format} is the renderer's name. */
    public record Target(int id, int width, int height, String format) {}

    /**
     * @param draw counts the frame's draws, from 0
     * @param mode such as {@code TRIANGLES}
     * @param vertices in the order in which they were first needed
     */
    public record Primitive(
            int draw, String mode, int index, int instance, boolean frontFacing, List<Vertex> vertices) {}

    /** {@code position} is in clip coordinates. */
    public record Vertex(int id, List<Float> position) {}

    /**
     * What the fragment shader did, or would have done if the fragment had got that far.
     *
     * @param samples how many the primitive covers
     * @param storedDepth what the depth test compared with; null if there is no test
     * @param outputs empty after a discard
     * @param trace null unless it was asked for
     */
    public record Fragment(
            int samples,
            float depth,
            Float storedDepth,
            Map<String, Object> inputs,
            Map<String, Object> uniforms,
            Map<String, Object> outputs,
            List<Assignment> trace) {}

    /** {@code name} is {@code return} for a function's result. */
    public record Assignment(int line, String source, String name, Object value) {}

    /** The index of the last draw that passed, or else of the last draw; -1 if there is none. */
    int lastDraw() {
        int last = -1;
        boolean passed = false;
        for (int i = 0; i < events.size(); i++) {
            boolean passes = events.get(i).outcome.equals("passed");
            if (events.get(i).primitive != null && (passes || !passed)) {
                last = i;
                passed = passes;
            }
        }
        return last;
    }

    /** A few lines for each event. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("Pixel (" + x + ", " + y + "), from the bottom left, is " + color);
        text.append(complete ? ":" : ". Of what made it, only this is known:");
        for (Event event : events) {
            Primitive primitive = event.primitive;
            String what = primitive == null
                    ? event.type + " of " + String.join(", ", event.buffers)
                    : "draw " + primitive.draw + ", primitive " + primitive.index + " of " + primitive.mode
                            + ", instance " + primitive.instance;
            text.append("\n  " + what + (event.target == null ? "" : ", into " + event.target) + ": " + event.outcome
                    + ", " + event.before + " -> " + event.after);
            if (!event.stack.isEmpty()) {
                text.append("\n      at " + event.stack.get(0));
            }
            if (primitive != null) {
                text.append("\n      in " + event.fragment.inputs + "\n      out " + event.fragment.outputs);
                for (Assignment step : event.fragment.trace == null ? List.<Assignment>of() : event.fragment.trace) {
                    text.append("\n      line " + step.line + ": " + step.name + " = " + step.value);
                }
            }
        }
        return text.toString();
    }
}
