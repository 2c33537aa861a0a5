package dev.softgl.pipeline.raster;

import dev.softgl.kernel.Bools;
import dev.softgl.kernel.Ints;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.kernel.Variable;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.Lanes;
import dev.softgl.pipeline.Primitive;
import dev.softgl.pipeline.fragment.Quads;
import dev.softgl.pipeline.geometry.Footprint;
import dev.softgl.pipeline.layout.Batch;
import dev.softgl.pipeline.layout.DrawState;
import dev.softgl.pipeline.layout.Planes;
import dev.softgl.pipeline.layout.Quad;
import dev.softgl.pipeline.layout.RouteTally;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Vertex;
import java.util.Arrays;

/**
 * (batch, scratch): draws a batch's part of the current tile. Covered quads go to a queue, whatever their primitive, so
 * tiny triangles fill the fragment kernel's groups as well as large ones do.
 *
 * @param oddBounds whether the scissor box, viewport or target ends in the middle of a quad
 */
public record RasterKernel(Primitive primitive, int samples, boolean oddBounds, boolean clampsOffset)
        implements Generator {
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
        kernel.when(endOfHits.equalTo(firstHit), () -> kernel.returns(kernel.of(0)));

        HeldQuads held = new HeldQuads(kernel, scratch);
        Bools holds = held.admit(batch);
        new StampRemoval(kernel, this, state).run();
        Ints setupBytes = state.fixed(DrawState.VERTEX_BYTES)
                .minus(Vertex.VARYINGS)
                .times(Planes.PLANE_BYTES / 4)
                .plus(Planes.VARYINGS);
        Variable<Ints> queueEnd = kernel.variable(scratch.load(Scratch.FREE_QUADS));
        Variable<Ints> planes = kernel.variable(scratch.load(Scratch.FREE_PLANES));
        Bands bands = new Bands(kernel, state, holds, () -> {
            Ints queue = scratch.load(Scratch.FREE_QUADS);
            kernel.when(queueEnd.get().notEqualTo(queue), () -> {
                Ints end = test(kernel, state, queue, queueEnd.get());
                kernel.when(end.notEqualTo(queue), () -> shade(kernel, state, queue, end));
                queueEnd.set(queue);
            });
        });
        Traversal traversal = new Traversal(kernel, this, state, queueEnd, bands);
        kernel.count(firstHit, endOfHits, 16, hits -> {
            Ints[] record = Lanes.transpose(
                    hits.load(0).loadVector(0),
                    hits.load(4).loadVector(0),
                    hits.load(8).loadVector(0),
                    hits.load(12).loadVector(0));
            Ints[] vertices = Arrays.copyOf(record, primitive.corners());
            Ints[][] heads = Footprint.heads(vertices, 4);
            Footprint footprint = new Footprint(primitive, samples, state, vertices, heads);
            traversal.prepare(
                    footprint,
                    planes.get(),
                    holds.or(state.fixed(DrawState.ON_GRID).notEqualTo(0)));
            new PlaneSetup(kernel, this, state, footprint).store(planes.get(), vertices, heads, record[2], record[3]);
            planes.set(planes.get().plus(setupBytes));
            kernel.count(kernel.of(0), endOfHits.minus(hits).min(16), 4, traversal::walk);

            Ints queue = scratch.load(Scratch.FREE_QUADS);
            Ints firstPlanes = scratch.load(Scratch.FREE_PLANES);
            Bools full = queueEnd.get()
                    .atLeast(queue.plus(Scratch.QUEUED_QUADS * Quad.BYTES))
                    .or(planes.get().atLeast(firstPlanes.plus(setupBytes.times(Scratch.QUEUED_SETUPS))));
            kernel.when(full.or(hits.plus(16).atLeast(endOfHits)), () -> {
                Ints end = test(kernel, state, queue, queueEnd.get());
                kernel.when(
                        end.notEqualTo(queue),
                        () -> kernel.when(
                                holds,
                                () -> held.hold(batch, end, planes.get()),
                                () -> shade(kernel, state, queue, end)));
                queueEnd.set(scratch.load(Scratch.FREE_QUADS));
                planes.set(scratch.load(Scratch.FREE_PLANES));
            });
        });
    }

    /** Returns the end of the list, after which the last entry repeats. */
    private Ints findHits(KernelBuilder kernel, Ints first) {
        Ints batch = kernel.argument(0);
        Ints tile = kernel.argument(1).fixed(Scratch.TILE_BOX);
        Variable<Ints> end = kernel.variable(first);
        BoxScan.eachOfMany(
                kernel,
                batch.fixed(Batch.BOXES),
                batch.fixed(Batch.VISIBLE_COUNT),
                tile,
                kernel.argument(1).plus(Scratch.SCAN_STEPS),
                index -> {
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

    /** Returns the end of the quads that pass what can be tested ahead of the fragment kernel. */
    private static Ints test(KernelBuilder kernel, Ints state, Ints queue, Ints queued) {
        Ints batch = kernel.argument(0);
        Ints scratch = kernel.argument(1);
        Variable<Ints> end = kernel.variable(queued);
        Ints depthKernel = state.fixed(DrawState.DEPTH_KERNEL);
        kernel.when(depthKernel.notEqualTo(0), () -> {
            end.set(kernel.call(depthKernel, batch, scratch, queue, queued));
            RouteTally.count(state, RouteTally.TESTED, queued.minus(queue), queued.minus(end.get()));
        });
        Ints visibilityKernel = state.fixed(DrawState.VISIBILITY_KERNEL);
        kernel.when(visibilityKernel.notEqualTo(0).and(end.get().notEqualTo(queue)), () -> {
            // The watchdog ends a kernel with 0.
            end.set(Quads.shade(kernel, visibilityKernel, batch, scratch, queue, end.get())
                    .max(queue));
        });
        return end.get();
    }

    private static void shade(KernelBuilder kernel, Ints state, Ints queue, Ints end) {
        kernel.block(shading -> {
            Ints fragmentKernel = state.fixed(DrawState.FRAGMENT_KERNEL);
            kernel.when(fragmentKernel.notEqualTo(0), () -> {
                Ints anyLeft = Quads.shade(kernel, fragmentKernel, kernel.argument(0), kernel.argument(1), queue, end);
                shading.exitIf(anyLeft.equalTo(0));
            });
            Ints query = state.fixed(DrawState.QUERY);
            kernel.when(query.notEqualTo(0), () -> query.store(0, 1));
        });
    }
}
