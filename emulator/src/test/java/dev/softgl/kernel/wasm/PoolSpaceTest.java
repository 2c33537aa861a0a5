package dev.softgl.kernel.wasm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.memory.ArrayMemory;
import dev.softgl.memory.Heap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PoolSpaceTest {
    private final Heap heap = new Heap(new ArrayMemory(), 0);
    private final PoolSpace space = new PoolSpace(heap);

    @Test
    void workersWithOtherHistoriesAgreeOnAPlace() {
        Heap otherHeap = new Heap(new ArrayMemory(), 0);
        PoolSpace other = new PoolSpace(otherHeap);
        for (int kernel = 0; kernel < 20; kernel++) {
            otherHeap.allocate(1000);
            other.take(300, ~kernel);
            assertEquals(space.take(500, kernel), other.take(500, kernel));
        }
    }

    @Test
    void poolsNeverOverlapAndAllComeBack() {
        long before = heap.bytesInUse();
        PoolSpace.Pool first = space.take(4096, 0);
        List<PoolSpace.Pool> pools = new ArrayList<>(List.of(first));
        for (int kernel = 1; kernel < 300; kernel++) {
            pools.add(space.take(4096, kernel % 200));
        }
        Map<Integer, PoolSpace.Pool> owners = new HashMap<>();
        for (PoolSpace.Pool pool : pools) {
            for (int offset = 0; offset < 4096; offset += 16) {
                assertNull(owners.put(pool.address() + offset, pool));
            }
        }
        assertTrue(heap.bytesInUse() > before, "more than the space holds");
        pools.forEach(space::free);
        assertEquals(before, heap.bytesInUse());
        assertEquals(first, space.take(4096, 0));
    }
}
