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
    private static final int NARROW = 10;

    private static final int SIDE_BITS = 0x80808080;

    private static final int COLUMNS = Scratch.SETUP;
    private static final int ROWS = COLUMNS + 16;
    /** A {@link Quad} for each primitive, side by side. */
    private static final int FIRST_QUADS = ROWS + 16;
    /** What the quad's record gains at a step along a row, then at a step to the start of the next. */
    private static final int QUAD_STEPS = FIRST_QUADS + 64;

    private static final int FUNCTIONS = QUAD_STEPS + 32;
    // In a function.
    private static final int VALUE = 0;
    private static final int A = 16;
    private static final int B = 32;
    private static final int STEP = 48;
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

    Traversal(KernelBuilder kernel, RasterKernel key, Ints state, Variable<Ints> queueEnd) {
        this.kernel = kernel;
        this.primitive = key.primitive();
        this.samples = key.samples();
        this.state = state;
        this.queueEnd = queueEnd;
        scratch = kernel.argument(1);
        edges = Edge.count(primitive, samples);
        functions = edges + (key.oddBounds() || edges == 0 ? 1 : 0);
        scratch.storeVector(QUAD_STEPS, alongRow());
    }

    void prepare(Footprint footprint, Ints planes) {
        Ints[] centre = new Ints[2];
        Ints[] quads = new Ints[2];
        Ints place = kernel.of(0);
        Ints sides = kernel.of(SIDE_BITS);
        for (int axis = 0; axis < 2; axis++) {
            Ints tile = scratch.fixed(Scratch.TILE_X + 4 * axis);
            Ints tileEnd = tile.plus((axis == 0 ? Tiles.WIDTH : Tiles.HEIGHT) - 1);
            Ints low = footprint.low(axis).max(tile.max(state.fixed(DrawState.BOUNDS + 4 * axis)));
            Ints high = footprint.high(axis).min(tileEnd.min(state.fixed(DrawState.BOUNDS + 8 + 4 * axis)));
            Ints start = low.and(-2);
            centre[axis] = start.times(256).plus(128);
            quads[axis] = high.minus(start).shiftRight(1).plus(1);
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
        scratch.storeVector(
                field(function, ROW_STEP), b.minus(a.times(columns.minus(1))).times(2));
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
                () -> kernel.when(
                        isWholeBox(fields, columns, rows),
                        () -> fillBox(quad, columns, rows),
                        () -> walkSpans(fields, values, quad, columns, rows)));
    }

    /** Whether every sample of the box's quads is covered, as in most tiles of a large triangle. */
    private Bools isWholeBox(Ints fields, Ints columns, Ints rows) {
        // The first and the last pixel on each axis.
        Ints across = columns.times(2).minus(1).and(kernel.vector(0, -1, 0, -1));
        Ints up = rows.times(2).minus(1).and(kernel.vector(0, 0, -1, -1));
        Ints[] corners = new Ints[functions];
        for (int i = 0; i < functions; i++) {
            corners[i] = fields.load(field(i, VALUE))
                    .plus(fields.load(field(i, A)).times(across))
                    .plus(fields.load(field(i, B)).times(up));
        }
        return missed(fields, i -> corners[i]).equalTo(0);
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
    private Ints missed(Ints fields, IntFunction<Ints> values) {
        Ints offSides = functions == edges
                ? kernel.of(0)
                : values.apply(edges).and(SIDE_BITS).notEqualTo(SIDE_BITS).mask();
        Ints missed = kernel.of(0);
        for (int sample = 0; sample < samples; sample++) {
            Ints outside = offSides;
            for (int i = 0; i < edges; i++) {
                Ints value = values.apply(i);
                outside =
                        outside.or(samples == 1 ? value : value.plus(fields.load(field(i, TO_SAMPLES + 16 * sample))));
            }
            missed = missed.or(outside.signBits().shiftLeft(4 * sample));
        }
        return missed;
    }

    /** One loop, whose steps are chosen without a branch: a small primitive then costs one misprediction. */
    private void walkBox(Ints fields, Ints[] values, Ints quad, Ints columns, Ints rows) {
        scratch.storeVector(QUAD_STEPS + 16, toNextRow().minus(alongRow().times(columns.minus(1))));
        Cursor cursor = new Cursor(fields, values, quad);
        Variable<Ints> leftInRow = kernel.variable(columns);
        Variable<Ints> left = kernel.variable(columns.times(rows));
        kernel.loop(loop -> {
            cursor.visit();
            Ints rest = leftInRow.get().minus(1);
            Ints turn = rest.equalTo(0).mask();
            leftInRow.set(rest.plus(columns.and(turn)));
            Ints steps = fields.plus(turn.and(ROW_STEP - STEP));
            cursor.advance(
                    i -> steps.load(field(i, STEP)), scratch.plus(turn.and(16)).loadVector(QUAD_STEPS));
            left.set(left.get().minus(1));
            loop.exitIf(left.get().equalTo(0));
        });
    }

    private void walkSpans(Ints fields, Ints[] values, Ints quad, Ints columns, Ints rows) {
        findSpans(fields, columns, rows);
        Ints[] steps = new Ints[functions];
        Ints[] rowSteps = new Ints[functions];
        for (int i = 0; i < functions; i++) {
            steps[i] = fields.load(field(i, STEP));
            rowSteps[i] = fields.load(field(i, B)).times(2);
        }
        kernel.count(kernel.of(0), rows, 1, row -> {
            Ints first = scratch.plus(row.times(4)).load(Scratch.SPANS);
            Ints end = scratch.plus(row.times(4)).load(Scratch.SPANS + 2 * Tiles.HEIGHT);
            Ints[] starts = new Ints[functions];
            for (int i = 0; i < functions; i++) {
                starts[i] = values[i].plus(steps[i].times(first).plus(rowSteps[i].times(row)));
            }
            Cursor cursor = new Cursor(
                    fields,
                    starts,
                    quad.plus(alongRow().times(first)).plus(toNextRow().times(row)));
            kernel.count(first, end, 1, column -> {
                cursor.visit();
                cursor.advance(i -> steps[i], alongRow());
            });
        });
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

    /** The current quad: its record, and each function's value at its four pixels. */
    private final class Cursor {
        private final List<Variable<Ints>> values = new ArrayList<>();
        private final Variable<Ints> quad;
        private final Ints fields;

        Cursor(Ints fields, Ints[] firstValues, Ints firstQuad) {
            this.fields = fields;
            quad = kernel.variable(firstQuad);
            for (Ints value : firstValues) {
                values.add(kernel.variable(value));
            }
        }

        void visit() {
            Ints missed = missed(fields, i -> values.get(i).get());
            Ints coverage = samples == 1 ? missed.xor(15) : missed.not().and(state.fixed(DrawState.SAMPLE_MASK));
            Quads.keep(queueEnd, quad.get(), coverage);
        }

        void advance(IntFunction<Ints> step, Ints quadStep) {
            quad.set(quad.get().plus(quadStep));
            for (int i = 0; i < functions; i++) {
                values.get(i).set(values.get(i).get().plus(step.apply(i)));
            }
        }
    }
}
