package dev.softgl.worker.journal;

import dev.softgl.command.Limits;
import dev.softgl.pipeline.shading.Program;
import dev.softgl.shader.ProgramCode;

/** What a program's draws read and write, and what they cost. Its code is not kept. */
final class ProgramTraits {
    final int samplers;
    final int attributes;
    final int uniformBlocks;
    final int colorTargets;
    final boolean discards;
    final int[] captureBytes = new int[Limits.CAPTURE_BUFFERS];
    final int vertexInstructions;
    final int fragmentInstructions;
    /** Null if the positions cannot be worked out here. */
    final PositionFormula position;

    ProgramTraits(int[] words) {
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
        position = PositionFormula.of(program.code().vertex());
    }
}
