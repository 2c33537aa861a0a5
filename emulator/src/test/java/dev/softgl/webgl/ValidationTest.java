package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.webgl.api.ArrayBufferView;
import dev.softgl.webgl.api.IdlName;
import dev.softgl.webgl.api.WebGLBuffer;
import dev.softgl.webgl.api.WebGLExtension;
import dev.softgl.webgl.api.WebGLQuery;
import dev.softgl.webgl.api.WebGLSync;
import dev.softgl.webgl.api.WebGLTexture;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ValidationTest {
    private final TestCanvas one = new TestCanvas(1);
    private final TestCanvas two = new TestCanvas(2);

    @Test
    void aWrongCallWarnsWithItsNameAndReasonAndChangesNothing() {
        one.expect(INVALID_VALUE, () -> one.gl.viewport(1, 1, -1, 1));
        assertEquals(List.of("WebGL: INVALID_VALUE: viewport: negative size"), one.warnings);
        assertArrayEquals(new int[] {0, 0, 8, 8}, (int[]) one.gl.getParameter(VIEWPORT));
    }

    @Test
    void warningsStopAtACapButErrorsDoNot() {
        for (int i = 0; i < 100; i++) {
            one.expect(INVALID_ENUM, () -> one.gl.enable(0));
        }
        assertEquals(33, one.warnings.size());
        assertTrue(one.warnings.get(32).contains("too many errors"));
    }

    @Test
    void eachErrorFlagIsSetOnceAndReadInOrder() {
        one.gl.enable(0);
        one.gl.lineWidth(Float.NaN);
        one.gl.enable(0);
        assertEquals(
                List.of(INVALID_ENUM, INVALID_VALUE, NO_ERROR),
                List.of(one.gl.getError(), one.gl.getError(), one.gl.getError()));
    }

    @Test
    void whatWebGL2AddsIsUnknownInWebGL1UntilItsExtensionIsEnabled() {
        two.expect(NO_ERROR, () -> two.gl.blendEquation(MIN));
        one.expect(INVALID_ENUM, () -> one.gl.blendEquation(MIN));
        one.expect(INVALID_ENUM, () -> one.gl.getParameter(MAX_SAMPLES));
        assertSame(one.gl.getExtension("EXT_blend_minmax"), one.gl.getExtension("ext_BLEND_minmax"));
        one.expect(NO_ERROR, () -> one.gl.blendEquation(MIN));
        assertNull(two.gl.getExtension("EXT_blend_minmax"));
    }

    @Test
    void everyExtensionThatIsDescribedIsOfferedAndHasItsInterface() {
        Set<String> described = new HashSet<>();
        for (Class<?> type : WebGLExtension.class.getClasses()) {
            String name = type.getAnnotation(IdlName.class).value();
            described.add(name);
            WebGLExtension extension =
                    (one.gl.getSupportedExtensions().contains(name) ? one : two).gl.getExtension(name);
            assertEquals(
                    name,
                    assertInstanceOf(WebGLExtension.class, type.cast(extension)).name());
        }
        Set<String> offered = new HashSet<>(one.gl.getSupportedExtensions());
        offered.addAll(two.gl.getSupportedExtensions());
        assertEquals(described, offered);
    }

    @Test
    void anObjectOfAnotherContextIsRejected() {
        WebGLTexture foreign = two.texture(1, 1, null);
        one.expect(INVALID_OPERATION, () -> one.gl.bindTexture(TEXTURE_2D, foreign));
        one.expect(INVALID_OPERATION, () -> one.gl.deleteTexture(foreign));
        assertFalse(one.gl.isTexture(foreign));
        assertTrue(two.gl.isTexture(foreign));
    }

    @Test
    void aBufferHoldsIndicesOrOtherDataForAllItsLife() {
        WebGLBuffer indices = two.buffer(ELEMENT_ARRAY_BUFFER, two.bytes(0, 1, 2));
        two.expect(INVALID_OPERATION, () -> two.gl.bindBuffer(ARRAY_BUFFER, indices));
        two.expect(NO_ERROR, () -> two.gl.bindBuffer(COPY_READ_BUFFER, indices));
        two.buffer(COPY_WRITE_BUFFER, two.bytes(0, 0, 0));
        two.expect(INVALID_OPERATION, () -> two.gl.copyBufferSubData(COPY_READ_BUFFER, COPY_WRITE_BUFFER, 0, 0, 3));
    }

    @Test
    void rangesThatOverflowAreOutOfRange() {
        two.buffer(ARRAY_BUFFER, two.bytes(1, 2, 3, 4));
        two.expect(INVALID_VALUE, () -> two.gl.bufferSubData(ARRAY_BUFFER, Long.MAX_VALUE, two.bytes(1, 2)));
        two.expect(INVALID_VALUE, () -> two.gl.bufferSubData(ARRAY_BUFFER, 0, two.floats(1), -1L, 0));
        two.texture(2, 2, null);
        two.expect(
                INVALID_VALUE,
                () -> two.gl.texSubImage2D(
                        TEXTURE_2D, 0, Integer.MAX_VALUE, 0, 1, 1, RGBA, UNSIGNED_BYTE, two.bytes(0, 0, 0, 0)));
    }

    @Test
    void theLastRowOfAnUploadNeedsNoPadding() {
        one.texture(1, 1, null);
        one.expect(
                NO_ERROR,
                () -> one.gl.texImage2D(TEXTURE_2D, 0, RGB, 1, 2, 0, RGB, UNSIGNED_BYTE, one.bytes(new int[7])));
        one.expect(
                INVALID_OPERATION,
                () -> one.gl.texImage2D(TEXTURE_2D, 0, RGB, 1, 2, 0, RGB, UNSIGNED_BYTE, one.bytes(new int[6])));
    }

    @Test
    void onlyWebGL2MakesMipmapsOfOtherSizesThanPowersOfTwo() {
        one.texture(3, 3, null);
        one.expect(INVALID_OPERATION, () -> one.gl.generateMipmap(TEXTURE_2D));
        two.texture(5, 3, null);
        assertEquals(
                List.of("createSurface", "createSurface", "downsample", "downsample"),
                two.commandsOf(() -> two.gl.generateMipmap(TEXTURE_2D)));
    }

    @Test
    void aFramebufferFollowsItsTexturesAndTheExtensions() {
        one.framebuffer(one.texture(4, 4, null));
        assertEquals(FRAMEBUFFER_COMPLETE, one.gl.checkFramebufferStatus(FRAMEBUFFER));
        one.gl.texImage2D(TEXTURE_2D, 0, LUMINANCE, 4, 4, 0, LUMINANCE, UNSIGNED_BYTE, (ArrayBufferView) null);
        one.expect(INVALID_FRAMEBUFFER_OPERATION, () -> one.gl.clear(COLOR_BUFFER_BIT));

        two.framebuffer(two.texture(4, 4, null));
        two.gl.texStorage2D(TEXTURE_2D, 1, RGBA32F, 4, 4);
        assertEquals(FRAMEBUFFER_INCOMPLETE_ATTACHMENT, two.gl.checkFramebufferStatus(FRAMEBUFFER));
        two.gl.getExtension("EXT_color_buffer_float");
        assertEquals(FRAMEBUFFER_COMPLETE, two.gl.checkFramebufferStatus(FRAMEBUFFER));
    }

    @Test
    void anImmutableTextureCannotBeRedefined() {
        two.texture(1, 1, null);
        two.gl.texStorage2D(TEXTURE_2D, 2, RGBA8, 2, 2);
        two.expect(INVALID_OPERATION, () -> two.gl.texStorage2D(TEXTURE_2D, 1, RGBA8, 2, 2));
        two.expect(INVALID_OPERATION, () -> two.gl.copyTexImage2D(TEXTURE_2D, 0, RGBA, 0, 0, 2, 2, 0));
        assertEquals(2, two.gl.getTexParameter(TEXTURE_2D, TEXTURE_IMMUTABLE_LEVELS));
    }

    @Test
    void fencesAndQueriesAnswerOnlyInALaterTask() {
        WebGLQuery query = two.gl.createQuery();
        two.gl.beginQuery(ANY_SAMPLES_PASSED, query);
        two.gl.endQuery(ANY_SAMPLES_PASSED);
        WebGLSync fence = two.gl.fenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0);
        two.gl.finish();
        two.context.queryResult(two.checker.endedQueries.get(0), 1);
        assertEquals(TIMEOUT_EXPIRED, two.gl.clientWaitSync(fence, 0, 0));
        assertEquals(false, two.gl.getQueryParameter(query, QUERY_RESULT_AVAILABLE));
        two.runTasks();
        assertEquals(ALREADY_SIGNALED, two.gl.clientWaitSync(fence, 0, 0));
        assertEquals(1L, two.gl.getQueryParameter(query, QUERY_RESULT));
    }

    @Test
    void theResultOfAnEarlierRunOfAQueryIsIgnored() {
        WebGLQuery query = two.gl.createQuery();
        for (int run = 0; run < 2; run++) {
            two.gl.beginQuery(ANY_SAMPLES_PASSED, query);
            two.gl.endQuery(ANY_SAMPLES_PASSED);
        }
        two.gl.finish();
        two.context.queryResult(two.checker.endedQueries.get(0), 1);
        two.runTasks();
        assertEquals(false, two.gl.getQueryParameter(query, QUERY_RESULT_AVAILABLE));
    }
}
