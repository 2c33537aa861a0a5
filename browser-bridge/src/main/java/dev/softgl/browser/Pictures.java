package dev.softgl.browser;

import dev.softgl.browser.image.Bitmap;
import dev.softgl.browser.image.ImageException;
import dev.softgl.browser.image.PngEncoder;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.worker.wasm.Machine;
import org.teavm.interop.Export;
import org.teavm.interop.Import;

/** Whole pictures on their way to JavaScript. Each export hands one to {@link #deliver}, or none if it cannot. */
final class Pictures {
    private Pictures() {}

    /** TeaVM finds exports only in the classes that it reaches. */
    static void link() {}

    /** The drawing buffer as RGBA8 rows, top row first, or as a PNG file. */
    @Export(name = "readDrawingBuffer")
    static void readDrawingBuffer(int handle, boolean premultiplied, boolean asPng) {
        HostedContext hosted = Contexts.get(handle);
        int width = hosted.gl.drawingBufferWidth();
        int height = hosted.gl.drawingBufferHeight();
        int length = 4 * width * height;
        withBlock(length, address -> {
            if (!hosted.context.readDrawingBuffer(address, premultiplied)) {
                return;
            }
            if (asPng) {
                deliver(PngEncoder.encode(width, height, toArray(address, length)), width, height);
            } else {
                deliver(address, length, width, height);
            }
        });
    }

    /** Decodes the image file that is the current buffer argument, to RGBA with 8 or 16 bits a channel. */
    @Export(name = "decodeFile")
    static void decodeFile(int length) {
        withBlock(length, address -> {
            Arguments.buffer(0, length).copyToMemory(0, address, length);
            try {
                Bitmap bitmap = Bitmap.decode(toArray(address, length));
                deliver(bitmap.pixels(), bitmap.width(), bitmap.height());
            } catch (ImageException e) {
                // The browser has decoded this file already, and its pixels will do.
                return;
            }
        });
    }

    private interface BlockUser {
        void use(int address);
    }

    private static void withBlock(int length, BlockUser user) {
        Heap heap = Machine.heap();
        int address;
        try {
            address = heap.allocate(length);
        } catch (OutOfMemoryException e) {
            return;
        }
        try {
            user.use(address);
        } finally {
            heap.free(address);
        }
    }

    private static byte[] toArray(int address, int length) {
        Memory memory = Machine.heap().memory();
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) memory.getByte(address + i);
        }
        return bytes;
    }

    private static void deliver(byte[] bytes, int width, int height) {
        Memory memory = Machine.heap().memory();
        withBlock(bytes.length, address -> {
            for (int i = 0; i < bytes.length; i++) {
                memory.putByte(address + i, bytes[i]);
            }
            deliver(address, bytes.length, width, height);
        });
    }

    @Import(module = "pictures", name = "deliver")
    private static native void deliver(int address, int length, int width, int height);
}
