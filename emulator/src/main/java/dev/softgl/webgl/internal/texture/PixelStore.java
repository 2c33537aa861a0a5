package dev.softgl.webgl.internal.texture;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.checkValue;

import dev.softgl.command.PixelData;
import dev.softgl.format.PixelFormat;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.ParameterValues;

/** The parameters of {@code pixelStorei}. */
public final class PixelStore {
    public final Packing pack = new Packing();
    public final Packing unpack = new Packing();
    public boolean flipY;
    public boolean premultiplyAlpha;
    public int colorSpaceConversion = BROWSER_DEFAULT_WEBGL;

    private final Core core;

    /** Where pixels lie in a page's bytes: from {@code start} to before {@code end}. */
    public record Span(long start, long rowStride, long layerStride, long end) {
        /** A stride too large for a command is one that is never taken, since the span lies inside a buffer. */
        public PixelData data(PixelFormat format) {
            return new PixelData(
                    format,
                    (int) Math.min(rowStride, Integer.MAX_VALUE),
                    (int) Math.min(layerStride, Integer.MAX_VALUE),
                    false,
                    PixelData.Alpha.KEEP);
        }
    }

    /** The parameters of one direction. */
    public static final class Packing {
        public int alignment = 4;
        public int rowLength;
        public int imageHeight;
        public int skipPixels;
        public int skipRows;
        public int skipImages;

        /** OpenGL ES 3.0, section 3.7.2, with WebGL 2's "Pixel store parameter constraints". */
        public Span span(int pixelBytes, int width, int height, int depth, boolean layered) {
            long rowPixels = rowLength > 0 ? rowLength : width;
            long layerRows = layered && imageHeight > 0 ? imageHeight : height;
            checkOperation(
                    (long) skipPixels + width <= rowPixels, "the skipped pixels and the width exceed the row length");
            checkOperation(
                    !layered || (long) skipRows + height <= layerRows,
                    "the skipped rows and the height exceed the image height");
            long rowStride = (rowPixels * pixelBytes + alignment - 1) & -alignment;
            long layers = layered ? skipImages : 0;
            checkOperation(
                    (double) rowStride * ((layers + depth) * (double) layerRows + skipRows) < 0x1p60,
                    "the pixels span too many bytes");
            long layerStride = rowStride * layerRows;
            if (width == 0 || height == 0 || depth == 0) {
                return new Span(0, rowStride, layerStride, 0);
            }
            long start = layers * layerStride + skipRows * rowStride + (long) skipPixels * pixelBytes;
            return new Span(
                    start,
                    rowStride,
                    layerStride,
                    start + (depth - 1) * layerStride + (height - 1) * rowStride + (long) width * pixelBytes);
        }
    }

    public PixelStore(Core core) {
        this.core = core;
    }

    @Entry
    public void pixelStorei(int name, int value) {
        switch (name) {
            case UNPACK_FLIP_Y_WEBGL -> flipY = value != 0;
            case UNPACK_PREMULTIPLY_ALPHA_WEBGL -> premultiplyAlpha = value != 0;
            case UNPACK_COLORSPACE_CONVERSION_WEBGL -> {
                checkValue(value == NONE || value == BROWSER_DEFAULT_WEBGL, "invalid conversion");
                colorSpaceConversion = value;
            }
            case PACK_ALIGNMENT -> pack.alignment = alignment(value);
            case UNPACK_ALIGNMENT -> unpack.alignment = alignment(value);
            case PACK_ROW_LENGTH -> pack.rowLength = count(value);
            case PACK_SKIP_PIXELS -> pack.skipPixels = count(value);
            case PACK_SKIP_ROWS -> pack.skipRows = count(value);
            case UNPACK_ROW_LENGTH -> unpack.rowLength = count(value);
            case UNPACK_IMAGE_HEIGHT -> unpack.imageHeight = count(value);
            case UNPACK_SKIP_PIXELS -> unpack.skipPixels = count(value);
            case UNPACK_SKIP_ROWS -> unpack.skipRows = count(value);
            case UNPACK_SKIP_IMAGES -> unpack.skipImages = count(value);
            default -> throw ParameterValues.unknownName();
        }
    }

    private int count(int value) {
        checkEnum(core.webgl2, "invalid parameter name");
        checkValue(value >= 0, "negative value");
        return value;
    }

    private static int alignment(int value) {
        checkValue(value == 1 || value == 2 || value == 4 || value == 8, "the alignment is not 1, 2, 4 or 8");
        return value;
    }
}
