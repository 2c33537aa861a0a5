package dev.softgl.render;

import dev.softgl.command.Table;

/** A renderer's objects. Those of a fork begin as its parent's, whose buffers and surfaces it shares but never frees. */
final class Resources {
    final Table<Buffer> buffers = new Table<>();
    final Table<Surface> surfaces = new Table<>();
    final Table<ProgramInstance> programs = new Table<>();

    private final Device device;
    private final Timeline timeline;
    /** Null unless this is a fork. */
    private final Resources parent;

    Resources(Device device, Timeline timeline, Resources parent) {
        this.device = device;
        this.timeline = timeline;
        this.parent = parent;
        if (parent != null) {
            buffers.putAll(parent.buffers);
            surfaces.putAll(parent.surfaces);
            for (int number = 1; number < parent.programs.size(); number++) {
                ProgramInstance program = parent.programs.get(number);
                programs.put(number, program == null ? null : program.copy(device.heap, device.kernels));
            }
        }
    }

    /** A surface that is about to be used, or null. */
    Surface surface(int number) {
        Surface surface = surfaces.get(number);
        if (surface != null && surface.block == 0) {
            surface.allocate(device.heap);
        }
        return surface;
    }

    void deleteBuffer(int number) {
        release(buffers.put(number, null), parent == null ? null : parent.buffers.get(number));
    }

    void deleteSurface(int number) {
        release(surfaces.put(number, null), parent == null ? null : parent.surfaces.get(number));
    }

    private void release(Resource resource, Resource inherited) {
        if (resource != inherited) {
            timeline.release(resource, 0);
        }
    }

    void deleteProgram(int number) {
        ProgramInstance program = programs.put(number, null);
        if (program != null) {
            device.heap.free(program.uniforms);
            timeline.afterwards(4L * program.shared.code().length, () -> device.kernels.release(program.shared));
        }
    }

    void deleteAll() {
        for (int number = Math.max(Math.max(buffers.size(), surfaces.size()), programs.size()) - 1;
                number > 0;
                number--) {
            deleteBuffer(number);
            deleteSurface(number);
            deleteProgram(number);
        }
    }
}
