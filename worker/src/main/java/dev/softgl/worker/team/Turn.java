package dev.softgl.worker.team;

import dev.softgl.memory.Heap;
import dev.softgl.render.Output;
import dev.softgl.render.TileSet;
import dev.softgl.worker.journal.Checkpoint;
import dev.softgl.worker.journal.Plan;
import dev.softgl.worker.journal.Step;
import java.util.ArrayList;
import java.util.List;

/** A message to a crew, and what its workers have answered so far. */
public final class Turn {
    final Checkpoint checkpoint;
    /** A bit for each worker that got it. */
    final int crew;
    /** Those of them that have not answered. */
    int awaited;

    final List<Patch> patches = new ArrayList<>();
    /** With {@code height}, the size of its frame, or 0. */
    int width;

    int height;

    private final List<Step> results;
    private final int[] values;
    private final double cost;
    private int longestMicros;
    private long totalMicros;

    /** Some tiles of the frame, packed in a block. */
    record Patch(TileSet tiles, int address) {}

    Turn(Plan plan, Checkpoint checkpoint, int crew) {
        this.crew = crew;
        this.checkpoint = checkpoint;
        results = plan.results();
        cost = plan.cost();
        values = new int[results.size()];
        awaited = crew;
    }

    public int number() {
        return checkpoint.turn();
    }

    /** How many workers got it. */
    public int workers() {
        return Integer.bitCount(crew);
    }

    /** What its work was estimated to cost. */
    public double cost() {
        return cost;
    }

    /** How long the busiest worker took. */
    public double millis() {
        return longestMicros / 1000.0;
    }

    /** How long all the workers took together. */
    public double totalMillis() {
        return totalMicros / 1000.0;
    }

    /** Leaves out those that the page has worked out by itself meanwhile. */
    public void deliverResults(Output output) {
        for (int i = 0; i < values.length; i++) {
            int query = results.get(i).claimResult();
            if (query != 0) {
                output.queryResult(query, values[i]);
            }
        }
    }

    void free(Heap heap) {
        patches.forEach(patch -> heap.free(patch.address));
    }

    void take(int worker, Reply reply) {
        awaited &= ~(1 << worker);
        width = reply.width();
        height = reply.height();
        longestMicros = Math.max(longestMicros, reply.micros());
        totalMicros += reply.micros();
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.max(values[i], reply.words()[i]);
        }
    }
}
