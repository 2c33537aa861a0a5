package dev.softgl.pipeline.geometry;

import dev.softgl.command.Topology;
import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Floats;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.layout.Tiles;
import dev.softgl.pipeline.layout.Vertex;

/**
 * (batch, scratch): shades, clips and culls a batch, leaves its visible primitives in the arena, and returns their box.
 *
 * @param indexBytes 0 for a draw without indices
 * @param sifts whether to cull by positions alone first, and so compute varyings only for what may be seen
 */
public record AssemblyKernel(Topology topology, int indexBytes, int samples, boolean sifts, Clipping clipping)
        implements Generator {
    @Override
    public String name() {
        return "assemble";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints batch = kernel.argument(0);
        Ints scratch = kernel.argument(1);
        Ints state = batch.fixed(Batch.STATE);
        Ints vertices = scratch.load(Scratch.ARENA_TOP);
        Variable<Ints> count =
                kernel.variable(new CornerLister(kernel, topology, indexBytes, clipping.firstProvokes()).list());
        Variable<Ints> lists = kernel.variable(scratch.plus(Scratch.CORNERS));
        if (sifts) {
            shade(kernel, DrawState.POSITION_KERNEL, vertices);
            count.set(sift(kernel, vertices, count.get()));
        }
        Ints outside = shade(kernel, DrawState.VERTEX_KERNEL, vertices);
        kernel.when(clipping.isAlwaysNeeded() ? kernel.of(true) : outside.notEqualTo(0), () -> {
            count.set(kernel.call(state.fixed(DrawState.CLIP_KERNEL), batch, scratch, vertices, count.get()));
            lists.set(scratch.plus(Scratch.CLIPPED_CORNERS));
        });
        Ints boxes = vertices.plus(scratch.load(Scratch.VERTEX_COUNT).times(state.fixed(DrawState.VERTEX_BYTES)));
        Ints visible = boxes.plus(count.get().plus(7).and(-4).times(4));
        batch.store(Batch.BOXES, boxes);
        batch.store(Batch.VISIBLE, visible);

        Variable<Ints> kept = kernel.variable(kernel.of(0));
        Variable<Ints> nearEnds = kernel.variable(kernel.of(0x007f007f));
        Variable<Ints> farEnds = kernel.variable(kernel.of(0x007f007f));
        Ints total = count.get();
        Ints corners = lists.get();
        kernel.count(kernel.of(0), total, 4, first -> {
            Four four = cull(
                    kernel,
                    vertices,
                    corners.plus(first.times(4)),
                    kernel.lane().plus(first).lessThan(total));
            Ints keep = four.keep.laneBits();
            kernel.when(keep.notEqualTo(0), () -> {
                Ints[] records = Lanes.transpose(four.record);
                for (int lane = 0; lane < 4; lane++) {
                    visible.plus(kept.get().times(16)).storeVector(0, records[lane]);
                    boxes.plus(kept.get().times(4)).store(0, four.box.lane(lane));
                    kept.set(kept.get().plus(keep.field(lane, 1)));
                }
                // The least of each byte, two bytes at a time.
                Ints box = four.keep.select(four.box, kernel.of(Tiles.EMPTY_BOX));
                nearEnds.set(nearEnds.get().minHalves(box.and(0x00ff00ff)));
                farEnds.set(farEnds.get().minHalves(box.shiftHalvesRight(8)));
            });
        });
        batch.store(Batch.VISIBLE_COUNT, kept.get());
        Ints top = visible.plus(kept.get().times(16));
        scratch.store(Scratch.ARENA_TOP, kept.get().equalTo(0).select(vertices, top));
        Ints columns = Lanes.reduce(nearEnds.get(), Ints::minHalves);
        kernel.returns(columns.or(Lanes.reduce(farEnds.get(), Ints::minHalves).shiftLeft(8)));
    }

    /** Calls the vertex kernel in a field of the state, and returns whether any vertex needs clipping. */
    private static Ints shade(KernelBuilder kernel, int field, Ints vertices) {
        Ints batch = kernel.argument(0);
        Ints scratch = kernel.argument(1);
        Ints outside = kernel.call(batch.fixed(Batch.STATE).fixed(field), batch, scratch, vertices);
        // A kernel that was cut short leaves stale vertices.
        Bools faulted =
                scratch.load(Scratch.STAGE).load(Stage.FAULT).atomicLoad(0).notEqualTo(0);
        kernel.when(faulted, () -> kernel.returns(kernel.of(Tiles.EMPTY_BOX)));
        return outside;
    }

    /** Keeps what culling keeps for the pass's tiles, and primitives that cross a plane and so cannot be judged yet. */
    private Ints sift(KernelBuilder kernel, Ints vertices, Ints primitives) {
        return new Sieve(kernel, topology.corners()).sift(primitives, first -> {
            Bools listed = kernel.lane().plus(first).lessThan(primitives);
            Four four = cull(
                    kernel, vertices, kernel.argument(1).plus(Scratch.CORNERS).plus(first.times(4)), listed);
            Ints outsideAny = kernel.of(0);
            Ints outsideAll = kernel.of(-1);
            for (int corner = 0; corner < topology.corners(); corner++) {
                Ints outcode = four.record[corner].loadByte(Vertex.X);
                outsideAny = outsideAny.or(outcode);
                outsideAll = outsideAll.and(outcode);
            }
            return outsideAny.equalTo(0).select(mayBeVisited(kernel, four), listed.and(outsideAll.equalTo(0)));
        });
    }

    /** Rules out those that lie in one tile, which is another worker's or one that a read does not need. */
    private static Bools mayBeVisited(KernelBuilder kernel, Four four) {
        Ints firstTile = four.box.and(0xffff);
        Bools inOneTile = firstTile.plus(four.box.shiftRightUnsigned(16)).equalTo(0x7f7f);
        Ints visited = kernel.argument(1)
                .fixed(Scratch.STAGE)
                .fixed(Stage.VISITED)
                .plus(firstTile.and(four.keep.mask()))
                .loadByte(0);
        return four.keep.and(inOneTile.and(visited.equalTo(0)).not());
    }

    private Four cull(KernelBuilder kernel, Ints firstVertex, Ints corners, Bools listed) {
        Primitive primitive = clipping.result();
        Ints state = kernel.argument(0).fixed(Batch.STATE);
        Ints[] vertices = new Ints[primitive.corners()];
        for (int corner = 0; corner < vertices.length; corner++) {
            Ints number = corners.loadVector(corner * Scratch.CORNER_LIST).and(listed.mask());
            vertices[corner] = firstVertex.plus(number.times(state.fixed(DrawState.VERTEX_BYTES)));
        }
        Footprint footprint = new Footprint(primitive, samples, state, vertices, Footprint.heads(vertices, 2));
        Bools keep = listed;
        Ints box = kernel.of(0x7f7f0000);
        for (int axis = 0; axis < 2; axis++) {
            Ints low = footprint.low(axis).max(state.fixed(DrawState.BOUNDS + 4 * axis));
            Ints high = footprint.high(axis).min(state.fixed(DrawState.BOUNDS + 8 + 4 * axis));
            int shift = axis == 0 ? Tiles.WIDTH_SHIFT : Tiles.HEIGHT_SHIFT;
            keep = keep.and(low.atMost(high));
            box = box.xor(low.shiftRight(shift).shiftLeft(8 * axis))
                    .xor(high.shiftRight(shift).shiftLeft(16 + 8 * axis));
        }
        Ints last = vertices[vertices.length - 1];
        Ints[] record = {vertices[0], last, last, kernel.of(1)};
        if (primitive == Primitive.LINE) {
            record[2] = clipping.provokingCorner() == 0 ? vertices[0] : last;
            record[3] = clipping.outlines() ? last.loadByte(Vertex.X) : record[3];
            keep = keep.and(footprint.extent(1, 0).or(footprint.extent(1, 1)).notEqualTo(0));
        } else if (primitive == Primitive.TRIANGLE) {
            Floats area = footprint.area();
            Bools clockwise = area.lessThan(0);
            Ints windings = state.fixed(DrawState.KEPT_WINDINGS);
            keep = keep.and(clockwise
                    .and(windings.and(1).notEqualTo(0))
                    .or(area.greaterThan(0).and(windings.and(2).notEqualTo(0))));
            // From here on every triangle is counter-clockwise. The provoking vertex stays last.
            Ints swap = vertices[0].xor(vertices[1]).and(clockwise.mask());
            record[0] = vertices[0].xor(swap);
            record[1] = vertices[1].xor(swap);
            record[3] = state.fixed(DrawState.FRONT_WINDING).xor(clockwise.select(1, 0));
        }
        return new Four(keep, box, record);
    }

    private record Four(Bools keep, Ints box, Ints[] record) {}
}
