package dev.softgl.jvm.host;

import dev.softgl.format.PixelFormat;
import dev.softgl.jvm.engine.WordMemory;
import dev.softgl.webgl.api.TexImageSource;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.nio.ByteBuffer;

/** RGBA8 pixels on their way to a texture. */
record StoredPicture(WordMemory memory, int width, int height, boolean isPremultiplied, ByteBuffer pixels)
        implements TexImageSource.Picture {

    static StoredPicture of(WordMemory memory, BufferedImage image) {
        int width = image.getWidth();
        ByteBuffer pixels = ByteBuffer.allocate(4 * width * image.getHeight());
        boolean grey = image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY;
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRGB(0, y, width, 1, row, 0, width);
            for (int x = 0; x < width; x++) {
                pixels.putInt(Integer.rotateLeft(grey ? storedGrey(image, x, y, row[x]) : row[x], 8));
            }
        }
        return new StoredPicture(memory, width, image.getHeight(), false, pixels.flip());
    }

    /** Java takes grey as linear light and brightens it; a browser uploads the stored value. */
    private static int storedGrey(BufferedImage image, int x, int y, int converted) {
        ColorModel model = image.getColorModel();
        int highest = (1 << model.getComponentSize(0)) - 1;
        int level = (image.getRaster().getSample(x, y, 0) * 255 + highest / 2) / highest;
        return converted & 0xff000000 | level * 0x010101;
    }

    @Override
    public PixelFormat format() {
        return PixelFormat.RGBA8;
    }

    @Override
    public boolean isBitmap() {
        return false;
    }

    @Override
    public void copyToMemory(int byteOffset, int address, int length) {
        memory.write(address, pixels.slice(byteOffset, length));
    }

    @Override
    public void release() {}
}
