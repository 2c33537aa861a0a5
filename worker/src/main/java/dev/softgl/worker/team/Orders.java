package dev.softgl.worker.team;

import dev.softgl.worker.journal.Checkpoint;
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
 * @param crew a bit for each worker that gets it
 * @param takesTurns whether another crew's frame may come between this turn's and the next of these workers
 * @param checkpoint what each worker answers with its own tiles of; null if there is to be no answer
 */
record Orders(int crew, boolean takesTurns, List<Order> segments, List<Excerpt> gathered, List<Excerpt> checkpoint) {
    private static final Reach[] REACHES = Reach.values();

    /** A {@link Plan.Segment}, without its place in the page's memory. */
    record Order(Reach reach, List<Excerpt> exchanged) {}

    static void write(int crew, boolean takesTurns, Plan plan, Checkpoint checkpoint, IntConsumer out) {
        out.accept(crew);
        out.accept(takesTurns ? 1 : 0);
        out.accept(plan.segments().size());
        for (Plan.Segment segment : plan.segments()) {
            out.accept(segment.reach().ordinal());
            writeExcerpts(segment.exchanged(), out);
        }
        writeExcerpts(plan.gathered(), out);
        out.accept(checkpoint == null ? 0 : 1);
        if (checkpoint != null) {
            writeExcerpts(checkpoint.excerpts(), out);
        }
    }

    static Orders read(IntSupplier in) {
        int crew = in.getAsInt();
        boolean takesTurns = in.getAsInt() != 0;
        List<Order> segments = new ArrayList<>();
        for (int left = in.getAsInt(); left > 0; left--) {
            segments.add(new Order(REACHES[in.getAsInt()], readExcerpts(in)));
        }
        return new Orders(crew, takesTurns, segments, readExcerpts(in), in.getAsInt() == 0 ? null : readExcerpts(in));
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
