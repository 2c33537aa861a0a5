package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.softgl.webgl.api.ArrayBufferView.Kind;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension.MirrorClampToEdge;
import dev.softgl.webgl.api.WebGLExtension.StencilTexturing;
import dev.softgl.webgl.api.WebGLExtension.TextureNorm16;
import dev.softgl.webgl.api.WebGLTexture;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TextureExtensionsTest {
    private final Sketch sketch = new Sketch(0);
    private final TestCanvas canvas = sketch.canvas;
    private final WebGL2RenderingContext gl = sketch.gl;

    @Test
    void aTextureIsMirroredOnceAndThenClamped() {
        sketch.extension("EXT_texture_mirror_clamp_to_edge");
        canvas.texture(2, 1, canvas.bytes(64, 0, 0, 0, 255, 0, 0, 0));
        gl.texParameteri(TEXTURE_2D, TEXTURE_WRAP_S, MirrorClampToEdge.MIRROR_CLAMP_TO_EDGE_EXT);
        sketch.use("", "|", "uniform sampler2D t; | color = texture(t, gl_FragCoord.xy / 2. - 2.);");
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertEquals("44411444", sketch.row(0));
    }

    @Test
    void theModeChoosesBetweenDepthAndStencil() {
        sketch.extension("WEBGL_stencil_texturing");
        canvas.texture(1, 1, null);
        TypedArray texel = new TypedArray(canvas.heap.memory(), Kind.UINT32, 1);
        texel.data().putInt(0x400000aa);
        gl.texImage2D(TEXTURE_2D, 0, DEPTH24_STENCIL8, 1, 1, 0, DEPTH_STENCIL, UNSIGNED_INT_24_8, texel);
        sketch.use("", "|", "uniform sampler2D t; | color = texture(t, vec2(0));");
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertArrayEquals(new int[] {64, 0, 0, 255}, sketch.pixel(0, 0));
        gl.texParameteri(
                TEXTURE_2D, StencilTexturing.DEPTH_STENCIL_TEXTURE_MODE_WEBGL, StencilTexturing.STENCIL_INDEX_WEBGL);
        canvas.expect(INVALID_OPERATION, () -> gl.drawArrays(TRIANGLES, 0, 3));
        sketch.use("", "|", "uniform highp usampler2D t; | color = vec4(texture(t, vec2(0))) / 255.;");
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertArrayEquals(new int[] {0xaa, 0, 0, 1}, sketch.pixel(0, 0));
    }

    @Test
    void sixteenBitsSurviveFilteringAndDrawing() {
        sketch.extension("EXT_texture_norm16");
        canvas.framebuffer(shorts(TextureNorm16.RG16_EXT, RG, UNSIGNED_SHORT, 0, 0, 0, 0));
        shorts(TextureNorm16.RGB16_EXT, RGB, UNSIGNED_SHORT, 1000, 65535, 7, 1002, 65533, 9);
        gl.texParameteri(TEXTURE_2D, TEXTURE_MAG_FILTER, LINEAR);
        sketch.use("", "|", "uniform highp sampler2D t; | color = texture(t, vec2(0.5));");
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertArrayEquals(new int[] {1001, 65534, 0, 65535}, read(UNSIGNED_SHORT));
    }

    @Test
    void signedTargetsBlendFromMinusOneToOne() {
        sketch.extension("EXT_texture_norm16");
        sketch.extension("EXT_render_snorm");
        canvas.framebuffer(shorts(TextureNorm16.RGBA16_SNORM_EXT, RGBA, SHORT, 32767, -1000, 1000, -32767, 0, 0, 0, 0));
        gl.enable(BLEND);
        gl.blendFunc(ONE, ONE_MINUS_SRC_ALPHA);
        sketch.useColor("vec4(-7, 0, 0, -1)");
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertArrayEquals(new int[] {0, -1000, 1000, -32767}, read(SHORT));
    }

    /** Makes a texture of two texels. */
    private WebGLTexture shorts(int internalFormat, int format, int type, int... values) {
        WebGLTexture texture = canvas.texture(1, 1, null);
        TypedArray texels = array(type, values.length);
        Arrays.stream(values).forEach(value -> texels.data().putShort((short) value));
        canvas.expect(NO_ERROR, () -> gl.texImage2D(TEXTURE_2D, 0, internalFormat, 2, 1, 0, format, type, texels));
        return texture;
    }

    private int[] read(int type) {
        TypedArray pixel = array(type, 4);
        canvas.expect(NO_ERROR, () -> gl.readPixels(0, 0, 1, 1, RGBA, type, pixel));
        return IntStream.range(0, 4)
                .map(i -> pixel.data().getShort(2 * i) & (type == SHORT ? -1 : 0xffff))
                .toArray();
    }

    private TypedArray array(int type, int length) {
        return new TypedArray(canvas.heap.memory(), type == SHORT ? Kind.INT16 : Kind.UINT16, length);
    }
}
