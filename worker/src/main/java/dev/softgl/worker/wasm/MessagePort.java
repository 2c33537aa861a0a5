package dev.softgl.worker.wasm;

import dev.softgl.worker.team.Port;
import org.teavm.interop.Import;

/** Messages by postMessage, in transferred ArrayBuffers. */
final class MessagePort implements Port {
    @Override
    public void write(int address, int length) {
        writePart(address, length);
    }

    @Override
    public void discard() {
        discardMessage();
    }

    @Override
    public void send(int session, int recipients) {
        sendMessage(session, recipients);
    }

    @Override
    public void close(int session, int workers) {
        closeSession(session, workers);
    }

    @Override
    public boolean take(int session, int sender) {
        return takeMessage(session, sender);
    }

    @Override
    public int nextLength(int session, int sender) {
        return nextPartLength(session, sender);
    }

    @Override
    public void read(int session, int sender, int address) {
        readPart(session, sender, address);
    }

    @Import(module = "port", name = "write")
    private static native void writePart(int address, int length);

    @Import(module = "port", name = "discard")
    private static native void discardMessage();

    @Import(module = "port", name = "send")
    private static native void sendMessage(int session, int recipients);

    @Import(module = "port", name = "close")
    private static native void closeSession(int session, int workers);

    @Import(module = "port", name = "take")
    private static native boolean takeMessage(int session, int sender);

    @Import(module = "port", name = "nextLength")
    private static native int nextPartLength(int session, int sender);

    @Import(module = "port", name = "read")
    private static native void readPart(int session, int sender, int address);
}
