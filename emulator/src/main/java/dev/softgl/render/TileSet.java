package dev.softgl.render;

import static dev.softgl.pipeline.layout.Tiles.HEIGHT;
import static dev.softgl.pipeline.layout.Tiles.WIDTH;

import dev.softgl.command.Limits;
import dev.softgl.command.Rect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.Predicate;

/** An immutable set of the tiles of a surface. A row of the largest surface has 64 tiles, so a row is one long. */
public final class TileSet {
    public static final TileSet NONE = new TileSet(new long[0]);
    public static final TileSet ALL = touching(Rect.EVERYTHING);

    /** The last is not 0. */
    private final long[] rows;

    private TileSet(long[] rows) {
        this.rows = rows;
    }

    /** The tiles that have a pixel of an area, which lies in the largest surface. */
    public static TileSet touching(Rect area) {
        return area.isEmpty()
                ? NONE
                : block(
                        area.x() / WIDTH,
                        area.y() / HEIGHT,
                        (area.x() + area.width() - 1) / WIDTH + 1,
                        (area.y() + area.height() - 1) / HEIGHT + 1);
    }

    /** The tiles of a surface that have no pixel outside an area of it. */
    public static TileSet inside(Rect area, int width, int height) {
        int right = area.x() + area.width();
        int top = area.y() + area.height();
        return area.isEmpty()
                ? NONE
                : block(
                        (area.x() + WIDTH - 1) / WIDTH,
                        (area.y() + HEIGHT - 1) / HEIGHT,
                        (right < width ? right : right + WIDTH - 1) / WIDTH,
                        (top < height ? top : top + HEIGHT - 1) / HEIGHT);
    }

    /**
     * One of so many disjoint sets that together have every tile. They alternate along rows and columns, so any
     * picture's work, and that of every pass, falls about equally on each. Few sets alternate in runs of tiles, since
     * longer rows of pixels are prefetched and copied faster.
     */
    public static TileSet share(int rank, int count) {
        int stride = count > 4 && count % 3 != 0 ? 3 : count > 4 && count % 2 != 0 ? 2 : 1;
        int run = Math.max(1, 8 / count);
        long[] rows = new long[Limits.MAX_SIZE / HEIGHT];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < Long.SIZE; column++) {
                rows[row] |= column / run % count == (rank + row * stride) % count ? 1L << column : 0;
            }
        }
        return of(rows);
    }

    public static TileSet read(IntSupplier in) {
        long[] rows = new long[in.getAsInt()];
        for (int row = 0; row < rows.length; row++) {
            rows[row] = in.getAsInt() & 0xffffffffL | (long) in.getAsInt() << 32;
        }
        return of(rows);
    }

    public void write(IntConsumer out) {
        out.accept(rows.length);
        for (long row : rows) {
            out.accept((int) row);
            out.accept((int) (row >> 32));
        }
    }

    public boolean isEmpty() {
        return rows.length == 0;
    }

    public int count() {
        int count = 0;
        for (long row : rows) {
            count += Long.bitCount(row);
        }
        return count;
    }

    public boolean contains(int column, int row) {
        return (row(row) >> column & 1) != 0;
    }

    public boolean containsAll(TileSet other) {
        for (int row = 0; other != this && row < other.rows.length; row++) {
            if ((other.rows[row] & ~row(row)) != 0) {
                return false;
            }
        }
        return true;
    }

    /** Whether a tile has a pixel of an area, which lies in the largest surface. */
    public boolean meets(Rect area) {
        if (area.isEmpty()) {
            return false;
        }
        long met = 0;
        for (int row = area.y() / HEIGHT; row <= (area.y() + area.height() - 1) / HEIGHT; row++) {
            met |= row(row);
        }
        return (met & columns(area.x() / WIDTH, (area.x() + area.width() - 1) / WIDTH + 1)) != 0;
    }

    public TileSet or(TileSet other) {
        if (containsAll(other)) {
            return this;
        }
        if (other.containsAll(this)) {
            return other;
        }
        long[] union = new long[Math.max(rows.length, other.rows.length)];
        for (int row = 0; row < union.length; row++) {
            union[row] = row(row) | other.row(row);
        }
        return new TileSet(union);
    }

    public TileSet and(TileSet other) {
        return containsAll(other) ? other : other.containsAll(this) ? this : masked(other, 0);
    }

    public TileSet minus(TileSet other) {
        return other.isEmpty() ? this : other.containsAll(this) ? NONE : masked(other, -1);
    }

    /** Those of these tiles that have pixels of an area, and whose part of it passes a test. */
    TileSet where(Rect area, Predicate<Rect> test) {
        long[] kept = and(touching(area)).rows.clone();
        for (int row = 0; row < kept.length; row++) {
            for (long left = kept[row]; left != 0; left &= left - 1) {
                int column = Long.numberOfTrailingZeros(left);
                if (!test.test(new Rect(column * WIDTH, row * HEIGHT, WIDTH, HEIGHT).intersect(area))) {
                    kept[row] &= ~(1L << column);
                }
            }
        }
        return of(kept);
    }

    /** The pixels of an area that are in these tiles, as a rectangle for each run of tiles in a row. */
    public List<Rect> runs(Rect area) {
        List<Rect> runs = new ArrayList<>();
        long[] met = and(touching(area)).rows;
        for (int row = 0; row < met.length; row++) {
            for (long left = met[row]; left != 0; ) {
                int first = Long.numberOfTrailingZeros(left);
                int length = Long.numberOfTrailingZeros(~(left >>> first));
                runs.add(new Rect(first * WIDTH, row * HEIGHT, length * WIDTH, HEIGHT).intersect(area));
                left &= ~columns(first, first + length);
            }
        }
        return runs;
    }

    private long row(int row) {
        return row < rows.length ? rows[row] : 0;
    }

    private TileSet masked(TileSet mask, long inversion) {
        long[] rest = new long[rows.length];
        for (int row = 0; row < rest.length; row++) {
            rest[row] = rows[row] & (mask.row(row) ^ inversion);
        }
        return of(rest);
    }

    private static TileSet block(int firstColumn, int firstRow, int endColumn, int endRow) {
        if (firstColumn >= endColumn || firstRow >= endRow) {
            return NONE;
        }
        long[] rows = new long[endRow];
        Arrays.fill(rows, firstRow, endRow, columns(firstColumn, endColumn));
        return new TileSet(rows);
    }

    private static long columns(int first, int end) {
        return -1L >>> Long.SIZE - (end - first) << first;
    }

    private static TileSet of(long[] rows) {
        int length = rows.length;
        while (length > 0 && rows[length - 1] == 0) {
            length--;
        }
        return length == 0 ? NONE : new TileSet(length == rows.length ? rows : Arrays.copyOf(rows, length));
    }
}
