package dev.softgl.browser;

import dev.softgl.browser.image.Bitmap;
import dev.softgl.browser.image.ColorProfile;
import dev.softgl.browser.image.ColorTransform;
import dev.softgl.browser.image.ImageException;
import dev.softgl.browser.image.ImageFile;
import dev.softgl.browser.image.PngEncoder;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.memory.OutOfMemoryException;
import dev.softgl.worker.wasm.Machine;
import org.teavm.interop.Export;
import org.teavm.interop.Import;

/** Whole pictures on their way to JavaScript. Each export hands one to {@link #deliver}, or none if it cannot. */
final class Pictures {
    private static final int PART_BYTES = 1 << 16;

    private Pictures() {}

    /** TeaVM finds exports only in the classes that it reaches. */
    static void link() {
        Originals.link();
    }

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
                deliver(PngEncoder.encode(width, height, load(address, new byte[length], 0, length)), width, height);
            } else {
                deliver(address, length, width, height);
            }
        });
    }

    /** Decodes the image file that is the current buffer argument, to RGBA with 8 or 16 bits a channel. */
    @Export(name = "decodeFile")
    static void decodeFile(int length) {
        Bitmap bitmap;
        try {
            bitmap = openFile(length).decode();
        } catch (ImageException e) {
            return;
        }
        int size = 4 * bitmap.words().length;
        withBlock(size, pixels -> {
            store(bitmap.words(), pixels);
            deliver(pixels, size, bitmap.width(), bitmap.height());
        });
    }

    /** Converts the straight RGBA8 pixels of the current buffer argument from sRGB to Display P3, or back. */
    @Export(name = "convertSpace")
    static void convertSpace(int width, int height, boolean toP3) {
        ColorTransform transform = toP3
                ? new ColorTransform(ColorProfile.SRGB, ColorProfile.DISPLAY_P3)
                : new ColorTransform(ColorProfile.DISPLAY_P3, ColorProfile.SRGB);
        Memory memory = Machine.heap().memory();
        int length = 4 * width * height;
        withBlock(length, pixels -> {
            Arguments.buffer(0, length).copyToMemory(0, pixels, length);
            for (int at = 0; at < length; at += 4) {
                memory.putInt(pixels + at, transform.apply(memory.getInt(pixels + at)));
            }
            deliver(pixels, length, width, height);
        });
    }

    /** The current buffer argument. It passes through a small block, since linear memory never shrinks. */
    static ImageFile openFile(int length) throws ImageException {
        byte[] file = new byte[length];
        withBlock(PART_BYTES, block -> {
            for (int at = 0; at < length; at += PART_BYTES) {
                int count = Math.min(PART_BYTES, length - at);
                Arguments.buffer(0, length).copyToMemory(at, block, count);
                load(block, file, at, count);
            }
        });
        return ImageFile.open(file);
    }

    static void store(int[] words, int address) {
        Memory memory = Machine.heap().memory();
        for (int i = 0; i < words.length; i++) {
            memory.putInt(address + 4 * i, words[i]);
        }
    }

    interface BlockUser {
        void use(int address);
    }

    /** Does nothing if there is no room. */
    static void withBlock(int length, BlockUser user) {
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

    private static byte[] load(int address, byte[] bytes, int at, int length) {
        Memory memory = Machine.heap().memory();
        for (int i = 0; i < length; i++) {
            bytes[at + i] = (byte) memory.getByte(address + i);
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
