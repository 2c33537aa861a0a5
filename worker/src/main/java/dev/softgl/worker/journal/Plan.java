package dev.softgl.worker.journal;

import java.util.List;

/**
 * One turn's work for a crew of workers.
 *
 * @param gathered what each worker gets the others' tiles of after the last segment
 * @param results the steps that end the queries which the workers will report, in order
 * @param cost of the steps that are rendered
 */
public record Plan(List<Segment> segments, List<Excerpt> gathered, List<Step> results, double cost) {
    /** Which tiles a worker renders. */
    public enum Reach {
        NONE,
        OWN,
        ALL
    }

    /**
     * Commands in the page's memory.
     *
     * @param exchanged what each worker must first get the others' tiles of
     */
    public record Segment(int address, int length, Reach reach, List<Excerpt> exchanged) {}
}
