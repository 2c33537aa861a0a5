package dev.softgl.worker;

import dev.softgl.memory.Heap;
import dev.softgl.render.Device;
import java.util.HashMap;
import java.util.Map;

/**
 * The page's end of the protocol, shared by its contexts. A session is one stay of a context in the worker. Its number
 * is never used again, so the replies of a session that has ended are dropped.
 */
public final class RenderClient {
    final Heap heap;
    final Device device;
    final Port port;

    private final Map<Integer, WorkerPlacement> sessions = new HashMap<>();
    private int lastSession;
    private boolean ready;

    public RenderClient(Heap heap, Device device, Port port) {
        this.heap = heap;
        this.device = device;
        this.port = port;
    }

    /** Notes whether the worker is up. Each placement must then be told that the workers have changed. */
    public void setReady(boolean value) {
        ready = value;
    }

    /** Hands the incoming message to its placement. */
    public void receive(int session) {
        WorkerPlacement placement = sessions.get(session);
        if (placement != null) {
            placement.receive();
        }
    }

    boolean isReady() {
        return ready;
    }

    int open(WorkerPlacement placement) {
        sessions.put(++lastSession, placement);
        return lastSession;
    }

    void close(int session) {
        sessions.remove(session);
        port.close(session);
    }
}
