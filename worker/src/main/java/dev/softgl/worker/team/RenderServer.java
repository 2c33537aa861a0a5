package dev.softgl.worker.team;

import dev.softgl.kernel.KernelFault;
import dev.softgl.memory.Heap;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.render.Device;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** A worker's end of the protocol: a member for each session. One that fails says so once, and is gone. */
public final class RenderServer {
    private final Heap heap;
    private final Device device;
    private final Port port;
    private final int worker;
    private final DoubleSupplier clock;
    private final Map<Integer, Member> members = new HashMap<>();

    /** The clock is in milliseconds. */
    public RenderServer(Heap heap, Device device, Port port, int worker, DoubleSupplier clock) {
        this.heap = heap;
        this.device = device;
        this.port = port;
        this.worker = worker;
        this.clock = clock;
    }

    /** A message of a session has arrived. */
    public void receive(int session) {
        Mail mail = new Mail(heap, port, session);
        try {
            members.computeIfAbsent(session, number -> new Member(mail, device, worker, clock))
                    .advance();
        } catch (KernelFault fault) {
            fail(mail, Reply.failure(Reply.Status.FAULT, fault.getMessage()));
        } catch (OutOfMemoryException refusal) {
            fail(mail, Reply.failure(Reply.Status.REFUSED, ""));
        }
    }

    public void close(int session) {
        Member member = members.remove(session);
        if (member != null) {
            member.dispose();
        }
        port.close(session, 0);
    }

    private void fail(Mail mail, Reply reply) {
        close(mail.session());
        port.discard();
        mail.writeWords(reply::write);
        mail.send(1 << Port.PAGE);
    }
}
