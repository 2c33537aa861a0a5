package dev.softgl.render;

import dev.softgl.kernel.ConstantTables;
import dev.softgl.kernel.Engine;
import dev.softgl.kernel.KernelBuilder;
import dev.softgl.memory.Heap;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.fragment.QuadRoute;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.render.variant.PixelPlan;
import dev.softgl.render.variant.Plans;
import dev.softgl.render.variant.RouteHistory;
import dev.softgl.render.variant.Slots;
import dev.softgl.render.variant.Variants;
import dev.softgl.render.variant.VertexPlan;
import dev.softgl.shader.ProgramCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Compiles each kernel once. Programs with the same code share kernels, which outlive them for a while. */
final class KernelCache {
    private static final int UNUSED_PROGRAMS_KEPT = 32;

    private final Engine engine;
    private final ConstantTables tables;
    private final boolean optimizing;
    private final Map<Generator, Integer> slots = new HashMap<>();
    private final Map<Words, SharedProgram> programs = new HashMap<>();
    private final ArrayDeque<SharedProgram> unused = new ArrayDeque<>();
    private final ArrayDeque<Integer> freeSlots = new ArrayDeque<>();
    /** Slot 0 stands for no kernel. */
    private int nextSlot = 1;

    private long programsMade;

    KernelCache(Engine engine, ConstantTables tables, boolean optimizing) {
        this.tables = tables;
        this.engine = engine;
        this.optimizing = optimizing;
    }

    /** Whether work may be skipped or moved, where that changes no pixel. */
    boolean isOptimizing() {
        return optimizing;
    }

    int slotOf(Generator generator) {
        Integer known = slots.get(generator);
        if (known != null) {
            return known;
        }
        KernelBuilder builder =
                new KernelBuilder(generator.name(), Math.min(generator.groups(), engine.groups()), optimizing, tables);
        generator.generate(builder);
        int slot = freeSlots.isEmpty() ? nextSlot++ : freeSlots.pop();
        engine.install(slot, builder.build());
        slots.put(generator, slot);
        return slot;
    }

    /** The slot of a kernel that goes when its program does. */
    int slotOf(Generator generator, SharedProgram owner) {
        int before = slots.size();
        int slot = slotOf(generator);
        if (slots.size() > before) {
            owner.kernels.add(generator);
        }
        return slot;
    }

    VertexPlan plan(VertexPlan.Request draw, SharedProgram owner) {
        return owner.vertexPlans.get(draw, () -> new VertexPlan(draw, optimizing, slotsOf(owner)));
    }

    PixelPlan plan(PixelPlan.Request draw, SharedProgram owner, Device device) {
        return owner.pixelPlans.get(
                draw, () -> new PixelPlan(draw, optimizing, slotsOf(owner), route -> owner.history(device, route)));
    }

    private Slots slotsOf(SharedProgram owner) {
        return new Slots() {
            @Override
            public int shared(Generator kernel) {
                return slotOf(kernel);
            }

            @Override
            public int own(Generator kernel) {
                return slotOf(kernel, owner);
            }
        };
    }

    SharedProgram acquire(int[] code) {
        Words key = new Words(code);
        SharedProgram program = programs.get(key);
        if (program == null) {
            program = new SharedProgram(key, ++programsMade);
            programs.put(key, program);
        } else if (program.users == 0) {
            unused.remove(program);
        }
        return acquire(program);
    }

    /** Adds a user to a program that has one, or has just been looked up. */
    SharedProgram acquire(SharedProgram program) {
        program.users++;
        return program;
    }

    /** No stage may still run its kernels on behalf of this user. */
    void release(SharedProgram program) {
        if (--program.users == 0) {
            unused.add(program);
        }
        if (unused.size() > UNUSED_PROGRAMS_KEPT) {
            SharedProgram oldest = unused.poll();
            programs.remove(oldest.key);
            oldest.free();
            for (Generator generator : oldest.kernels) {
                int slot = slots.remove(generator);
                engine.uninstall(slot);
                freeSlots.push(slot);
            }
        }
    }

    /** Code, with the kernels made of it. */
    static final class SharedProgram {
        /** No other has it, though another may get the slots of its kernels. */
        final long serial;

        private final Words key;
        private final List<Generator> kernels = new ArrayList<>();
        private final Map<Integer, Variants> variants = new HashMap<>();
        private final Map<QuadRoute, RouteHistory> histories = new HashMap<>();
        private final Plans<VertexPlan.Request, VertexPlan> vertexPlans = new Plans<>();
        private final Plans<PixelPlan.Request, PixelPlan> pixelPlans = new Plans<>();
        private Program program;
        private int users;
        private Heap heap;
        private int pools;

        private SharedProgram(Words key, long serial) {
            this.serial = serial;
            this.key = key;
        }

        int[] code() {
            return key.words;
        }

        /** Decoded on first use: a renderer that only follows another never needs it. */
        Program program() {
            if (program == null) {
                program = new Program(ProgramCode.fromWords(key.words));
            }
            return program;
        }

        /** {@code mipmapped} has a bit for each sampler that needs a level of detail. */
        Variants variants(int mipmapped) {
            return variants.computeIfAbsent(mipmapped, samplers -> new Variants(program(), samplers));
        }

        private RouteHistory history(Device device, QuadRoute route) {
            return histories.computeIfAbsent(
                    route,
                    key -> new RouteHistory(
                            device.heap, route, device.quadsWorthAKernel, device.kernels.slotsOf(this)));
        }

        /** The address of the routines' pools of constants, or 0 if they are empty. */
        int pools(Heap home) {
            int[] vertex = program().code().vertex().pool();
            int[] fragment = program().code().fragment().pool();
            int words = vertex.length + fragment.length;
            if (pools == 0 && words > 0) {
                pools = home.allocate(4L * words);
                heap = home;
                for (int i = 0; i < words; i++) {
                    home.memory().putInt(pools + 4 * i, i < vertex.length ? vertex[i] : fragment[i - vertex.length]);
                }
            }
            return pools;
        }

        private void free() {
            for (RouteHistory history : histories.values()) {
                history.free();
            }
            if (pools != 0) {
                heap.free(pools);
            }
        }
    }

    private record Words(int[] words) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Words that && Arrays.equals(words, that.words);
        }

        @Override
        public int hashCode() {
            return Arrays.hashCode(words);
        }
    }
}
