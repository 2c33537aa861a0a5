package dev.softgl.render;

import dev.softgl.command.CommandHandler;
import dev.softgl.command.CommandWriter;
import dev.softgl.command.Commands;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.format.PixelFormat;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.fragment.FragmentKernel;
import dev.softgl.pipeline.fragment.QuadRoute;
import dev.softgl.pipeline.geometry.VertexKernel;
import dev.softgl.pipeline.shading.Program;

/** What a debugger may see of a renderer on its own thread, and do to it, beyond submitting commands. */
public final class Inspection {
    private final Device device;
    private final Timeline timeline;
    private final Executor executor;

    /** Has a say in how draws are planned. */
    public interface Inspector {
        /** May change the {@link DrawState} at {@code record}, whose vertex kernels have just been chosen. */
        void vertexKernelsChosen(int record, VertexKernel kernel);

        void pixelKernelsChosen(int record, FragmentKernel whole, QuadRoute route);

        /** If not, the kernels that would shade are not made, and it puts its own in their place. */
        default boolean letsShade() {
            return true;
        }

        /** What is drawn of each draw; null for all. */
        default Part part() {
            return null;
        }
    }

    /** Ranges of instances and primitives. A primitive counts from the draw's first vertex, or the place of its first index. */
    public record Part(int firstInstance, int endInstance, long firstPrimitive, long endPrimitive) {}

    /** The arguments that a surface was made with. */
    public record Shape(PixelFormat format, int width, int height, int layers, int samples) {}

    Inspection(Device device, Timeline timeline, Executor executor) {
        this.device = device;
        this.timeline = timeline;
        this.executor = executor;
    }

    /** Carries out commands at once. */
    public CommandHandler commands() {
        return executor;
    }

    /** Not to be changed. */
    public PipelineState state() {
        return executor.snapshots().state();
    }

    /** Plans the next draw anew, with this inspector or, for null, with none. */
    public void inspectWith(Inspector inspector) {
        executor.planner().inspectWith(inspector);
    }

    /** Null if there is none. */
    public Shape surface(int number) {
        Surface surface = resources().surfaces.get(number);
        return surface == null
                ? null
                : new Shape(surface.format, surface.width, surface.height, surface.layers, surface.samples);
    }

    /** -1 if there is none. */
    public int bufferBytes(int number) {
        Buffer buffer = resources().buffers.get(number);
        return buffer == null ? -1 : buffer.bytes;
    }

    /** Null if there is no such program. */
    public int[] code(int program) {
        ProgramInstance instance = resources().programs.get(program);
        return instance == null ? null : instance.shared.code();
    }

    /** One that no program has. */
    public int spareProgramNumber() {
        int number = 1;
        while (resources().programs.get(number) != null) {
            number++;
        }
        return number;
    }

    /** Writes the command that gives another program the uniforms that one has now. */
    public void writeUniforms(int program, int other, CommandWriter out) {
        executor.snapshots().writeUniforms(program, other, out);
    }

    /** Writes the commands that bring back the present state, but for a running query. */
    public void writeState(Commands out) {
        state().replaySettings(out);
    }

    /** Writes the command that brings back the present pixels of an area. */
    public void writeArea(Image image, Rect area, CommandWriter out) {
        timeline.awaitWrites(resources().surface(image.surface()));
        executor.snapshots().writeArea(image, area, out);
    }

    /** The slot of a kernel that lasts as long as the device. */
    public int slotOf(Generator kernel) {
        return device.kernels.slotOf(kernel);
    }

    /** Code that no command names. Its kernels are cached as a program's are. */
    public Guest admit(int[] code) {
        return new Guest(device, device.kernels.acquire(code));
    }

    private Resources resources() {
        return executor.snapshots().resources();
    }

    /** See {@link #admit}. */
    public static final class Guest {
        private final Device device;
        private final KernelCache.SharedProgram shared;

        private Guest(Device device, KernelCache.SharedProgram shared) {
            this.device = device;
            this.shared = shared;
        }

        public Program program() {
            return shared.program();
        }

        public int pools() {
            return shared.pools(device.heap);
        }

        public int slotOf(Generator kernel) {
            return device.kernels.slotOf(kernel, shared);
        }

        /** No stage may still run its kernels. */
        public void release() {
            device.kernels.release(shared);
        }
    }
}
