package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.BlendFuncExtended.*;
import static dev.softgl.webgl.api.WebGLExtension.ClipCullDistance.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension.DebugShaders;
import dev.softgl.webgl.api.WebGLExtension.Multiview;
import dev.softgl.webgl.api.WebGLShader;
import dev.softgl.webgl.api.WebGLTexture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ShadingExtensionsTest {
    private static final String DISTANCES = "GL_ANGLE_clip_cull_distance";
    private static final String SAMPLES = "GL_OES_sample_variables";
    private static final String INTERPOLATION = "GL_OES_shader_multisample_interpolation";
    private static final String WHITE = "| color = vec4(1);";
    /** A varying that is the window position. */
    private static final String PLACE = "out vec2 place; | place = position.xy * 4. + 4.;";

    private Sketch sketch;
    private WebGL2RenderingContext gl;

    private void open(int samples, String... extensions) {
        sketch = new Sketch(samples);
        gl = sketch.gl;
        for (String name : extensions) {
            sketch.extension(name);
        }
    }

    @Test
    void onlyEnabledDistancesClipAndTheirEdgesAreAntialiased() {
        open(4, "WEBGL_clip_cull_distance");
        sketch.use(DISTANCES, "| gl_ClipDistance[0] = position.x + .375; gl_ClipDistance[2] = .5 - position.x;", WHITE);
        gl.enable(CLIP_DISTANCE0_WEBGL);
        gl.enable(CLIP_DISTANCE7_WEBGL);
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertEquals("..244444", sketch.row(3));
        sketch.clear();
        gl.enable(CLIP_DISTANCE2_WEBGL);
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertEquals("..2444..", sketch.row(3));
    }

    @Test
    void eightDistancesCutAnOctagonWithNoSeam() {
        open(0, "WEBGL_clip_cull_distance");
        sketch.use(
                DISTANCES,
                "out float gl_ClipDistance[8]; | for (int i = 0; i < 8; i++) gl_ClipDistance[i] = .8 - dot(position.xy, vec2(cos(float(i) * .7854), sin(float(i) * .7854)));",
                "| color = vec4(.25);");
        IntStream.range(0, 8).forEach(i -> gl.enable(CLIP_DISTANCE0_WEBGL + i));
        gl.enable(BLEND);
        gl.blendFunc(ONE, ONE);
        sketch.draw(TRIANGLE_STRIP, -1, -1, 0, 1, 1, -1, 0, 1, -1, 1, 0, 1, 1, 1, 0, 1);
        assertEquals("........ ..1111.. .111111. .111111. .111111. .111111. ..1111.. ........", sketch.picture());
    }

    @Test
    void distancesClipLinesAndPointsToo() {
        open(0, "WEBGL_clip_cull_distance");
        sketch.use(
                DISTANCES,
                "| gl_ClipDistance[0] = position.x + .375; gl_PointSize = 1.;",
                "| color = vec4(gl_ClipDistance[0] + .25);");
        gl.enable(CLIP_DISTANCE0_WEBGL);
        sketch.draw(LINES, -0.875f, -0.875f, 0, 1, 0.625f, -0.875f, 0, 1);
        sketch.draw(POINTS, -0.875f, -0.625f, 0, 1, 0.125f, -0.625f, 0, 1);
        assertEquals("..1234.. ....3...", sketch.row(0) + " " + sketch.row(1));
    }

    @Test
    void aPrimitiveIsCulledOnlyIfOneDistanceIsNegativeAtEveryVertex() {
        open(0, "WEBGL_clip_cull_distance");
        sketch.use(
                DISTANCES,
                "| gl_CullDistance[0] = position.x; gl_CullDistance[1] = -position.x - position.y - 1.;",
                WHITE);
        sketch.draw(TRIANGLES, -1, -1, 0, 1, -0.1f, -1, 0, 1, -1, 1, 0, 1);
        assertEquals("........", sketch.row(0));
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertEquals("44444444", sketch.row(0));
    }

    @Test
    void aVaryingWithoutPerspectiveIsLinearOnTheScreenEvenWhenClipped() {
        open(0, "NV_shader_noperspective_interpolation");
        sketch.use(
                "GL_NV_shader_noperspective_interpolation",
                "noperspective out float x; | x = position.x / position.w * 4. + 4.;",
                "noperspective in float x; | color = vec4(abs(x - gl_FragCoord.x) < .01);");
        sketch.draw(TRIANGLES, -1, -1, -1.5f, 1, 15, -5, 5, 5, -1, 3, -1.5f, 1);
        assertEquals("...44444", sketch.row(2));
    }

    @Test
    void aShaderThatAsksForItsSampleRunsForEach() {
        open(4, "OES_sample_variables", "OES_shader_multisample_interpolation");
        sketch.use(SAMPLES + " " + INTERPOLATION, "sample " + PLACE, """
            sample in vec2 place; |
            bool there = distance(place, gl_FragCoord.xy) < .01 && fract(gl_FragCoord.xy) == gl_SamplePosition;
                there = there && gl_SamplePosition.x != .5;
            color = vec4(there && gl_SampleMaskIn[0] == 1 << gl_SampleID && gl_SampleID + gl_NumSamples < int(place.x) + 4);""");
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertEquals(".1234444", sketch.row(3));
        sketch.useColor("vec4(1)");
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertEquals("44444444", sketch.row(3));
    }

    @Test
    void theSampleMaskKeepsColourAndDepthFromSamples() {
        open(4, "OES_sample_variables");
        gl.enable(DEPTH_TEST);
        sketch.use(SAMPLES, "|", "| color = vec4(0); gl_SampleMask[0] = int(gl_FragCoord.x);");
        sketch.draw(TRIANGLES, Sketch.COVER);
        // The samples that fail the depth test are covered all the same.
        sketch.use(SAMPLES, "|", "| color = vec4(gl_SampleMaskIn[0] == 15);");
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertEquals("43323221", sketch.row(3));
    }

    @Test
    void aVaryingCanBeInterpolatedAnywhereInItsPixel() {
        open(4, "OES_shader_multisample_interpolation");
        sketch.use(INTERPOLATION, "out vec2 places[2]; | places[1] = position.xy * 4. + 4.;", """
            in vec2 places[2]; uniform int zero; |
            color.r = (interpolateAtOffset(places[1 + zero], vec2(.25, 0)) - places[1]).x;
            color.g = fract(interpolateAtSample(places[1], 1 + zero).x);
            color.b = fract(interpolateAtCentroid(places[1]).x);""");
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertArrayEquals(new int[] {64, 223}, Arrays.copyOf(sketch.pixel(3, 3), 2));
        sketch.clear();
        // It covers only the sample at x = 0.875 of the pixel.
        sketch.draw(TRIANGLES, -0.05f, -1, 0, 1, 3, -1, 0, 1, -0.05f, 3, 0, 1);
        assertEquals(223 / 4.0, sketch.pixel(3, 3)[2], 1);
    }

    @Test
    void theSecondSourceIsAFactorOfBlending() {
        open(0, "WEBGL_blend_func_extended");
        gl.clearColor(1, 1, 1, 1);
        sketch.clear();
        gl.enable(BLEND);
        gl.blendFuncSeparate(SRC1_COLOR_WEBGL, ONE_MINUS_SRC1_COLOR_WEBGL, ZERO, SRC1_ALPHA_WEBGL);
        sketch.use(
                "GL_EXT_blend_func_extended",
                "|",
                "layout(location = 0, index = 1) out vec4 share; | color = vec4(.2); share = vec4(7, .5, 0, .4);");
        sketch.draw(TRIANGLES, Sketch.COVER);
        assertArrayEquals(new int[] {51, 153, 255, 102}, sketch.pixel(3, 3));
    }

    @Test
    void eachViewIsClearedAndDrawnInItsOwnLayer() {
        open(0);
        Multiview multiview = sketch.extension("OVR_multiview2");
        WebGLTexture layers = gl.createTexture();
        gl.bindTexture(TEXTURE_2D_ARRAY, layers);
        gl.texStorage3D(TEXTURE_2D_ARRAY, 1, RGBA8, 8, 8, 4);
        gl.bindFramebuffer(FRAMEBUFFER, gl.createFramebuffer());
        multiview.framebufferTextureMultiviewOVR(FRAMEBUFFER, COLOR_ATTACHMENT0, layers, 0, 1, 2);
        gl.clearColor(0.25f, 0, 0, 0);
        sketch.clear();
        gl.enable(BLEND);
        gl.blendFunc(ONE, ONE);
        sketch.use(
                "GL_OVR_multiview2",
                "layout(num_views = 2) in; | gl_Position.x += float(gl_ViewID_OVR);",
                "| color = vec4(1u + gl_ViewID_OVR) / 4.;");
        sketch.draw(TRIANGLES, Sketch.COVER);
        gl.scissor(0, 0, 2, 8);
        gl.enable(SCISSOR_TEST);
        sketch.draw(TRIANGLES, Sketch.COVER);
        gl.disable(SCISSOR_TEST);
        List<String> rows = new ArrayList<>();
        for (int layer = 0; layer < 4; layer++) {
            gl.bindFramebuffer(FRAMEBUFFER, gl.createFramebuffer());
            gl.framebufferTextureLayer(FRAMEBUFFER, COLOR_ATTACHMENT0, layers, 0, layer);
            rows.add(sketch.row(3));
        }
        assertEquals(List.of("........", "33222222", "11113333", "........"), rows);
    }

    @Test
    void theTranslatedSourceIsWhatWasLastCompiledAndCompilesToItself() {
        open(0, "EXT_conservative_depth");
        DebugShaders debugging = sketch.extension("WEBGL_debug_shaders");
        WebGLShader shader = gl.createShader(FRAGMENT_SHADER);
        gl.shaderSource(
                shader,
                "#version 300 es\n#extension GL_EXT_conservative_depth : require\n#define N 1.\nvoid main() {\ngl_FragDepth = N; // far\n}");
        gl.compileShader(shader);
        String expected =
                "#version 300 es\n#extension GL_EXT_conservative_depth : enable\nvoid main ( ) {\ngl_FragDepth = 1. ;\n}\n";
        for (String next : List.of(expected, "wrong")) {
            gl.shaderSource(shader, next);
            assertEquals(expected, debugging.getTranslatedShaderSource(shader));
            gl.compileShader(shader);
        }
        assertEquals("", debugging.getTranslatedShaderSource(shader));
    }
}
