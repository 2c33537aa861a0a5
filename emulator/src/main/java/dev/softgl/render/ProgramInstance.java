package dev.softgl.render;

import dev.softgl.memory.Digest;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.memory.Name;
import dev.softgl.render.KernelCache.SharedProgram;
import dev.softgl.shader.ProgramCode;

/** A program and its uniforms. Draws read copies of the uniforms, made in their pass. */
final class ProgramInstance {
    final SharedProgram shared;
    final int uniformBytes;
    final int uniforms;
    /** The pass that has a copy of the current values, if any. */
    Pass copiedIn;

    int copy;
    /** Of the code and the current values; null until it is asked for. */
    private Name name;

    ProgramInstance(Heap heap, KernelCache kernels, int[] code) {
        uniformBytes = 4 * ProgramCode.uniformWords(code);
        uniforms = heap.allocateZeroed(uniformBytes);
        shared = kernels.acquire(code);
    }

    private ProgramInstance(Heap heap, KernelCache kernels, ProgramInstance original) {
        uniformBytes = original.uniformBytes;
        uniforms = heap.allocate(uniformBytes);
        heap.memory().copy(original.uniforms, uniforms, uniformBytes);
        shared = kernels.acquire(original.shared);
    }

    void write(Memory memory, int firstWord, int words, int payload) {
        memory.copy(payload, uniforms + 4 * firstWord, 4 * words);
        copiedIn = null;
        name = null;
    }

    Name name(Memory memory) {
        if (name == null) {
            name = new Digest()
                    .add(shared.serial)
                    .add(memory, uniforms, uniformBytes)
                    .name();
        }
        return name;
    }

    /** The same program, with uniforms of its own. */
    ProgramInstance copy(Heap heap, KernelCache kernels) {
        return new ProgramInstance(heap, kernels, this);
    }
}
