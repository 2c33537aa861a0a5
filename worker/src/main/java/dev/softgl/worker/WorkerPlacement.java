package dev.softgl.worker;

import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.render.Output;
import dev.softgl.render.Renderer;
import dev.softgl.render.TileSet;

/**
 * Renders in a worker that shares no memory with the page, and inline while read-backs keep coming.
 *
 * <p>While the worker renders, the renderer on this thread stays at the last checkpoint, and a log keeps the commands
 * since. A read-back cannot wait for a message, so it replays the log here. That gives the worker's bytes, because
 * rendering is deterministic. To go back, the worker starts afresh from a snapshot.
 */
public final class WorkerPlacement implements Placement {
    /** Past this the worker has fallen behind, or one task uploads a lot. */
    static final int MAX_LOG_BYTES = 96 << 20;
    /** The most work, by estimate, that may wait in the worker's queue. */
    static final int MAX_BACKLOG_MILLIS = 500;
    /** A backlog of this many messages is normal: two frames, each with a flush before it. */
    static final int FREE_MESSAGES = 4;
    /** Frames without a read-back before returning to the worker. It doubles after a stay that did not pay. */
    static final int MIN_PATIENCE = 3;

    static final int MAX_PATIENCE = 192;
    /** A stay of this many frames has paid for its snapshot and its replay. */
    static final int LONG_STAY = 120;

    /** The context's side. */
    public interface Owner extends Output {
        /** Shows the frame that came with the incoming message. */
        void receivedFrame();

        /** Runs the action in a later task, and loses the context if it throws. */
        void later(Runnable action);

        /** Runs the action now, and loses the context if it throws. */
        void guarded(Runnable action);
    }

    private final RenderClient client;
    private final Owner owner;
    private final Renderer renderer;
    private final CommandLog log;

    /** 0 while inline. */
    private int session;
    /** Whether the renderer is doing again what the worker has reported. */
    private boolean repeating;

    private boolean sendQueued;
    /** Rises at once and falls slowly. */
    private int millisPerMessage;

    private int patience = MIN_PATIENCE;
    private int framesToWait;
    private int framesInWorker;

    public WorkerPlacement(RenderClient client, Owner owner) {
        this.client = client;
        this.owner = owner;
        log = new CommandLog(client.heap);
        renderer = new Renderer(client.device, new NewResults());
        owner.later(this::workersChanged);
    }

    @Override
    public Kind kind() {
        return session == 0 ? Kind.INLINE : Kind.WORKER;
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void submit(int address, int length) {
        if (session != 0 && !tryToLog(address, length)) {
            catchUp();
        }
        if (session == 0) {
            renderer.submit(address, length);
        } else {
            flush();
        }
    }

    private boolean tryToLog(int address, int length) {
        if (log.bytes() + length > MAX_LOG_BYTES) {
            return false;
        }
        try {
            log.append(address, length);
            return true;
        } catch (OutOfMemoryException e) {
            return false;
        }
    }

    @Override
    public void finish() {
        catchUp();
        renderer.finish();
    }

    /** Sending waits for the end of the task, so a read, whose address means nothing to the worker, is never sent. */
    @Override
    public void flush() {
        if (session == 0) {
            renderer.finish();
        } else if (!sendQueued) {
            sendQueued = true;
            owner.later(() -> {
                sendQueued = false;
                if (log.hasUnsent()) {
                    send(false);
                }
            });
        }
    }

    @Override
    public void endFrame() {
        if (session != 0) {
            framesInWorker++;
            send(true);
            return;
        }
        renderer.finish();
        if (framesToWait > 0) {
            framesToWait--;
        }
        workersChanged();
    }

    @Override
    public int framesInFlight() {
        return log.framesInFlight();
    }

    @Override
    public void workersChanged() {
        if (session != 0 && !client.isReady()) {
            finish();
        } else if (session == 0 && client.isReady() && framesToWait == 0) {
            moveToWorker();
        }
    }

    @Override
    public void dispose() {
        closeSession();
        log.drain((address, length) -> {});
        renderer.dispose();
    }

    private void send(boolean hasFrame) {
        int queued = log.messagesInFlight();
        if (queued >= FREE_MESSAGES && queued * millisPerMessage > MAX_BACKLOG_MILLIS) {
            finish();
        } else {
            log.send(hasFrame, client.port::write);
            client.port.send(session);
        }
    }

    private void moveToWorker() {
        renderer.finish();
        try {
            Parts.record(client.heap, client.port, out -> {
                renderer.writeObjects(out);
                renderer.writeContents(out);
            });
        } catch (OutOfMemoryException e) {
            client.port.discard();
            framesToWait = MAX_PATIENCE;
            return;
        }
        session = client.open(this);
        framesInWorker = 0;
        // Until the worker has answered, assume that it is slow.
        millisPerMessage = MAX_BACKLOG_MILLIS / (2 * FREE_MESSAGES);
        send(false);
    }

    /** Brings the renderer on this thread up to date, and stays with it for a while. */
    private void catchUp() {
        if (session != 0) {
            patience = framesInWorker >= LONG_STAY ? MIN_PATIENCE : Math.min(2 * patience, MAX_PATIENCE);
            closeSession();
            repeat(renderer::submit);
            log.drain(renderer::submit);
        }
        framesToWait = patience;
    }

    private void repeat(CommandLog.Reader reader) {
        repeating = true;
        log.drainAnswered(reader);
        renderer.finish();
        repeating = false;
    }

    private void closeSession() {
        if (session != 0) {
            client.close(session);
            session = 0;
        }
    }

    void receive() {
        owner.guarded(() -> {
            Reply reply = Reply.read(client.heap, client.port);
            switch (reply.status()) {
                case FAULT -> throw new KernelFault(reply.reason());
                case REFUSED -> {
                    finish();
                    framesToWait = MAX_PATIENCE;
                }
                case DONE, CHECKPOINT -> accept(reply);
            }
        });
    }

    private void accept(Reply reply) {
        millisPerMessage = Math.max(reply.millis() + 1, millisPerMessage * 7 / 8);
        if (log.answer()) {
            owner.receivedFrame();
        }
        for (int result : reply.words()) {
            owner.queryResult(result / 2, result % 2 == 1);
        }
        if (reply.status() == Reply.Status.CHECKPOINT) {
            renderer.confine(TileSet.NONE);
            repeat(renderer::submit);
            renderer.confine(TileSet.ALL);
            Parts.submit(client.heap, client.port, renderer);
        }
    }

    /** Passes on what the worker has not reported already. */
    private final class NewResults implements Output {
        @Override
        public void frame(int address, int width, int height) {
            if (!repeating) {
                owner.frame(address, width, height);
            }
        }

        @Override
        public void queryResult(int query, boolean anySamplesPassed) {
            if (!repeating) {
                owner.queryResult(query, anySamplesPassed);
            }
        }
    }
}
