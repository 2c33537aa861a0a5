package dev.softgl.render;

/** A renderer's objects. */
final class Resources {
    final Table<Buffer> buffers = new Table<>();
    final Table<Surface> surfaces = new Table<>();
    final Table<ProgramInstance> programs = new Table<>();

    private final Device device;
    private final Timeline timeline;

    Resources(Device device, Timeline timeline) {
        this.device = device;
        this.timeline = timeline;
    }

    void deleteBuffer(int number) {
        timeline.release(buffers.put(number, null), 0);
    }

    void deleteSurface(int number) {
        timeline.release(surfaces.put(number, null), 0);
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
