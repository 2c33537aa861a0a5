package dev.softgl.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.CommandWriter;
import dev.softgl.command.Image;
import dev.softgl.command.PixelData;
import dev.softgl.command.Rect;
import dev.softgl.format.PixelFormat;
import dev.softgl.kernel.Evaluator;
import dev.softgl.memory.ArrayMemory;
import dev.softgl.memory.Heap;
import dev.softgl.render.Device;
import dev.softgl.worker.Placement.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Both ends of the protocol, each with a memory of its own, and messages that move only when a test lets them. */
class WorkerPlacementTest implements WorkerPlacement.Owner {
    private static final int WIDTH = 8;
    private static final Image IMAGE = new Image(1, 0);

    private final Heap heap = new Heap(new ArrayMemory(), 0);
    private final Heap workerHeap = new Heap(new ArrayMemory(), 0);
    private final QueuePort page = new QueuePort(heap.memory());
    private final QueuePort worker = new QueuePort(workerHeap.memory());
    private final Queue<Runnable> tasks = new ArrayDeque<>();
    /** The first pixel of each frame shown. */
    private final List<Integer> frames = new ArrayList<>();

    private final RenderClient client = new RenderClient(heap, new Device(heap, new Evaluator(heap)), page);
    private final WorkerPlacement placement = new WorkerPlacement(client, this);
    private final CommandWriter commands = new CommandWriter(heap, placement);

    private double clock;
    private int millisPerMessage = 1;
    private final RenderServer server = new RenderServer(
            workerHeap, new Device(workerHeap, new Evaluator(workerHeap)), worker, () -> clock += millisPerMessage);

    WorkerPlacementTest() {
        commands.createSurface(1, PixelFormat.RGBA8, WIDTH, 1, 1, 1);
        commands.flush();
        client.setReady(true);
        settle();
    }

    @Override
    public void frame(int address, int width, int height) {
        frames.add(heap.memory().getByte(address));
    }

    @Override
    public void receivedFrame() {
        frames.add(page.incoming.firstFrameByte());
    }

    @Override
    public void queryResult(int query, boolean anySamplesPassed) {
        throw new AssertionError("no query was made");
    }

    @Override
    public void later(Runnable action) {
        tasks.add(action);
    }

    @Override
    public void guarded(Runnable action) {
        action.run();
    }

    private void paint(int x, int red) {
        commands.clear(IMAGE, new Rect(x, 0, 1, 1), Float.floatToIntBits(red / 255f), 0, 0, 0, 15);
    }

    private void present(int red) {
        paint(0, red);
        commands.present(1, false);
        commands.flush();
        placement.endFrame();
    }

    private List<Integer> read() {
        int address = heap.allocate(4 * WIDTH);
        PixelData layout = new PixelData(PixelFormat.RGBA8, 4 * WIDTH, 0, false, PixelData.Alpha.KEEP);
        commands.readPixels(IMAGE, new Rect(0, 0, WIDTH, 1), layout, address);
        commands.finish();
        List<Integer> reds = IntStream.range(0, WIDTH)
                .mapToObj(x -> heap.memory().getByte(address + 4 * x))
                .toList();
        heap.free(address);
        return reds;
    }

    private void serveOne() {
        if (worker.take(page)) {
            if (worker.incoming.closes()) {
                server.close(worker.incoming.session());
            } else {
                server.receive(worker.incoming.session());
            }
        }
    }

    private void receiveOne() {
        if (page.take(worker)) {
            client.receive(page.incoming.session());
        }
    }

    private void settle() {
        while (!tasks.isEmpty() || !page.sent.isEmpty() || !worker.sent.isEmpty()) {
            if (!tasks.isEmpty()) {
                tasks.remove().run();
            }
            serveOne();
            receiveOne();
        }
    }

    @Test
    void anyOrderOfMessagesAndReadBacksShowsEachFrameOnceAndReadsExactly() {
        Random random = new Random(1);
        List<Integer> expected = new ArrayList<>(read());
        List<Integer> presented = new ArrayList<>();
        int stepsInWorker = 0;
        for (int step = 0; step < 20_000; step++) {
            millisPerMessage = random.nextInt(60);
            int choice = random.nextInt(400);
            int red = random.nextInt(256);
            if (choice == 0) {
                assertEquals(expected, read());
            } else if (choice < 60) {
                expected.set(0, red);
                presented.add(red);
                present(red);
            } else if (choice < 120) {
                expected.set(choice % WIDTH, red);
                paint(choice % WIDTH, red);
                commands.flush();
            } else if (choice < 240) {
                serveOne();
            } else if (choice < 360) {
                receiveOne();
            } else if (!tasks.isEmpty()) {
                tasks.remove().run();
            }
            stepsInWorker += placement.kind() == Kind.WORKER ? 1 : 0;
        }
        settle();
        assertEquals(presented, frames);
        assertTrue(stepsInWorker > 2000, stepsInWorker + " steps in the worker");
    }

    @Test
    void checkpointsKeepTheLogShort() {
        millisPerMessage = RenderServer.CHECKPOINT_MILLIS / 4;
        long most = 0;
        for (int frame = 0; frame < 400; frame++) {
            present(frame % 256);
            settle();
            if (frame < 20) {
                most = Math.max(most, heap.bytesInUse());
            }
            assertTrue(heap.bytesInUse() <= most);
        }
        assertEquals(Kind.WORKER, placement.kind());
        assertEquals(399 % 256, read().get(0));
    }

    @Test
    void aQueueThatOutgrowsItsTimeIsCaughtUpInline() {
        millisPerMessage = WorkerPlacement.MAX_BACKLOG_MILLIS / 2;
        present(1);
        settle();
        for (int frame = 0; frame <= WorkerPlacement.FREE_MESSAGES; frame++) {
            assertEquals(Kind.WORKER, placement.kind());
            present(2);
        }
        assertEquals(List.of(Kind.INLINE, 0), List.of(placement.kind(), placement.framesInFlight()));
    }

    @Test
    void aLogThatOutgrowsItsBytesIsCaughtUpInline() {
        int length = WorkerPlacement.MAX_LOG_BYTES / 8;
        commands.createBuffer(1, length);
        for (int upload = 0; upload < 8; upload++) {
            assertEquals(Kind.WORKER, placement.kind());
            commands.writeBuffer(1, 0, length);
            commands.flush();
        }
        assertEquals(Kind.INLINE, placement.kind());
    }

    @Test
    void theWaitBeforeGoingBackGrowsWhileStaysAreShort() {
        List<Integer> waits = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            read();
            int wait = 0;
            for (; placement.kind() == Kind.INLINE; wait++) {
                present(1);
            }
            waits.add(wait);
        }
        assertEquals(List.of(6, 12, 24), waits);
    }

    @Test
    void whenTheWorkerDiesItsFramesComeFromThisThread() {
        present(1);
        present(2);
        client.setReady(false);
        placement.workersChanged();
        assertEquals(List.of(1, 2), frames);
    }

    @Test
    void disposingFreesTheSurfaceOnBothSides() {
        present(1);
        settle();
        long[] before = {heap.bytesInUse(), workerHeap.bytesInUse()};
        commands.createSurface(2, PixelFormat.RGBA8, 512, 512, 1, 1);
        commands.clear(new Image(2, 0), Rect.EVERYTHING, 0, 0, 0, 0, 15);
        millisPerMessage = RenderServer.CHECKPOINT_MILLIS;
        present(2);
        settle();
        assertTrue(
                heap.bytesInUse() > before[0] + (1 << 20) / 2 && workerHeap.bytesInUse() > before[1] + (1 << 20) / 2);
        placement.dispose();
        settle();
        assertTrue(heap.bytesInUse() < before[0] && workerHeap.bytesInUse() < before[1]);
    }
}
