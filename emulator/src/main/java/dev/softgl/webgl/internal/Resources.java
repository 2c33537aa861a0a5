package dev.softgl.webgl.internal;

import static dev.softgl.webgl.internal.Rejection.outOfMemory;

import dev.softgl.format.PixelFormat;

/** Makes and deletes the renderer's buffers and surfaces, and charges them to the budget. */
final class Resources {
    /** Offsets in commands are ints, and so are addresses. */
    private static final long LARGEST = Integer.MAX_VALUE - (1 << 20);

    final Numbers programNumbers = new Numbers();

    private final Gl gl;
    private final Budget budget;
    private final Numbers bufferNumbers = new Numbers();
    private final Numbers surfaceNumbers = new Numbers();
    private long bytes;

    Resources(Gl gl, Budget budget) {
        this.gl = gl;
        this.budget = budget;
    }

    long bytes() {
        return bytes;
    }

    boolean couldFit(long wanted, long replaced) {
        return wanted <= LARGEST && (wanted <= replaced || budget.couldHold(bytes + wanted - replaced));
    }

    /** The last check of a call that allocates: rejects it, or loses other contexts until there is room. */
    void reserve(long wanted, long replaced) {
        if (!couldFit(wanted, replaced)) {
            throw outOfMemory(wanted);
        }
        if (wanted > replaced) {
            budget.makeRoom(gl.context, wanted - replaced);
            gl.pins.noteAllocation(wanted - replaced);
        }
    }

    /** Returns the buffer's number, or 0 for a size of 0. */
    int createBuffer(int size) {
        if (size == 0) {
            return 0;
        }
        int number = bufferNumbers.take();
        charge(size);
        gl.commands.createBuffer(number, size);
        return number;
    }

    void deleteBuffer(int number, int size) {
        if (number != 0) {
            gl.commands.deleteBuffer(number);
            bufferNumbers.giveBack(number);
            charge(-size);
            gl.cache.bufferDeleted(number);
        }
    }

    Storage createStorage(InternalFormat format, int declared, int width, int height, int layers, int samples) {
        long size = format.bytes(width, height, layers, samples);
        int surface = size == 0 ? 0 : createSurface(format.pixels, width, height, layers, samples);
        int stencil = size == 0 || !format.hasStencil()
                ? 0
                : format.hasDepth() ? createSurface(PixelFormat.STENCIL8, width, height, layers, samples) : surface;
        charge(size);
        return new Storage(format, declared, width, height, layers, samples, surface, stencil);
    }

    /** Ignores null. */
    void deleteStorage(Storage storage) {
        if (storage != null && !storage.isEmpty()) {
            deleteSurface(storage.surface());
            if (storage.stencilSurface() != 0 && storage.stencilSurface() != storage.surface()) {
                deleteSurface(storage.stencilSurface());
            }
            charge(-storage.bytes());
            gl.cache.surfaceDeleted();
        }
    }

    private int createSurface(PixelFormat format, int width, int height, int layers, int samples) {
        int number = surfaceNumbers.take();
        gl.commands.createSurface(number, format, width, height, layers, samples);
        return number;
    }

    private void deleteSurface(int number) {
        gl.commands.deleteSurface(number);
        surfaceNumbers.giveBack(number);
    }

    private void charge(long change) {
        bytes += change;
        budget.charge(change);
    }
}
