package dev.softgl.webgl.internal.core;

import static dev.softgl.webgl.internal.core.Rejection.outOfMemory;

import dev.softgl.command.CommandWriter;
import dev.softgl.format.PixelFormat;
import dev.softgl.memory.OutOfMemoryException;

/** Makes and deletes the renderer's buffers and surfaces, and charges them to the budget. */
public final class Allocator {
    /** Offsets in commands are ints, and so are addresses. */
    private static final long LARGEST = Integer.MAX_VALUE - (1 << 20);

    public final NumberPool programNumbers = new NumberPool();

    private final Budget budget;
    private final Budget.Tenant tenant;
    private final CommandWriter commands;
    private final WrapperPins pins;
    private final Changes changes;
    private final NumberPool bufferNumbers = new NumberPool();
    private final NumberPool surfaceNumbers = new NumberPool();
    private long bytes;

    Allocator(Budget budget, Budget.Tenant tenant, CommandWriter commands, WrapperPins pins, Changes changes) {
        this.budget = budget;
        this.tenant = tenant;
        this.commands = commands;
        this.pins = pins;
        this.changes = changes;
    }

    public boolean couldFit(long wanted, long replaced) {
        return wanted <= LARGEST && (wanted <= replaced || budget.couldHold(bytes + wanted - replaced));
    }

    /** The last check of a call that allocates: rejects it, or loses other contexts until there is room. */
    public void reserve(long wanted, long replaced) {
        if (!couldFit(wanted, replaced)) {
            throw outOfMemory(wanted);
        }
        if (wanted > replaced) {
            budget.makeRoom(tenant, wanted - replaced);
            pins.noteAllocation(wanted - replaced);
        }
    }

    /** Returns the buffer's number, or 0 for a size of 0. */
    public int createBuffer(int size) {
        if (size == 0) {
            return 0;
        }
        int number = bufferNumbers.take();
        charge(size);
        commands.createBuffer(number, size);
        return number;
    }

    public void deleteBuffer(int number, int size) {
        if (number != 0) {
            commands.deleteBuffer(number);
            bufferNumbers.giveBack(number);
            charge(-size);
            changes.bufferDeleted(number);
        }
    }

    public int createSurface(PixelFormat format, int width, int height, int layers, int samples) {
        int number = surfaceNumbers.take();
        commands.createSurface(number, format, width, height, layers, samples);
        return number;
    }

    public void deleteSurface(int number) {
        commands.deleteSurface(number);
        surfaceNumbers.giveBack(number);
        changes.surfaceDeleted();
    }

    /** For surfaces; buffers are charged as they are made and deleted. */
    public void charge(long change) {
        bytes += change;
        budget.charge(change);
    }

    /** Room in linear memory for what is read back, which the caller frees. */
    public int allocateScratch(long bytes) {
        try {
            return budget.heap.allocate(bytes);
        } catch (OutOfMemoryException refused) {
            throw outOfMemory(bytes);
        }
    }

    public void freeScratch(int address) {
        budget.heap.free(address);
    }

    void leaveBudget() {
        budget.remove(tenant, bytes);
    }
}
