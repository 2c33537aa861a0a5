package dev.softgl.webgl.internal.texture;

import dev.softgl.command.CommandWriter;
import dev.softgl.command.Image;
import dev.softgl.command.Limits;
import dev.softgl.command.PixelData;
import dev.softgl.command.Rect;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.internal.core.Core;

/**
 * Rows of pixels in a page's memory, on their way to a surface.
 *
 * @param start the offset of the first pixel of the first row in memory
 * @param stride bytes from a row to the next; from a row of blocks, for a compressed format
 */
record PixelRows(Source source, long start, long stride, PixelFormat format, boolean flipped, PixelData.Alpha alpha) {
    /** Copies a range of its bytes into linear memory. */
    interface Source {
        void copyToMemory(long offset, int address, int length);
    }

    /** Uploads in bands, each of which fits a batch of bounded size. */
    void upload(CommandWriter commands, Image image, Rect area) {
        int block = format.blockHeight();
        int bandRows = (int) Math.max(1, Math.min(Limits.MAX_SIZE, Core.CHUNK_BYTES / stride)) * block;
        PixelData data = new PixelData(format, (int) Math.min(stride, Core.CHUNK_BYTES), 0, flipped, alpha);
        for (int row = 0; row < area.height(); row += bandRows) {
            int rows = Math.min(bandRows, area.height() - row);
            int y = area.y() + (flipped ? area.height() - row - rows : row);
            int address = commands.upload(image, new Rect(area.x(), y, area.width(), rows), 1, data);
            source.copyToMemory(start + row / block * stride, address, data.span(area.width(), rows, 1));
        }
    }
}
