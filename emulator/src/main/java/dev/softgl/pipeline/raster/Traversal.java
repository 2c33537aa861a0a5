package dev.softgl.pipeline.raster;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.fragment.Quads;
import dev.softgl.pipeline.geometry.Footprint;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Tiles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * Walks the quads in a primitive's box and queues those that it covers. Four primitives are prepared at once, into
 * fields of the scratch whose words alternate, and then walked one by one.
 *
 * <p>Where the box itself must bound the primitive, that is one more linear function: its four bytes are 128 plus a
 * pixel's distances from the four sides.
 */
final class Traversal {
    /** Up to this many quads wide, testing the whole box costs less than finding each row's ends. */
    private static final int NARROW = 16;

    private static final int SIDE_BITS = 0x80808080;

    private static final int COLUMNS = Scratch.SETUP;
    private static final int ROWS = COLUMNS + 16;
    /** A {@link Quad} for each primitive, side by side. */
    private static final int FIRST_QUADS = ROWS + 16;

    private static final int FUNCTIONS = FIRST_QUADS + 64;
    // In a function.
    private static final int VALUE = 0;
    private static final int A = 16;
    private static final int B = 32;
    private static final int STEP = 48;
    /** From the end of a row to the start of the next. */
    private static final int ROW_STEP = 64;

    private static final int TO_SAMPLES = 80;
    private static final int FUNCTION_BYTES = 144;

    private final KernelBuilder kernel;
    private final Primitive primitive;
    private final int samples;
    private final int edges;
    private final int functions;
    private final Ints scratch;
    private final Ints state;
    private final Variable<Ints> queueEnd;
    private final Bands bands;

    Traversal(KernelBuilder kernel, RasterKernel key, Ints state, Variable<Ints> queueEnd, Bands bands) {
        this.kernel = kernel;
        this.bands = bands;
        this.primitive = key.primitive();
        this.samples = key.samples();
        this.state = state;
        this.queueEnd = queueEnd;
        scratch = kernel.argument(1);
        edges = Edge.count(primitive, samples);
        functions = edges + (key.oddBounds() || edges == 0 ? 1 : 0);
    }

    /** Unless {@code onGrid}, quads start where the box does, and so fewer cover it. */
    void prepare(Footprint footprint, Ints planes, Bools onGrid) {
        Ints[] centre = new Ints[2];
        Ints[] quads = new Ints[2];
        Ints place = kernel.of(0);
        Ints sides = kernel.of(SIDE_BITS);
        for (int axis = 0; axis < 2; axis++) {
            Ints tile = scratch.fixed(Scratch.TILE_X + 4 * axis);
            Ints tileEnd = tile.plus((axis == 0 ? Tiles.WIDTH : Tiles.HEIGHT) - 1);
            Ints low = footprint.low(axis).max(tile.max(state.fixed(DrawState.BOUNDS + 4 * axis)));
            Ints limit = tileEnd.min(state.fixed(DrawState.BOUNDS + 8 + 4 * axis));
            Ints high = footprint.high(axis).min(limit);
            Ints first = low.and(onGrid.select(-2, -1));
            quads[axis] = high.minus(first).shiftRight(1).plus(1);
            // No quad may reach further than one on the grid would, where another thread draws.
            Ints start = first.min(limit.or(1).plus(1).minus(quads[axis].times(2)));
            centre[axis] = start.times(256).plus(128);
            place = place.or(start.minus(tile).shiftLeft(8 * axis));
            sides = sides.plus(start.minus(low).shiftLeft(8 * axis))
                    .plus(high.minus(start).shiftLeft(16 + 8 * axis));
        }
        scratch.storeVector(COLUMNS, quads[0]);
        scratch.storeVector(ROWS, quads[1]);
        Ints[] firstQuads = Lanes.transpose(
                centre[0].minus(footprint.corner(0, 0)),
                centre[1].minus(footprint.corner(0, 1)),
                planes.plus(kernel.vector(0, 4, 8, 12)),
                place);
        for (int lane = 0; lane < 4; lane++) {
            scratch.storeVector(FIRST_QUADS + Quad.BYTES * lane, firstQuads[lane]);
        }
        List<Edge> all = Edge.of(primitive, samples, footprint);
        for (int i = 0; i < edges; i++) {
            Edge edge = all.get(i);
            prepareFunction(i, edge.valueAt(centre[0], centre[1]), edge.a(), edge.b(), quads[0]);
            for (int sample = 0; samples > 1 && sample < samples; sample++) {
                scratch.storeVector(field(i, TO_SAMPLES + 16 * sample), edge.toSample(centre[0], centre[1], sample));
            }
        }
        if (functions > edges) {
            prepareFunction(edges, sides, kernel.of(1 - (1 << 16)), kernel.of((1 << 8) - (1 << 24)), quads[0]);
        }
    }

    private void prepareFunction(int function, Ints value, Ints a, Ints b, Ints columns) {
        scratch.storeVector(field(function, VALUE), value);
        scratch.storeVector(field(function, A), a);
        scratch.storeVector(field(function, B), b);
        scratch.storeVector(field(function, STEP), a.plus(a));
        scratch.storeVector(field(function, ROW_STEP), b.minus(a.times(columns)).times(2));
    }

    /** {@code lane} is four times the primitive's number among the four. */
    void walk(Ints lane) {
        Ints fields = scratch.plus(lane);
        Ints[] values = new Ints[functions];
        for (int i = 0; i < functions; i++) {
            values[i] = fields.load(field(i, VALUE))
                    .plus(fields.load(field(i, A)).and(kernel.vector(0, -1, 0, -1)))
                    .plus(fields.load(field(i, B)).and(kernel.vector(0, 0, -1, -1)));
        }
        Ints quad = scratch.plus(lane.times(4)).loadVector(FIRST_QUADS);
        Ints columns = fields.load(COLUMNS);
        Ints rows = fields.load(ROWS);
        kernel.when(
                columns.atMost(NARROW).or(kernel.of(primitive == Primitive.POINT)),
                () -> walkBox(fields, values, quad, columns, rows),
                () -> {
                    Box box = new Box(fields, quad, columns, rows);
                    kernel.when(box.isOutside().not(), () -> walkWide(box, values));
                });
    }

    private void walkWide(Box box, Ints[] values) {
        // As in most tiles of a large triangle.
        Bools whole = box.covers(kernel.of(0), kernel.of(0), box.columns, box.rows);
        Ints drawn = primitive == Primitive.TRIANGLE ? bands.draw(box, whole) : kernel.of(0);
        kernel.when(
                whole.and(drawn.equalTo(0)),
                () -> fillBox(box.first, box.columns, box.rows),
                () -> kernel.when(
                        drawn.lessThan(box.columns.times(box.rows)),
                        () -> walkSpans(box, values, drawn.notEqualTo(0))));
    }

    private void fillBox(Ints quad, Ints columns, Ints rows) {
        Ints coverage = samples == 1 ? kernel.of(15) : state.fixed(DrawState.SAMPLE_MASK);
        Ints first = quad.or(coverage.shiftLeft(16).and(kernel.vector(0, 0, 0, -1)));
        kernel.count(kernel.of(0), coverage.equalTo(0).select(kernel.of(0), rows), 1, row -> {
            Variable<Ints> next = kernel.variable(first.plus(toNextRow().times(row)));
            Ints start = queueEnd.get();
            queueEnd.set(start.plus(columns.times(Quad.BYTES)));
            // What it writes past the row, the next row or the spare quads replace.
            kernel.count(start, queueEnd.get(), 4 * Quad.BYTES, records -> {
                for (int i = 0; i < 4; i++) {
                    records.storeVector(i * Quad.BYTES, next.get());
                    next.set(next.get().plus(alongRow()));
                }
            });
        });
    }

    /** A bit for each sample of each lane that lies outside, given the functions' values at the lanes' centres. */
    private Ints missed(Ints[][] toSamples, IntFunction<Ints> values) {
        Ints offSides = functions == edges
                ? kernel.of(0)
                : values.apply(edges).and(SIDE_BITS).notEqualTo(SIDE_BITS).mask();
        Ints[] outside = new Ints[samples];
        for (int sample = 0; sample < samples; sample++) {
            outside[sample] = offSides;
            for (int i = 0; i < edges; i++) {
                outside[sample] = outside[sample].or(values.apply(i).plus(toSamples[i][sample]));
            }
        }
        return Ints.signBits(outside);
    }

    /** For each edge, from its value at a pixel's centre to that at each sample. */
    private Ints[][] toSamples(Ints fields) {
        Ints[][] offsets = new Ints[edges][samples];
        for (int i = 0; i < edges * samples; i++) {
            offsets[i / samples][i % samples] =
                    samples == 1 ? kernel.of(0) : fields.load(field(i / samples, TO_SAMPLES + 16 * (i % samples)));
        }
        return offsets;
    }

    private void walkBox(Ints fields, Ints[] values, Ints quad, Ints columns, Ints rows) {
        Ints[][] toSamples = toSamples(fields);
        Ints[] steps = new Ints[functions];
        for (int i = 0; i < functions; i++) {
            steps[i] = fields.load(field(i, STEP));
        }
        Ints backAndUp = toNextRow().minus(alongRow().times(columns));
        Cursor cursor = new Cursor(values, quad);
        repeat(rows, () -> {
            repeat(columns, () -> {
                cursor.visit(toSamples);
                cursor.advance(i -> steps[i], alongRow());
            });
            cursor.advance(i -> fields.load(field(i, ROW_STEP)), backAndUp);
        });
    }

    /** At least once. */
    private void repeat(Ints times, Runnable body) {
        Variable<Ints> left = kernel.variable(times);
        kernel.loop(loop -> {
            body.run();
            left.set(left.get().minus(1));
            loop.exitIf(left.get().equalTo(0));
        });
    }

    /** Where bands have been drawn, it walks what is left of them, and then what is right of them. */
    private void walkSpans(Box box, Ints[] values, Bools banded) {
        Ints fields = box.fields;
        findSpans(fields, box.columns, box.rows);
        Ints[][] toSamples = toSamples(fields);
        Ints[] steps = new Ints[functions];
        Ints[] rowSteps = new Ints[functions];
        for (int i = 0; i < functions; i++) {
            steps[i] = fields.load(field(i, STEP));
            rowSteps[i] = fields.load(field(i, B)).times(2);
        }
        kernel.count(
                kernel.of(0),
                banded.select(2, 1),
                1,
                side -> kernel.count(kernel.of(0), box.rows, 1, row -> {
                    Ints spanStart = scratch.plus(row.times(4)).load(Scratch.SPANS);
                    Ints spanEnd = scratch.plus(row.times(4)).load(Scratch.SPANS + 2 * Tiles.HEIGHT);
                    Bools left = side.equalTo(0);
                    boolean hasBands = primitive == Primitive.TRIANGLE;
                    Ints first = hasBands ? left.select(spanStart, spanStart.max(bands.end(row))) : spanStart;
                    Ints end = hasBands ? left.select(spanEnd.min(bands.start(row)), spanEnd) : spanEnd;
                    Ints[] starts = new Ints[functions];
                    for (int i = 0; i < functions; i++) {
                        starts[i] = values[i].plus(steps[i].times(first).plus(rowSteps[i].times(row)));
                    }
                    Cursor cursor = new Cursor(starts, box.quad(first, row));
                    kernel.count(first, end, 1, column -> {
                        cursor.visit(toSamples);
                        cursor.advance(i -> steps[i], alongRow());
                    });
                }));
    }

    /** Bounds the covered quads of each row, four rows at a time. The bounds may be loose: each quad is still tested. */
    private void findSpans(Ints fields, Ints columns, Ints rows) {
        kernel.count(kernel.of(0), rows, 4, row -> {
            Floats first = kernel.of(0f);
            Floats last = columns.minus(1).toFloats();
            for (int i = 0; i < edges; i++) {
                // Splatted from the start, as scalars would be selected by branches.
                Ints a = fields.load(field(i, A)).swizzle(0, 0, 0, 0);
                Ints b = fields.load(field(i, B)).swizzle(0, 0, 0, 0);
                Ints best = a.max(0)
                        .plus(b.max(0))
                        .plus(samples > 1 ? a.abs().plus(b.abs()).shiftRight(1).plus(1) : kernel.of(0));
                Ints value = fields.load(field(i, VALUE))
                        .plus(best)
                        .plus(b.times(kernel.lane().plus(row).times(2)));
                Floats crossing = value.toFloats().dividedBy(a.toFloats().times(-2));
                first = first.max(a.greaterThan(0).select(crossing, first));
                last = last.min(a.lessThan(0).select(crossing, last));
            }
            Ints spans = scratch.plus(row.times(4));
            spans.storeVector(
                    Scratch.SPANS, first.min(Tiles.WIDTH).minus(0.01f).ceil().roundSmall());
            spans.storeVector(
                    Scratch.SPANS + 2 * Tiles.HEIGHT,
                    last.max(-1).plus(1.01f).floor().roundSmall());
        });
    }

    private Ints alongRow() {
        return kernel.vector(512, 0, 0, 2);
    }

    private Ints toNextRow() {
        return kernel.vector(0, 512, 0, 2 << 8);
    }

    private static int field(int function, int offset) {
        return FUNCTIONS + function * FUNCTION_BYTES + offset;
    }

    /** The box, in quads, of the primitive whose words are at {@code fields}. */
    final class Box {
        final Ints fields;
        final Ints first;
        final Ints columns;
        final Ints rows;

        Box(Ints fields, Ints first, Ints columns, Ints rows) {
            this.fields = fields;
            this.first = first;
            this.columns = columns;
            this.rows = rows;
        }

        /** The {@link Quad} at a place in it. */
        Ints quad(Ints column, Ints row) {
            return first.plus(alongRow().times(column)).plus(toNextRow().times(row));
        }

        /** Whether the triangle is too thin for a square with sides of so many pixels. Its edges' values sum to its area. */
        Bools isOfSliver(int side) {
            Ints area = kernel.of(0);
            Ints steepest = kernel.of(0);
            for (int i = 0; i < edges; i++) {
                // Halved, so that the sum cannot overflow.
                area = area.plus(fields.load(field(i, VALUE)).shiftRight(1));
                steepest = steepest.max(fields.load(field(i, A))
                        .abs()
                        .plus(fields.load(field(i, B)).abs()));
            }
            return area.lessThan(steepest.times(side).shiftRight(1));
        }

        /** Whether the triangle covers every sample from one place to before another. */
        Bools covers(Ints column, Ints row, Ints endColumn, Ints endRow) {
            Ints[] corners = atCorners(column, row, endColumn, endRow);
            return missed(toSamples(fields), i -> corners[i]).equalTo(0);
        }

        /** Whether one edge cuts all of it off, as in half the tiles of a large triangle's box. */
        Bools isOutside() {
            Ints[] corners = atCorners(kernel.of(0), kernel.of(0), columns, rows);
            Ints[][] toSamples = toSamples(fields);
            Bools outside = kernel.of(false);
            for (int i = 0; i < edges; i++) {
                Ints negative = kernel.of(-1);
                for (Ints toSample : toSamples[i]) {
                    negative = negative.and(corners[i].plus(toSample));
                }
                outside = outside.or(negative.signBits().equalTo(15));
            }
            return outside;
        }

        /** Each function's values at the four corner pixels of those places. */
        private Ints[] atCorners(Ints column, Ints row, Ints endColumn, Ints endRow) {
            // The first and the last pixel on each axis.
            Ints across = endColumn
                    .minus(column)
                    .times(2)
                    .minus(1)
                    .and(kernel.vector(0, -1, 0, -1))
                    .plus(column.times(2));
            Ints up = endRow.minus(row)
                    .times(2)
                    .minus(1)
                    .and(kernel.vector(0, 0, -1, -1))
                    .plus(row.times(2));
            Ints[] corners = new Ints[functions];
            for (int i = 0; i < functions; i++) {
                corners[i] = fields.load(field(i, VALUE))
                        .plus(fields.load(field(i, A)).times(across))
                        .plus(fields.load(field(i, B)).times(up));
            }
            return corners;
        }
    }

    /** The current quad: its record, and each function's value at its four pixels. */
    private final class Cursor {
        private final List<Variable<Ints>> values = new ArrayList<>();
        private final Variable<Ints> quad;

        Cursor(Ints[] firstValues, Ints firstQuad) {
            quad = kernel.variable(firstQuad);
            for (Ints value : firstValues) {
                values.add(kernel.variable(value));
            }
        }

        void visit(Ints[][] toSamples) {
            Ints missed = missed(toSamples, i -> values.get(i).get());
            Ints coverage = samples == 1 ? missed.xor(15) : missed.not().and(state.fixed(DrawState.SAMPLE_MASK));
            Quads.keep(queueEnd, quad.get(), coverage, samples);
        }

        void advance(IntFunction<Ints> step, Ints quadStep) {
            quad.set(quad.get().plus(quadStep));
            for (int i = 0; i < functions; i++) {
                values.get(i).set(values.get(i).get().plus(step.apply(i)));
            }
        }
    }
}
