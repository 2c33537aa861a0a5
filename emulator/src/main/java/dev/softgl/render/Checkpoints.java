package dev.softgl.render;

import dev.softgl.command.CommandWriter;
import dev.softgl.memory.Memory;

/** Writes the commands that bring another renderer up to this one. No stage may be pending. */
record Checkpoints(Memory memory, Resources resources, PipelineState state) {
    /** For a renderer that has skipped the same commands. */
    void writeRendered(CommandWriter out) {
        writeContents(out, false);
    }

    /** For a new renderer. */
    void writeEverything(CommandWriter out) {
        for (int number = 1; number < resources.buffers.size(); number++) {
            if (resources.buffers.get(number) != null) {
                out.createBuffer(number, resources.buffers.get(number).bytes);
            }
        }
        for (int number = 1; number < resources.surfaces.size(); number++) {
            Surface surface = resources.surfaces.get(number);
            if (surface != null) {
                out.createSurface(
                        number, surface.format, surface.width, surface.height, surface.layers, surface.samples);
            }
        }
        for (int number = 1; number < resources.programs.size(); number++) {
            ProgramInstance program = resources.programs.get(number);
            if (program != null) {
                int[] uniforms = new int[program.uniformBytes / 4];
                for (int word = 0; word < uniforms.length; word++) {
                    uniforms[word] = memory.getInt(program.uniforms + 4 * word);
                }
                out.createProgram(number, program.shared.code());
                out.writeUniforms(number, uniforms, 0, uniforms.length);
            }
        }
        state.replay(out);
        writeContents(out, true);
    }

    private void writeContents(CommandWriter out, boolean all) {
        for (int number = 1; number < resources.buffers.size(); number++) {
            Buffer buffer = resources.buffers.get(number);
            if (buffer != null && (all || buffer.rendered)) {
                memory.copy(buffer.block, out.writeBuffer(number, 0, buffer.bytes), buffer.bytes);
                buffer.rendered = false;
            }
        }
        for (int number = 1; number < resources.surfaces.size(); number++) {
            Surface surface = resources.surfaces.get(number);
            if (surface != null && (all || surface.rendered)) {
                memory.copy(surface.block, out.restoreSurface(number, surface.bytes), surface.bytes);
                surface.rendered = false;
            }
        }
        if (state.queryResult != 0 && memory.getInt(state.queryResult) != 0) {
            out.satisfyQuery();
        }
    }
}
