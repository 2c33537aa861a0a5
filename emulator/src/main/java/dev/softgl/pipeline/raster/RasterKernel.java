package dev.softgl.pipeline.raster;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.geometry.Footprint;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Planes;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Vertex;
import java.util.Arrays;

/**
 * (batch, scratch): draws a batch's part of the current tile. Covered quads go to a queue, whatever their primitive, so
 * tiny triangles fill the fragment kernel's groups as well as large ones do.
 *
 * @param oddBounds whether the scissor box, viewport or target ends in the middle of a quad
 */
public record RasterKernel(Primitive primitive, int samples, boolean oddBounds) implements Generator {
    @Override
    public String name() {
        return "raster";
    }

    @Override
    public void generate(KernelBuilder kernel) {
        Ints batch = kernel.argument(0);
        Ints scratch = kernel.argument(1);
        Ints state = batch.fixed(Batch.STATE);
        Ints firstHit = scratch.plus(Scratch.HITS);
        Ints endOfHits = findHits(kernel, firstHit);

        Ints queue = scratch.plus(Scratch.QUADS);
        Ints firstPlanes = scratch.plus(Scratch.PLANES);
        Ints setupBytes = state.fixed(DrawState.VERTEX_BYTES)
                .minus(Vertex.VARYINGS)
                .times(Planes.PLANE_BYTES / 4)
                .plus(Planes.VARYINGS);
        Variable<Ints> queueEnd = kernel.variable(queue);
        Variable<Ints> planes = kernel.variable(firstPlanes);
        Traversal traversal = new Traversal(kernel, this, state, queueEnd);
        kernel.count(firstHit, endOfHits, 16, hits -> {
            Ints[] record = Lanes.transpose(
                    hits.load(0).loadVector(0),
                    hits.load(4).loadVector(0),
                    hits.load(8).loadVector(0),
                    hits.load(12).loadVector(0));
            Ints[] vertices = Arrays.copyOf(record, primitive.corners());
            Ints[][] heads = Footprint.heads(vertices, 4);
            Footprint footprint = new Footprint(primitive, samples, state, vertices, heads);
            traversal.prepare(footprint, planes.get());
            new PlaneSetup(kernel, primitive, state, footprint)
                    .store(planes.get(), samples, vertices, heads, record[3]);
            planes.set(planes.get().plus(setupBytes));
            kernel.count(kernel.of(0), endOfHits.minus(hits).min(16), 4, traversal::walk);

            Bools full = queueEnd.get()
                    .atLeast(queue.plus(Scratch.QUEUED_QUADS * Quad.BYTES))
                    .or(planes.get().atLeast(firstPlanes.plus(setupBytes.times(Scratch.QUEUED_SETUPS))));
            kernel.when(full.or(hits.plus(16).atLeast(endOfHits)), () -> {
                shade(kernel, state, queue, queueEnd.get());
                queueEnd.set(queue);
                planes.set(firstPlanes);
            });
        });
    }

    /** Returns the end of the list, after which the last entry repeats. */
    private Ints findHits(KernelBuilder kernel, Ints first) {
        Ints batch = kernel.argument(0);
        Ints tile = kernel.argument(1).fixed(Scratch.TILE_BOX);
        Variable<Ints> end = kernel.variable(first);
        BoxScan.each(kernel, batch.fixed(Batch.BOXES), kernel.of(0), batch.fixed(Batch.VISIBLE_COUNT), tile, index -> {
            end.get().storeVector(0, batch.fixed(Batch.VISIBLE).plus(index.times(16)));
            end.set(end.get().plus(4));
        });
        // Set-up would wait for scattered records one after another. Touched in a loop this short, they arrive
        // together.
        Variable<Ints> touched = kernel.variable(kernel.of(0));
        kernel.count(first, end.get(), 4, hit -> {
            for (int corner = 0; corner < primitive.corners(); corner++) {
                touched.set(touched.get().or(hit.load(0).load(4 * corner).load(Vertex.VARYINGS - 4)));
            }
        });
        kernel.argument(1).store(Scratch.SETUP, touched.get());
        return end.get();
    }

    private static void shade(KernelBuilder kernel, Ints state, Ints queue, Ints queued) {
        Ints batch = kernel.argument(0);
        Ints scratch = kernel.argument(1);
        kernel.block(shading -> {
            Variable<Ints> end = kernel.variable(queued);
            Ints depthKernel = state.fixed(DrawState.DEPTH_KERNEL);
            kernel.when(depthKernel.notEqualTo(0), () -> end.set(kernel.call(depthKernel, batch, scratch, queued)));
            Ints tested = end.get();
            shading.exitIf(tested.equalTo(queue));
            Ints fragmentKernel = state.fixed(DrawState.FRAGMENT_KERNEL);
            kernel.when(fragmentKernel.notEqualTo(0), () -> {
                // Spare groups repeat the last quad, uncovered.
                Ints spare = tested.minus(Quad.BYTES).loadVector(0).and(kernel.vector(-1, -1, -1, 0xffff));
                for (int i = 0; i < Scratch.MAX_LANES / 4 - 1; i++) {
                    tested.storeVector(i * Quad.BYTES, spare);
                }
                shading.exitIf(
                        kernel.call(fragmentKernel, batch, scratch, tested).equalTo(0));
            });
            Ints query = state.fixed(DrawState.QUERY);
            kernel.when(query.notEqualTo(0), () -> query.store(0, 1));
        });
    }
}
