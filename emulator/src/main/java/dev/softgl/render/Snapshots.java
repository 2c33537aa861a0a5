package dev.softgl.render;

import dev.softgl.command.CommandWriter;
import dev.softgl.command.Image;
import dev.softgl.command.Rect;
import dev.softgl.memory.Memory;

/** Writes the commands that bring another renderer up to this one. No stage may be pending. */
record Snapshots(Memory memory, Resources resources, PipelineState state) {
    void writeObjects(CommandWriter out) {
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
                out.createProgram(number, program.shared.code());
                writeUniforms(number, number, out);
            }
        }
        state.replay(out);
        if (state.queryResult != 0 && memory.getInt(state.queryResult) != 0) {
            out.satisfyQuery();
        }
    }

    void writeUniforms(int from, int to, CommandWriter out) {
        ProgramInstance program = resources.programs.get(from);
        int[] uniforms = new int[program.uniformBytes / 4];
        for (int word = 0; word < uniforms.length; word++) {
            uniforms[word] = memory.getInt(program.uniforms + 4 * word);
        }
        out.writeUniforms(to, uniforms, 0, uniforms.length);
    }

    /** Blank tiles go without their bytes: much of a large target often stays as it was cleared. */
    void writeTiles(Image image, TileSet tiles, CommandWriter out) {
        Surface surface = resources.surface(image.surface());
        TileSet blank = tiles.where(surface.area(), tile -> surface.isBlank(memory, image.layer(), tile));
        for (Rect run : blank.runs(surface.area())) {
            out.restore(image, run, 0);
        }
        for (Rect run : tiles.minus(blank).runs(surface.area())) {
            writeArea(image, run, out);
        }
    }

    TileSet claimUnsent(Image image, TileSet tiles, Object receiver) {
        return resources.surface(image.surface()).markSent(memory, image.layer(), tiles, receiver);
    }

    void writeArea(Image image, Rect area, CommandWriter out) {
        Surface surface = resources.surface(image.surface());
        int length = area.width() * area.height() * surface.layout.bytes() * surface.samples;
        surface.transfer(memory, image.layer(), area, out.restore(image, area, length), false);
    }

    void writeBytes(int buffer, int offset, int length, CommandWriter out) {
        memory.copy(resources.buffers.get(buffer).block + offset, out.writeBuffer(buffer, offset, length), length);
    }
}
