package dev.softgl.worker.team;

import dev.softgl.worker.journal.Excerpt;
import dev.softgl.worker.journal.Plan;
import dev.softgl.worker.journal.Plan.Reach;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * The first part of a turn's message. The other parts are the segments' commands.
 *
 * @param checkpoint what each worker sends its own tiles of, after the last segment
 */
record Orders(List<Order> segments, List<Excerpt> checkpoint) {
    private static final Reach[] REACHES = Reach.values();

    /** A {@link Plan.Segment}, without its place in the page's memory. */
    record Order(Reach reach, List<Excerpt> exchanged) {}

    static void write(Plan plan, List<Excerpt> checkpoint, IntConsumer out) {
        out.accept(plan.segments().size());
        for (Plan.Segment segment : plan.segments()) {
            out.accept(segment.reach().ordinal());
            writeExcerpts(segment.exchanged(), out);
        }
        writeExcerpts(checkpoint, out);
    }

    static Orders read(IntSupplier in) {
        List<Order> segments = new ArrayList<>();
        for (int left = in.getAsInt(); left > 0; left--) {
            segments.add(new Order(REACHES[in.getAsInt()], readExcerpts(in)));
        }
        return new Orders(segments, readExcerpts(in));
    }

    private static void writeExcerpts(List<Excerpt> excerpts, IntConsumer out) {
        out.accept(excerpts.size());
        for (Excerpt excerpt : excerpts) {
            excerpt.write(out);
        }
    }

    private static List<Excerpt> readExcerpts(IntSupplier in) {
        List<Excerpt> excerpts = new ArrayList<>();
        for (int left = in.getAsInt(); left > 0; left--) {
            excerpts.add(Excerpt.read(in));
        }
        return excerpts;
    }
}
