package dev.softgl.worker.team;

import dev.softgl.memory.Heap;
import dev.softgl.render.Device;
import dev.softgl.render.Frame;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import dev.softgl.render.TileSet;
import dev.softgl.worker.journal.Excerpt;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * One worker's part in a session. The page's first message has a snapshot, and each later one is a
 * turn. To wait for another worker it returns to the event loop, so sessions that share workers cannot deadlock.
 */
final class Member implements Output {
    private static final int[] NO_RESULTS = {};

    private final Heap heap;
    private final Mail mail;
    private final int worker;
    private final DoubleSupplier clock;
    private final Renderer renderer;
    private final Shares shares = new Shares();
    private boolean hasSnapshot;
    /** Whether the page has this worker's tiles of its last frame, and so needs only those that change. */
    private boolean isLastFrameKept;
    /** Another for each crew that it joins, since tiles then change owners. */
    private Peers peers = new Peers(0);

    // The turn in hand.
    private Orders orders;
    private TileSet share;
    private int segment;
    private boolean hasSentTiles;
    private int awaitedPeers;
    private double millis;
    private int[] queryResults = NO_RESULTS;
    private TileSet sentTiles = TileSet.NONE;
    private int packed;
    private int packedBytes;
    private int width;
    private int height;

    /** A bit for each other worker of its crew. */
    private record Peers(int workers) {}

    Member(Mail mail, Device device, int worker, DoubleSupplier clock) {
        this.mail = mail;
        this.worker = worker;
        this.clock = clock;
        heap = mail.heap();
        renderer = new Renderer(device, this);
    }

    /** Works until it needs a message that has not come. */
    void advance() {
        if (!hasSnapshot && mail.take(Port.PAGE)) {
            hasSnapshot = true;
            mail.readRest(Port.PAGE, renderer::submit);
        }
        while (hasSnapshot && (orders != null || mail.take(Port.PAGE))) {
            double start = clock.getAsDouble();
            if (orders == null) {
                orders = Orders.read(mail.readWords(Port.PAGE));
                share = shares.of(orders.crew(), worker);
                int others = orders.crew() & ~(1 << worker);
                peers = others == peers.workers ? peers : new Peers(others);
            }
            boolean done = runSegments();
            millis += clock.getAsDouble() - start;
            if (!done) {
                return;
            }
            if (orders.checkpoint() != null) {
                answer();
            }
            endTurn();
        }
    }

    void dispose() {
        heap.free(packed);
        renderer.dispose();
    }

    private boolean runSegments() {
        for (; segment < orders.segments().size(); segment++) {
            Orders.Order order = orders.segments().get(segment);
            if (!exchange(order.exchanged())) {
                return false;
            }
            renderer.confine(
                    switch (order.reach()) {
                        case NONE -> TileSet.NONE;
                        case OWN -> share;
                        case ALL -> TileSet.ALL;
                    });
            mail.readPart(Port.PAGE, renderer::submit);
        }
        renderer.finish();
        return exchange(orders.gathered());
    }

    /** Returns whether every peer's tiles have come. */
    private boolean exchange(List<Excerpt> excerpts) {
        if (!hasSentTiles && !excerpts.isEmpty()) {
            awaitedPeers = peers.workers;
            mail.writeCommands(out -> excerpts.forEach(excerpt -> excerpt.update(renderer, share, peers, out)));
            mail.send(awaitedPeers);
        }
        for (int peer = 0; peer < Port.PAGE; peer++) {
            if ((awaitedPeers >> peer & 1) != 0 && mail.take(peer)) {
                mail.readRest(peer, renderer::submit);
                awaitedPeers &= ~(1 << peer);
            }
        }
        hasSentTiles = awaitedPeers != 0;
        return awaitedPeers == 0;
    }

    private void answer() {
        mail.writeWords(
                new Reply(Reply.Status.DONE, (int) (1000 * millis), width, height, sentTiles, queryResults)::write);
        if (packedBytes > 0) {
            mail.port().write(packed, packedBytes);
        }
        if (!orders.checkpoint().isEmpty()) {
            mail.writeCommands(out -> orders.checkpoint().forEach(excerpt -> excerpt.copy(renderer, share, out)));
        }
        mail.send(1 << Port.PAGE);
    }

    private void endTurn() {
        heap.free(packed);
        isLastFrameKept &= !orders.takesTurns();
        orders = null;
        segment = 0;
        millis = 0;
        queryResults = NO_RESULTS;
        sentTiles = TileSet.NONE;
        packed = 0;
        packedBytes = 0;
        width = 0;
        height = 0;
    }

    @Override
    public void frame(Frame frame, TileSet changed) {
        sentTiles = share.and(isLastFrameKept ? changed : TileSet.touching(frame.area()));
        packedBytes = frame.bytesOf(sentTiles);
        packed = heap.allocate(packedBytes);
        width = frame.width();
        height = frame.height();
        frame.pack(heap.memory(), sentTiles, packed);
        isLastFrameKept = true;
    }

    @Override
    public void queryResult(int query, int result) {
        queryResults = Arrays.copyOf(queryResults, queryResults.length + 1);
        queryResults[queryResults.length - 1] = result;
    }
}
