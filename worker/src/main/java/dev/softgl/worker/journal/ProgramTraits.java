package dev.softgl.worker.journal;

import dev.softgl.command.Limits;
import dev.softgl.memory.Digest;
import dev.softgl.memory.Memory;
import dev.softgl.memory.Name;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.shader.ProgramCode;

/** What a program's draws read and write, what they cost, and its uniforms. Its code is not kept. */
final class ProgramTraits {
    final int samplers;
    final int attributes;
    final int uniformBlocks;
    final int colorTargets;
    final boolean discards;
    final int[] captureBytes = new int[Limits.CAPTURE_BUFFERS];
    final int vertexInstructions;
    final int fragmentInstructions;
    /** Null if the positions cannot be worked out here, or do not alone decide what is covered. */
    final PositionFormula position;

    /** The last step that lists it among its causes. */
    Step lastUser;

    private final Name code;
    private final int[] uniforms;
    /** Null after a uniform has been written. */
    private Name name;

    ProgramTraits(int[] words) {
        code = new Digest().add(words).name();
        uniforms = new int[ProgramCode.uniformWords(words)];
        Program program = new Program(ProgramCode.fromWords(words));
        samplers = program.vertexSamplers() | program.fragmentSamplers();
        attributes = program.attributes();
        uniformBlocks = program.uniformBlocks();
        colorTargets = program.colorTargets();
        discards = program.discards();
        for (int index = 0; index < captureBytes.length; index++) {
            captureBytes[index] = program.captureBytes(index);
        }
        vertexInstructions = (int) program.vertex().work();
        fragmentInstructions = (int) program.fragment().work();
        boolean hasDistances = program.clipDistances() + program.cullDistances() > 0;
        position = hasDistances ? null : PositionFormula.of(program.code().vertex(), uniforms);
    }

    void writeUniforms(Memory memory, int firstWord, int words, int payload) {
        for (int i = 0; i < words; i++) {
            uniforms[firstWord + i] = memory.getInt(payload + 4 * i);
        }
        name = null;
    }

    /** Of its code and uniforms. */
    Name name() {
        if (name == null) {
            name = new Digest().add(code).add(uniforms).name();
        }
        return name;
    }
}
