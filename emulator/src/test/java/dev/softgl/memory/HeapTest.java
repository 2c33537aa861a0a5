package dev.softgl.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class HeapTest {
    @Property(tries = 30, seed = "1")
    void blocksNeverOverlapAndFreedOnesJoinAgain(@ForAll long seed) {
        Heap heap = new Heap(new ArrayMemory(), 0);
        Random random = new Random(seed);
        List<int[]> blocks = new ArrayList<>();
        for (int step = 0; step < 400 || !blocks.isEmpty(); step++) {
            if (step < 400 && (blocks.isEmpty() || random.nextInt(3) > 0)) {
                int size = 1 + random.nextInt(900);
                int address = heap.allocate(size);
                heap.memory().fill(address, size, step);
                blocks.add(new int[] {address, size, step & 0xff});
            } else {
                int[] block = blocks.remove(random.nextInt(blocks.size()));
                for (int i = 0; i < block[1]; i++) {
                    assertEquals(block[2], heap.memory().getByte(block[0] + i));
                }
                heap.free(block[0]);
            }
        }
        assertEquals(0, heap.bytesInUse());
        assertEquals(Heap.ALIGNMENT, heap.allocate(1 << 20));
    }

    @Test
    void freedBlocksServeOtherSizesBeforeTheHeapGrows() {
        Heap heap = new Heap(new ArrayMemory(), 0);
        int[] blocks = {heap.allocate(1024), heap.allocate(2048), heap.allocate(64)};
        heap.free(blocks[0]);
        heap.free(blocks[1]);
        assertEquals(blocks[1], heap.allocate(2048));
        heap.free(blocks[1]);
        assertEquals(blocks[0], heap.allocate(3072));
    }

    @Test
    void aBlockThatCannotExistChangesNothing() {
        Heap heap = new Heap(new ArrayMemory(), 0);
        assertThrows(OutOfMemoryException.class, () -> heap.allocate(1L << 32));
        assertEquals(0, heap.bytesInUse());
    }
}
