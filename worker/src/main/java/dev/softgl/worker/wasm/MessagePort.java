package dev.softgl.worker.wasm;

import dev.softgl.worker.Port;
import org.teavm.interop.Import;

/** Messages by postMessage, each part a transferred ArrayBuffer. */
final class MessagePort implements Port {
    @Override
    public void write(int address, int length) {
        writePart(address, length);
    }

    @Override
    public void writeFrame(int address, int width, int height) {
        attachFrame(address, width, height);
    }

    @Override
    public void discard() {
        discardMessage();
    }

    @Override
    public void send(int session) {
        sendMessage(session);
    }

    @Override
    public void close(int session) {
        closeSession(session);
    }

    @Override
    public int nextLength() {
        return nextPartLength();
    }

    @Override
    public void read(int address) {
        readPart(address);
    }

    @Import(module = "port", name = "write")
    private static native void writePart(int address, int length);

    @Import(module = "port", name = "writeFrame")
    private static native void attachFrame(int address, int width, int height);

    @Import(module = "port", name = "discard")
    private static native void discardMessage();

    @Import(module = "port", name = "send")
    private static native void sendMessage(int session);

    @Import(module = "port", name = "close")
    private static native void closeSession(int session);

    @Import(module = "port", name = "nextLength")
    private static native int nextPartLength();

    @Import(module = "port", name = "read")
    private static native void readPart(int address);
}
