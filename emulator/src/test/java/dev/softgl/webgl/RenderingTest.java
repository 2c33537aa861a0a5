package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLQuery;
import dev.softgl.webgl.api.WebGLUniformLocation;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The whole way from a call to its pixels, on the JVM. */
class RenderingTest {
    private static final String VERTEX =
            "#version 300 es\nin vec4 position; out vec2 place; void main() { place = position.xy; gl_Position = position; }";
    private static final int[] RED_PIXEL = {255, 0, 0, 255};
    private static final int[] NO_PIXEL = {0, 0, 0, 0};

    private final TestCanvas canvas = TestCanvas.rendering(2, ContextAttributes.DEFAULT);
    private final WebGL2RenderingContext gl = canvas.gl;

    @Test
    void aFrameIsPresentedTopRowFirstAndThenCleared() {
        gl.enable(SCISSOR_TEST);
        gl.scissor(0, 7, 8, 1);
        gl.clearColor(1, 0, 0, 1);
        gl.clear(COLOR_BUFFER_BIT);
        canvas.context.present(true);
        gl.finish();
        assertArrayEquals(RED_PIXEL, Arrays.copyOf(canvas.frame, 4));
        assertArrayEquals(NO_PIXEL, Arrays.copyOfRange(canvas.frame, 32, 36));
        assertArrayEquals(NO_PIXEL, read(0, 7, 1, 1));
    }

    @Test
    void eachDrawSeesTheUniformsOfItsTime() {
        WebGLUniformLocation tint = gl.getUniformLocation(use("uniform vec4 tint;", "tint"), "tint");
        gl.enable(BLEND);
        gl.blendFunc(ONE, ONE);
        gl.uniform4f(tint, 1, 0, 0, 0);
        gl.drawArrays(TRIANGLES, 0, 3);
        gl.uniform4f(tint, 0, 0, 0.2f, 1);
        gl.drawArrays(TRIANGLES, 0, 3);
        assertArrayEquals(new int[] {255, 0, 51, 255}, read(3, 3, 1, 1));
    }

    @Test
    void aTransposedMatrixIsStoredColumnByColumn() {
        WebGLProgram program = use("uniform mat2x3 m;", "vec4(m[1], 1)");
        gl.uniformMatrix2x3fv(gl.getUniformLocation(program, "m"), true, canvas.floats(0, 1, 0, 0.2f, 0, 0.4f), 0, 0);
        gl.drawArrays(TRIANGLES, 0, 3);
        assertArrayEquals(new int[] {255, 51, 102, 255}, read(0, 0, 1, 1));
    }

    @Test
    void aTableOfConstantsReadsAsAnArrayThatEachInvocationFills() {
        List<String> entries = new Random(7)
                .doubles(100)
                .mapToObj(value -> "vec2(" + value + ", " + value / 3 + ")")
                .toList();
        String values = "[100] = vec2[](" + String.join(",", entries) + ");";
        String color = "vec4(table[int(gl_FragCoord.x * gl_FragCoord.y * 3.0) - 9], other[int(gl_FragCoord.x)], 1)";
        String other = "const float other[65] = float[](" + "0.25, 0.5,".repeat(32) + "1.0);";
        use(other + "const vec2 table" + values, color);
        gl.drawArrays(TRIANGLES, 0, 3);
        int[] pooled = read(0, 0, 8, 8);
        gl.clear(COLOR_BUFFER_BIT);
        use(other + "vec2 table" + values, "(table[0] *= 1.0, " + color + ")");
        gl.drawArrays(TRIANGLES, 0, 3);
        assertArrayEquals(read(0, 0, 8, 8), pooled);
        assertEquals(128, pooled[6]);
    }

    @Test
    void anIncompleteTextureReadsAsOpaqueBlack() {
        use("uniform sampler2D picture;", "texture(picture, place)");
        canvas.texture(2, 1, canvas.bytes(255, 0, 0, 255, 255, 0, 0, 255));
        gl.drawArrays(TRIANGLES, 0, 3);
        assertArrayEquals(RED_PIXEL, read(0, 0, 1, 1));
        gl.texParameteri(TEXTURE_2D, TEXTURE_MIN_FILTER, NEAREST_MIPMAP_NEAREST);
        gl.drawArrays(TRIANGLES, 0, 3);
        assertArrayEquals(new int[] {0, 0, 0, 255}, read(0, 0, 1, 1));
    }

    @Test
    void aSignedBlockDecodesItsEndPointsAndItsExtremes() {
        gl.getExtension("EXT_texture_compression_rgtc");
        use("uniform sampler2D picture;", "texelFetch(picture, ivec2(gl_FragCoord.x, 0), 0).rrrr * 0.4 + 0.4");
        canvas.texture(1, 1, null);
        // End points 0 and 127, then the codes 0, 1, 6 and 7.
        TypedArray block = canvas.bytes(0, 127, 0b10_001_000, 0b111_1, 0, 0, 0, 0);
        gl.compressedTexImage2D(TEXTURE_2D, 0, WebGLExtension.Rgtc.COMPRESSED_SIGNED_RED_RGTC1_EXT, 4, 4, 0, block);
        gl.drawArrays(TRIANGLES, 0, 3);
        int[] row = read(0, 0, 4, 1);
        assertArrayEquals(new int[] {102, 204, 0, 204}, new int[] {row[0], row[4], row[8], row[12]});
    }

    @Test
    void textureSizeKnowsLevelsThatTheFilterDoesNotRead() {
        use("uniform highp sampler2DArray layers;", "vec4(textureSize(layers, 2), 0) / 255.0");
        gl.bindTexture(TEXTURE_2D_ARRAY, gl.createTexture());
        gl.texStorage3D(TEXTURE_2D_ARRAY, 3, RGBA8, 16, 2, 5);
        gl.texParameteri(TEXTURE_2D_ARRAY, TEXTURE_MIN_FILTER, LINEAR);
        gl.drawArrays(TRIANGLES, 0, 3);
        assertArrayEquals(new int[] {4, 1, 5, 0}, read(0, 0, 1, 1));
    }

    @Test
    void anUploadIsFlippedAndPremultipliedAsAsked() {
        gl.pixelStorei(UNPACK_FLIP_Y_WEBGL, 1);
        gl.pixelStorei(UNPACK_PREMULTIPLY_ALPHA_WEBGL, 1);
        canvas.framebuffer(canvas.texture(1, 2, canvas.bytes(255, 0, 0, 255, 0, 255, 0, 51)));
        assertArrayEquals(new int[] {0, 51, 0, 51, 255, 0, 0, 255}, read(0, 0, 1, 2));
    }

    @Test
    void partOfAPictureIsSelectedAfterItIsFlipped() {
        canvas.framebuffer(canvas.texture(1, 1, null));
        gl.pixelStorei(UNPACK_FLIP_Y_WEBGL, 1);
        gl.pixelStorei(UNPACK_SKIP_PIXELS, 1);
        TestPicture picture =
                new TestPicture(canvas.bytes(1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 4, 4, 4, 4), 2, 2, false, false);
        gl.texImage2D(TEXTURE_2D, 0, RGBA, 1, 1, 0, RGBA, UNSIGNED_BYTE, picture);
        assertArrayEquals(new int[] {4, 4, 4, 4}, read(0, 0, 1, 1));
    }

    @Test
    void aPictureLosesThePrecisionThatAPackedTypeLacks() {
        canvas.framebuffer(canvas.texture(1, 1, null));
        gl.texImage2D(
                TEXTURE_2D,
                0,
                RGBA,
                RGBA,
                UNSIGNED_SHORT_4_4_4_4,
                new TestPicture(canvas.bytes(3, 20, 250, 255), 1, 1, false, false));
        assertArrayEquals(new int[] {0, 17, 255, 255}, read(0, 0, 1, 1));
    }

    @Test
    void readingOutsideTheFramebufferLeavesThoseBytesAlone() {
        canvas.framebuffer(canvas.texture(1, 1, canvas.bytes(1, 2, 3, 4)));
        TypedArray pixels = canvas.bytes(9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9, 9);
        gl.readPixels(-1, 0, 3, 1, RGBA, UNSIGNED_BYTE, pixels);
        assertArrayEquals(new int[] {9, 9, 9, 9, 1, 2, 3, 4, 9, 9, 9, 9}, pixels.unsignedBytes());
    }

    @Test
    void transformFeedbackAppendsEachDraw() {
        canvas.use(VERTEX, fragment("", "vec4(0)"), "place");
        canvas.cover();
        gl.bindBufferBase(
                TRANSFORM_FEEDBACK_BUFFER, 0, canvas.buffer(TRANSFORM_FEEDBACK_BUFFER, canvas.floats(new float[4])));
        gl.beginTransformFeedback(POINTS);
        gl.drawArrays(POINTS, 2, 1);
        gl.drawArrays(POINTS, 1, 1);
        gl.endTransformFeedback();
        TypedArray captured = canvas.floats(new float[4]);
        gl.getBufferSubData(TRANSFORM_FEEDBACK_BUFFER, 0, captured, 0, 0);
        assertArrayEquals(canvas.floats(-1, 3, 3, -1).unsignedBytes(), captured.unsignedBytes());
    }

    @Test
    void anOcclusionQuerySeesWhetherTheDepthTestPassed() {
        use("", "vec4(1)");
        gl.enable(DEPTH_TEST);
        List<WebGLQuery> queries = List.of(gl.createQuery(), gl.createQuery());
        for (WebGLQuery query : queries) {
            gl.beginQuery(ANY_SAMPLES_PASSED, query);
            gl.drawArrays(TRIANGLES, 0, 3);
            gl.endQuery(ANY_SAMPLES_PASSED);
        }
        canvas.runTasks();
        assertEquals(
                List.of(1L, 0L),
                queries.stream()
                        .map(query -> gl.getQueryParameter(query, QUERY_RESULT))
                        .toList());
        assertEquals(true, gl.getQueryParameter(queries.get(1), QUERY_RESULT_AVAILABLE));
    }

    private WebGLProgram use(String declarations, String color) {
        canvas.cover();
        return canvas.use(VERTEX, fragment(declarations, color));
    }

    private static String fragment(String declarations, String color) {
        return "#version 300 es\nprecision highp float; in vec2 place; out vec4 color; " + declarations
                + " void main() { color = " + color + "; }";
    }

    private int[] read(int x, int y, int width, int height) {
        TypedArray pixels = canvas.bytes(new int[4 * width * height]);
        canvas.expect(NO_ERROR, () -> gl.readPixels(x, y, width, height, RGBA, UNSIGNED_BYTE, pixels));
        return pixels.unsignedBytes();
    }
}
