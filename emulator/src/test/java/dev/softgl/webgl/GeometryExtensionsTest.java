package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension.ClipControl;
import dev.softgl.webgl.api.WebGLExtension.DepthClamp;
import dev.softgl.webgl.api.WebGLExtension.PolygonMode;
import dev.softgl.webgl.api.WebGLExtension.PolygonOffsetClamp;
import dev.softgl.webgl.api.WebGLExtension.ProvokingVertex;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeometryExtensionsTest {
    private static final String EMPTY = "........";
    private static final String FULL = "44444444";
    /** Counter-clockwise, with corners at the centres of pixels. */
    private static final float[] WEDGE = {-0.875f, -0.875f, 0, 1, 0.625f, -0.875f, 0, 1, -0.875f, 0.625f, 0, 1};
    /** From z = -2 at the left edge to z = 2 at the right. */
    private static final float[] RAMP = {-1, -1, -2, 1, 3, -1, 6, 1, -1, 3, -2, 1};

    private final Sketch sketch = new Sketch(0);
    private final WebGL2RenderingContext gl = sketch.gl;

    @Test
    void anUpperLeftOriginMirrorsThePictureAndKeepsTheFacing() {
        ClipControl control = sketch.extension("EXT_clip_control");
        sketch.useColor("vec4(gl_FrontFacing)");
        gl.enable(CULL_FACE);
        control.clipControlEXT(ClipControl.UPPER_LEFT_EXT, ClipControl.NEGATIVE_ONE_TO_ONE_EXT);
        // It reaches far past the guard band, which must be mirrored too.
        sketch.draw(TRIANGLES, -9000, 0.5f, 0, 1, 9000, 0.5f, 0, 1, 0, 9000, 0, 1);
        assertEquals((EMPTY + " ").repeat(6) + FULL + " " + FULL, sketch.picture());
    }

    @Test
    void depthFromZeroMovesTheNearPlane() {
        ClipControl control = sketch.extension("EXT_clip_control");
        sketch.useColor("gl_FragCoord.zzzz");
        control.clipControlEXT(ClipControl.LOWER_LEFT_EXT, ClipControl.ZERO_TO_ONE_EXT);
        sketch.draw(TRIANGLES, RAMP);
        assertEquals("....13..", sketch.row(3));
    }

    @Test
    void depthIsClampedToItsRangeInPlaceOfClipping() {
        sketch.extension("EXT_depth_clamp");
        gl.enable(DEPTH_TEST);
        gl.enable(DepthClamp.DEPTH_CLAMP_EXT);
        gl.depthRange(0.25f, 0.75f);
        sketch.useColor("vec4(0.25)");
        sketch.draw(TRIANGLES, RAMP);
        gl.depthFunc(EQUAL);
        sketch.useColor("vec4(1)");
        sketch.draw(TRIANGLES, at(-1));
        sketch.useColor("vec4(0.5)");
        sketch.draw(TRIANGLES, at(1));
        assertEquals("44111122", sketch.row(3));
    }

    @Test
    void whatIsBehindTheEyeIsClippedEvenSo() {
        sketch.extension("EXT_depth_clamp");
        gl.enable(DepthClamp.DEPTH_CLAMP_EXT);
        sketch.useColor("vec4(1)");
        // A floor that passes under the eye.
        sketch.draw(TRIANGLES, -99, -1, 5, 2, 99, -1, 5, 2, 0, -1, -5, -9);
        assertEquals((EMPTY + " ").repeat(6) + FULL + " " + FULL, sketch.picture());
    }

    @Test
    void thePolygonOffsetStopsAtItsClamp() {
        PolygonOffsetClamp offsets = sketch.extension("EXT_polygon_offset_clamp");
        gl.enable(POLYGON_OFFSET_FILL);
        sketch.useColor("gl_FragCoord.zzzz");
        for (float[] row : new float[][] {{1, 0.25f, 191}, {-1, -0.25f, 64}, {1, -0.25f, 255}, {1, 0, 255}}) {
            offsets.polygonOffsetClampEXT(0, row[0] * 0x1p23f, row[1]);
            sketch.draw(TRIANGLES, Sketch.COVER);
            assertEquals((int) row[2], sketch.pixel(3, 3)[0]);
        }
        offsets.polygonOffsetClampEXT(0, 0, 0.25f);
        gl.polygonOffset(0, 0);
        assertEquals(0f, gl.getParameter(PolygonOffsetClamp.POLYGON_OFFSET_CLAMP_EXT));
    }

    @Test
    void anOutlineIsTheLoopOfATrianglesEdges() {
        sketch.use("", "out vec2 place; | place = position.xy;", "in vec2 place; | color = vec4(1, place, 1);");
        sketch.draw(LINE_LOOP, WEDGE);
        int[] loop = sketch.pixels();
        sketch.clear();
        outline();
        sketch.draw(TRIANGLES, WEDGE);
        assertArrayEquals(loop, sketch.pixels());
        assertEquals("4..4....", sketch.row(3));
    }

    @Test
    void anOutlineHasItsTrianglesFacingAndFlatVaryings() {
        outline();
        sketch.use(
                "",
                "flat out int id; | id = gl_VertexID;",
                "flat in int id; | color = vec4(gl_FrontFacing ? 4 : id) / 4.;");
        gl.frontFace(CW);
        sketch.draw(TRIANGLES, WEDGE);
        assertEquals("2..2....", sketch.row(3));
        gl.frontFace(CCW);
        gl.enable(CULL_FACE);
        gl.cullFace(FRONT);
        sketch.draw(TRIANGLES, WEDGE);
        assertEquals("2..2....", sketch.row(3));
        gl.cullFace(BACK);
        sketch.draw(TRIANGLES, WEDGE);
        assertEquals("4..4....", sketch.row(3));
    }

    @Test
    void aClippedOutlineFollowsThePlaneAndHasNoDiagonal() {
        outline();
        sketch.useColor("vec4(1)");
        sketch.draw(TRIANGLES, -0.875f, -0.875f, 0, 1, 0.625f, -0.875f, 0, 1, -0.875f, 0.625f, 1.5f, 1);
        assertEquals("........ ........ ........ 444..... 4..4.... 4...4... 4....4.. 4444444.", sketch.picture());
    }

    @Test
    void anOutlineIsOffsetByItsTrianglesSlope() {
        outline();
        sketch.useColor("gl_FragCoord.zzzz");
        gl.polygonOffset(2, 0);
        gl.enable(PolygonMode.POLYGON_OFFSET_LINE_WEBGL);
        // Its depth grows by an eighth with each row, and not at all along its bottom edge.
        sketch.draw(TRIANGLES, -0.875f, -0.875f, -0.5f, 1, 0.625f, -0.875f, -0.5f, 1, -0.875f, 0.625f, 1, 1);
        assertEquals(128, sketch.pixel(3, 0)[0], 1);
    }

    @Test
    void theFirstVertexProvokesInEveryTopology() {
        ProvokingVertex provoking = sketch.extension("WEBGL_provoking_vertex");
        provoking.provokingVertexWEBGL(ProvokingVertex.FIRST_VERTEX_CONVENTION_WEBGL);
        sketch.use("", "flat out int id; | id = gl_VertexID + 1;", "flat in int id; | color = vec4(id) / 4.;");
        gl.enable(CULL_FACE);
        sketch.draw(TRIANGLES, RAMP);
        assertEquals("..1111..", sketch.row(3));
        sketch.draw(TRIANGLE_STRIP, -1, -1, 0, 1, 1, -1, 0, 1, -1, 1, 0, 1, 1, 1, 0, 1);
        assertEquals(List.of(64, 128), List.of(sketch.pixel(0, 0)[0], sketch.pixel(7, 7)[0]));
        sketch.draw(TRIANGLE_FAN, -1, -1, 0, 1, 1, -1, 0, 1, 1, 1, 0, 1, -1, 1, 0, 1);
        assertEquals(List.of(128, 191), List.of(sketch.pixel(7, 0)[0], sketch.pixel(0, 7)[0]));
        sketch.clear();
        // The second line is clipped.
        sketch.draw(LINE_STRIP, -0.875f, 0.125f, 0, 1, 0.125f, 0.125f, 0, 1, 1.125f, 0.125f, 2, 1);
        assertEquals("111122..", sketch.row(4));
    }

    private void outline() {
        sketch.<PolygonMode>extension("WEBGL_polygon_mode").polygonModeWEBGL(FRONT_AND_BACK, PolygonMode.LINE_WEBGL);
    }

    private static float[] at(float z) {
        return new float[] {-1, -1, z, 1, 3, -1, z, 1, -1, 3, z, 1};
    }
}
