package dev.softgl.worker;

import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Heap;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.render.Device;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** The worker's end of the protocol: a renderer for each session, whose first message is a snapshot. */
public final class RenderServer {
    /** A checkpoint is due after this much rendering, which is what a read-back may have to do again. */
    static final int CHECKPOINT_MILLIS = 400;
    /** A checkpoint is also due after this many bytes of commands, which the page's thread has to keep until then. */
    static final int CHECKPOINT_BYTES = 16 << 20;

    private static final int[] NO_WORDS = {};

    private final Heap heap;
    private final Device device;
    private final Port port;
    private final DoubleSupplier clock;
    private final Map<Integer, Session> sessions = new HashMap<>();

    /** The clock is in milliseconds. */
    public RenderServer(Heap heap, Device device, Port port, DoubleSupplier clock) {
        this.heap = heap;
        this.device = device;
        this.port = port;
        this.clock = clock;
    }

    /** Carries out the incoming message and replies to it. */
    public void receive(int number) {
        Session session = sessions.get(number);
        if (session == null) {
            session = new Session();
            sessions.put(number, session);
        }
        try {
            session.run();
        } catch (KernelFault fault) {
            session.fail(Reply.fault(fault.getMessage()));
        } catch (OutOfMemoryException e) {
            session.fail(new Reply(Reply.Status.REFUSED, 0, NO_WORDS));
        }
        port.send(number);
    }

    public void close(int number) {
        Session session = sessions.remove(number);
        if (session != null && session.failure == null) {
            session.renderer.dispose();
        }
    }

    private final class Session implements Output {
        private final Renderer renderer = new Renderer(device, this);
        private int[] queryResults = NO_WORDS;
        private double millisSinceCheckpoint;
        private long bytesSinceCheckpoint;
        /** Messages that were already on their way get the same answer. */
        private Reply failure;

        void run() {
            if (failure != null) {
                failure.write(heap, port);
                return;
            }
            double start = clock.getAsDouble();
            queryResults = NO_WORDS;
            bytesSinceCheckpoint += Parts.submit(heap, port, renderer);
            renderer.finish();
            double millis = clock.getAsDouble() - start;
            millisSinceCheckpoint += millis;
            boolean due = millisSinceCheckpoint >= CHECKPOINT_MILLIS || bytesSinceCheckpoint >= CHECKPOINT_BYTES;
            new Reply(due ? Reply.Status.CHECKPOINT : Reply.Status.DONE, (int) millis, queryResults).write(heap, port);
            if (due) {
                Parts.record(heap, port, renderer::writeContents);
                millisSinceCheckpoint = 0;
                bytesSinceCheckpoint = 0;
            }
        }

        void fail(Reply reply) {
            if (failure == null) {
                renderer.dispose();
            }
            failure = reply;
            port.discard();
            reply.write(heap, port);
        }

        @Override
        public void frame(int address, int width, int height) {
            port.writeFrame(address, width, height);
        }

        @Override
        public void queryResult(int query, boolean anySamplesPassed) {
            queryResults = Arrays.copyOf(queryResults, queryResults.length + 1);
            queryResults[queryResults.length - 1] = 2 * query + (anySamplesPassed ? 1 : 0);
        }
    }
}
