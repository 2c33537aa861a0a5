package dev.softgl.worker.journal;

import dev.softgl.memory.Digest;
import dev.softgl.render.TileSet;
import java.util.ArrayList;
import java.util.List;

/** A command that reads or writes assets, or a run of draws to the same targets. */
public final class Step {
    final Kind kind;
    /** Its bytes in its entry. Commands that only set state may lie among a run's draws. */
    int start;

    int end;

    /** Whether each tile can be done without the others. */
    boolean divisible;

    final List<Access> writes = new ArrayList<>(2);
    /** What it reads at the tiles that it works on, and only there. */
    final List<Access> aligned = new ArrayList<>(2);
    /** What any of its tiles may read. */
    final List<Access> inputs = new ArrayList<>(2);
    /** The tiles that it works on. */
    TileSet extent = TileSet.NONE;
    /** Gathers all that its results depend on. */
    final Digest causes = new Digest();
    /** Of an upload: gathers the ranges or the area that it fills. */
    final Digest part;
    /**
     * Of small uploads to one buffer: the run whose commands they lie among, or null. They have no bytes of their own
     * then, and every renderer takes them as it takes state.
     */
    Step host;
    /** Of an upload: whether it writes what a new asset holds. */
    boolean writesZeros;
    /** Whether it has a program's first draw, for which kernels are likely to be compiled. */
    boolean compiles;
    /** The query that its draws count for, or that it ends. */
    Asset query;

    /** Estimates in nanoseconds: what falls on its tiles, and what is spent however few of them are drawn. */
    double tileCost;

    double fixedCost;

    /** Whether the page still waits for what it delivers. */
    boolean wanted;
    /** Nothing that can still be seen depends on it. That is final. */
    boolean dead;
    /** The tiles that the last search found it is needed for. */
    TileSet window = TileSet.NONE;
    /** The tiles that reads have depended on. */
    TileSet read = TileSet.NONE;
    /** The tiles that reads have had drawn on the page's thread. */
    TileSet peeked = TileSet.NONE;
    /** Whether each worker of a team is to do all of it. */
    boolean repeated;

    enum Kind {
        /** Bytes from the page, which any renderer takes whole. */
        UPLOAD,
        CLEAR,
        /** Gives up a surface's contents, and does nothing. */
        INVALIDATE,
        /** Draws, and copies between assets. */
        RENDER,
        READ,
        FRAME,
        QUERY_RESULT
    }

    Step(Kind kind, int start, int end) {
        this.kind = kind;
        this.start = start;
        this.end = end;
        part = kind == Kind.UPLOAD ? new Digest() : null;
        wanted = kind == Kind.READ || kind == Kind.FRAME || kind == Kind.QUERY_RESULT;
    }

    /** Of the query that it ends, if the page has not had the result. It counts as having it from now on. */
    public int claimResult() {
        int number = wanted ? query.number : 0;
        wanted = false;
        return number;
    }

    /** Gives it its one write, which takes so many nanoseconds a byte. */
    void write(Access access, double costOfByte) {
        writes.add(access);
        extent = access.touched;
        tileCost = costOfByte * access.bytes();
    }

    /** Whether the page's thread leaves it to the workers. Uploads and clears it takes as it comes to them. */
    boolean isRendering() {
        return kind.compareTo(Kind.RENDER) >= 0;
    }

    /** Whether a renderer that goes by the last search may change what it writes. Small uploads are never left out. */
    boolean mayWrite() {
        return kind == Kind.UPLOAD || kind != Kind.INVALIDATE && !window.isEmpty();
    }

    double cost(TileSet tiles) {
        return tiles.isEmpty()
                ? 0
                : fixedCost
                        + (extent.isEmpty() ? 0 : tileCost * tiles.and(extent).count() / extent.count());
    }
}
