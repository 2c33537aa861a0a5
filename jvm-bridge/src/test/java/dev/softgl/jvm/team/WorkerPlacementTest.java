package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.command.Rect;
import dev.softgl.jvm.Programs;
import dev.softgl.webgl.api.WebGLExtension.ClipControl;
import dev.softgl.webgl.api.WebGLExtension.ClipCullDistance;
import dev.softgl.webgl.api.WebGLExtension.PolygonMode;
import dev.softgl.webgl.api.WebGLExtension.ProvokingVertex;
import dev.softgl.webgl.api.WebGLExtension.TimerQuery2;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLQuery;
import dev.softgl.webgl.api.WebGLSync;
import dev.softgl.webgl.api.WebGLTexture;
import dev.softgl.worker.Placement.Kind;
import dev.softgl.worker.TeamSize;
import dev.softgl.worker.journal.Journal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is rendered where, and what travels. */
class WorkerPlacementTest extends WorkerRig {
    @Test
    void framesFinishFencesQueriesAndPixelBuffersRenderNothingOnThePage() {
        open(2);
        int calls = PAGE.kernelCalls;
        WebGLQuery query = gl.createQuery();
        gl.beginQuery(ANY_SAMPLES_PASSED, query);
        draw(9);
        gl.endQuery(ANY_SAMPLES_PASSED);
        gl.finish();
        gl.bindBuffer(PIXEL_PACK_BUFFER, gl.createBuffer());
        gl.bufferData(PIXEL_PACK_BUFFER, 4, STREAM_READ);
        gl.readPixels(200, 100, 1, 1, RGBA, UNSIGNED_BYTE, 0);
        WebGLSync fence = gl.fenceSync(SYNC_GPU_COMMANDS_COMPLETE, 0);
        tab.present();
        tab.runTasks();
        assertEquals(UNSIGNALED, gl.getSyncParameter(fence, SYNC_STATUS));
        tab.settle(network);
        assertEquals(SIGNALED, gl.getSyncParameter(fence, SYNC_STATUS));
        assertEquals(9, tab.readBuffer(PIXEL_PACK_BUFFER, 0, 4).get(0));
        assertEquals(1L, ((Number) gl.getQueryParameter(query, QUERY_RESULT)).longValue());
        assertEquals(List.of(9), shown());
        assertEquals(calls, PAGE.kernelCalls);
    }

    @Test
    void aReadRendersOnlyThePassesAndTilesThatItDependsOn() {
        open(2);
        shadeRunaway();
        drawInto(target(WIDTH, HEIGHT), null, 1);
        drawInto(null, null, 7);
        assertEquals(7, red());
        assertEquals(Kind.WORKER, tab.placement.kind());
    }

    @Test
    void aPageThatPicksEachFrameStaysInOneSession() {
        open(2);
        for (int frame = 0; frame < 30; frame++) {
            draw(frame);
            assertEquals(frame, red());
            tab.present();
            tab.settle(network);
        }
        assertEquals(List.of(Kind.WORKER, 1), List.of(tab.placement.kind(), network.sessionsOpened()));
    }

    @Test
    void aPageThatReadsWholeFramesGoesInlineUntilItStops() {
        open(2);
        List<Kind> kinds = new ArrayList<>();
        for (int frame = 0; frame < 12; frame++) {
            draw(frame);
            if (frame < 6) {
                tab.readPixels(0, 0, WIDTH, HEIGHT);
            }
            tab.present();
            tab.settle(network);
            kinds.add(tab.placement.kind());
        }
        assertEquals(
                List.of(Kind.WORKER, Kind.INLINE, Kind.WORKER), List.of(kinds.get(0), kinds.get(5), kinds.get(11)));
        assertEquals(Stream.iterate(0, red -> red + 1).limit(12).toList(), shown());
    }

    @Test
    void aPageThatPicksAmongManyVerticesStaysInItsWorkers() {
        open(2);
        gl.bufferData(ARRAY_BUFFER, 8 * 30_000, STATIC_DRAW);
        for (int frame = 0; frame < 8; frame++) {
            gl.drawArrays(TRIANGLES, 0, 30_000 - 3 * frame);
            assertEquals(0, red());
            tab.present();
            tab.settle(network);
            assertEquals(Kind.WORKER, tab.placement.kind());
        }
    }

    @Test
    void framesThatNobodyWillSeeAreNotDrawn() {
        open(2);
        WebGLProgram sound = program;
        Target effect = target(WIDTH, HEIGHT);
        drawInto(null, null, 0);
        tab.settle(network);
        frame(1);
        frame(2);
        shadeRunaway();
        for (int frame = 0; frame < 100; frame++) {
            drawInto(effect, null, 3);
            drawInto(null, effect, 3);
            tab.present();
            assertEquals(3, tab.placement.framesInFlight());
        }
        program = sound;
        gl.useProgram(sound);
        drawInto(effect, null, 4);
        drawInto(null, null, 4);
        tab.present();
        tab.settle(network);
        assertEquals(List.of(1, 2, 4), shown());
    }

    @Test
    void targetsThatEachFrameDrawsAnewAreNeverCheckpointed() {
        open(2);
        Target effect = target(WIDTH, HEIGHT);
        shade("gl_FragColor = texture(image, uv) + red / 255.;");
        drawInto(null, null, 0);
        network.millisOfTurn = 100;
        long heap = PAGE.heap.bytesInUse();
        for (int frame = 0; frame < 20; frame++) {
            drawInto(effect, null, frame);
            drawInto(null, effect, 0);
            tab.present();
            tab.settle(network);
        }
        assertEquals(20, network.bytesToPage / FRAME_BYTES);
        assertTrue(PAGE.heap.bytesInUse() < heap + 3 * FRAME_BYTES / 2, "the page holds a frame, and no target");
    }

    @Test
    void aNewResultInEachFrameIsCheckpointedWithoutTheFramesTargets() {
        open(2);
        Target effect = target(WIDTH, HEIGHT);
        shade("gl_FragColor = texture(image, uv) + red / 255.;");
        network.millisOfTurn = 100;
        for (int frame = 0; frame < 20; frame++) {
            Target lasting = target(8, 8);
            drawInto(lasting, null, frame);
            drawInto(effect, lasting, 1);
            drawInto(null, effect, 0);
            tab.present();
            tab.settle(network);
        }
        assertEquals(20, network.bytesToPage / FRAME_BYTES);
        assertEquals(20, shown().get(19));
    }

    @Test
    void aQuadThatAnExtensionKeepsFromCoveringHidesNothing() {
        open(2);
        var polygons = (PolygonMode) gl.getExtension("WEBGL_polygon_mode");
        var control = (ClipControl) gl.getExtension("EXT_clip_control");
        assertHidesNothing(() -> polygons.polygonModeWEBGL(FRONT_AND_BACK, PolygonMode.LINE_WEBGL));
        polygons.polygonModeWEBGL(FRONT_AND_BACK, PolygonMode.FILL_WEBGL);
        assertHidesNothing(() -> {
            control.clipControlEXT(ClipControl.LOWER_LEFT_EXT, ClipControl.ZERO_TO_ONE_EXT);
            usePosition("", "gl_Position.z = -.5;");
        });
        control.clipControlEXT(ClipControl.LOWER_LEFT_EXT, ClipControl.NEGATIVE_ONE_TO_ONE_EXT);
        gl.getExtension("WEBGL_clip_cull_distance");
        gl.enable(ClipCullDistance.CLIP_DISTANCE0_WEBGL);
        assertHidesNothing(
                () -> usePosition("#extension GL_ANGLE_clip_cull_distance : require", "gl_ClipDistance[0] = p.x;"));
    }

    @Test
    void aQuadCoversWhicheverVertexProvokes() {
        open(2);
        var provoking = (ProvokingVertex) gl.getExtension("WEBGL_provoking_vertex");
        provoking.provokingVertexWEBGL(ProvokingVertex.FIRST_VERTEX_CONVENTION_WEBGL);
        WebGLProgram sound = program;
        Target effect = target(WIDTH, HEIGHT);
        drawInto(null, null, 1);
        tab.present();
        shadeRunaway();
        drawInto(effect, null, 0);
        program = sound;
        gl.useProgram(sound);
        drawInto(null, null, 2);
        drawInto(effect, null, 0);
        tab.present();
        tab.settle(network);
        assertEquals(List.of(1, 2), shown());
    }

    @Test
    void aTimerIsThatOfTheSlowestWorkerAndRendersNothingOnThePage() {
        open(2);
        double[] clocks = new double[2];
        WORKERS.get(0).device().setClock(() -> clocks[0] += 7);
        WORKERS.get(1).device().setClock(() -> clocks[1] += 3);
        tab.context.offerTimers();
        gl.getExtension("EXT_disjoint_timer_query_webgl2");
        int calls = PAGE.kernelCalls;
        WebGLQuery timer = gl.createQuery();
        gl.beginQuery(TimerQuery2.TIME_ELAPSED_EXT, timer);
        draw(9);
        gl.endQuery(TimerQuery2.TIME_ELAPSED_EXT);
        tab.present();
        tab.settle(network);
        assertEquals(7_000_000L, gl.getQueryParameter(timer, QUERY_RESULT));
        assertEquals(calls, PAGE.kernelCalls);
    }

    private void usePosition(String directive, String statement) {
        program = Programs.use(
                gl,
                "#version 300 es\n" + directive + "\nin vec2 p; void main() { gl_Position = vec4(p, 0, 1); " + statement
                        + " }",
                "#version 300 es\nuniform highp float red; out highp vec4 color; void main() { color = vec4(red); }");
    }

    private void assertHidesNothing(Runnable change) {
        gl.clearColor(0.2f, 0, 0, 0);
        gl.clear(COLOR_BUFFER_BIT);
        change.run();
        draw(1);
        assertEquals(51, tab.readPixels(200, 30, 1, 1).get(0));
        gl.clearColor(0, 0, 0, 0);
        gl.clear(COLOR_BUFFER_BIT);
        tab.present();
        tab.settle(network);
    }

    @Test
    void aDearPassIsDividedAndExchangedOnce() {
        open(4);
        Target effect = target(WIDTH, HEIGHT);
        shade("gl_FragColor = vec4(0); for (int i = 0; i < int(red); i++) gl_FragColor += sin(texture(image, uv));");
        drawInto(effect, null, 2);
        drawInto(null, effect, 2);
        tab.present();
        frame(1);
        tab.settle(network);
        assertEquals(3, network.bytesBetweenWorkers / FRAME_BYTES);
    }

    @Test
    void aFrameThatIsHeldFromLastTimeIsExchangedBeforeItIsCopied() {
        open(2);
        Target copy = target(WIDTH, HEIGHT);
        shade("gl_FragColor = texture(image, uv);");
        WebGLProgram show = program;
        shade("gl_FragColor = vec4(0); for (int i = 0; i < int(red); i++) gl_FragColor += sin(uv.xyxy + .1);");
        drawInto(null, null, 1);
        tab.present();
        tab.settle(network);
        drawInto(null, null, 1);
        gl.bindTexture(TEXTURE_2D, copy.texture());
        gl.copyTexSubImage2D(TEXTURE_2D, 0, 0, 0, 0, HEIGHT / 4, WIDTH, 3 * HEIGHT / 4);
        program = show;
        gl.useProgram(show);
        drawInto(null, copy, 0);
        tab.present();
        tab.settle(network);
        int copied = 3 * FRAME_BYTES / 4;
        assertEquals(tab.frames.get(0).slice(0, copied), tab.frames.get(1).slice(FRAME_BYTES / 4, copied));
    }

    @Test
    void aPassThatSamplesAnExchangedOneKeepsItsUnchangedTiles() {
        open(2);
        Target effect = target(WIDTH, HEIGHT);
        shade("gl_FragColor = vec4(0); for (int i = 0; i < int(red); i++) gl_FragColor += sin(texture(image, uv));");
        WebGLProgram dear = program;
        shade("gl_FragColor = vec4(17, 35, 53, 255) / 255.;");
        WebGLProgram plain = program;
        for (int frame = 0; frame <= 12; frame++) {
            program = dear;
            gl.useProgram(dear);
            gl.viewport(0, 0, WIDTH, HEIGHT);
            drawInto(effect, null, 1 + frame % 2);
            gl.bindFramebuffer(FRAMEBUFFER, null);
            gl.clear(COLOR_BUFFER_BIT);
            gl.viewport(0, 0, 64, HEIGHT);
            drawInto(null, effect, 1);
            program = plain;
            gl.useProgram(plain);
            gl.viewport(WIDTH / 2, 0, WIDTH / 2, HEIGHT);
            frame(0);
            tab.settle(network);
        }
        assertTrue(network.bytesBetweenWorkers >= 12L * FRAME_BYTES);
        assertEquals(
                0xff352311, tab.frames.get(12).order(ByteOrder.LITTLE_ENDIAN).getInt(FRAME_BYTES - 4));
        assertEquals(List.of(new Rect(0, 0, 128, 64)), tab.changes.get(12).runs(new Rect(0, 0, WIDTH, 64)));
    }

    @Test
    void checkpointsAndSnapshotsCarryOnlyTheTilesThatWereWritten() {
        open(2);
        target(4096, 4096);
        gl.viewport(0, 0, 100, 50);
        addUp();
        network.millisOfTurn = 100;
        for (int turn = 0; turn < 20; turn++) {
            draw(1);
            gl.flush();
            tab.settle(network);
        }
        assertTrue(network.bytesToPage > 2 * TILE_BYTES && network.bytesToPage < 20 * TILE_BYTES);
        network.bytesFromPage = 0;
        network.kill(0, true);
        draw(1);
        gl.flush();
        tab.settle(network);
        assertEquals(2, network.bytesFromPage / TILE_BYTES);
        assertEquals(21, red());
    }

    @Test
    void blankTilesTravelWithoutTheirBytesAndStillReplaceOldOnes() {
        open(2);
        target(1024, 1024);
        gl.viewport(0, 0, 1024, 1024);
        draw(200);
        assertEquals(200, tab.readPixels(0, 0, 1024, 1024).get(4 * 1000) & 0xff);
        gl.clear(COLOR_BUFFER_BIT);
        shade("gl_FragColor = vec4(gl_FragCoord.x + gl_FragCoord.y < 9. ? red / 255. : 0., 0, 0, 0);");
        addUp();
        network.millisOfTurn = 100;
        for (int turn = 0; turn < 20; turn++) {
            draw(1);
            gl.flush();
            tab.settle(network);
        }
        assertTrue(network.bytesToPage > 2 * TILE_BYTES && network.bytesToPage < 20 * TILE_BYTES);
        network.kill(0, true);
        ByteBuffer pixels = tab.readPixels(0, 0, 1024, 1024);
        assertEquals(20, pixels.get(0));
        assertEquals(0, pixels.get(4 * 1000));
    }

    @Test
    void aChainOfNewTexturesIsCheckpointedToo() {
        open(TeamSize.exactly(1), 8, 8);
        shade("gl_FragColor = texture(image, uv) + red / 255.;");
        network.millisOfTurn = 100;
        Target last = target(8, 8);
        long[] heap = new long[2];
        for (int turn = 0; turn < 200; turn++) {
            Target next = target(8, 8);
            drawInto(next, last, 1);
            gl.deleteFramebuffer(last.framebuffer());
            gl.deleteTexture(last.texture());
            last = next;
            gl.flush();
            tab.settle(network);
            heap[turn / 100] = Math.max(heap[turn / 100], PAGE.heap.bytesInUse());
        }
        assertTrue(heap[1] <= heap[0]);
        assertEquals(200, red());
    }

    @Test
    void uploadsThatOutgrowTheJournalRenderNothingAndKeepTheWorkers() {
        open(1);
        frame(1);
        int calls = PAGE.kernelCalls;
        ByteBuffer data = ByteBuffer.allocate(Journal.MAX_BYTES / 16);
        gl.bindBuffer(COPY_WRITE_BUFFER, gl.createBuffer());
        tab.settle(network);
        long heap = PAGE.heap.bytesInUse();
        for (int upload = 0; upload < 40; upload++) {
            gl.bufferData(COPY_WRITE_BUFFER, tab.bytes(data), STREAM_DRAW);
            assertTrue(PAGE.heap.bytesInUse() < heap + 5L * Journal.MAX_BYTES / 4);
        }
        frame(2);
        tab.settle(network);
        assertEquals(List.of(Kind.WORKER, List.of(1, 2)), List.of(tab.placement.kind(), shown()));
        assertTrue(PAGE.kernelCalls - calls < 8, "the page has at most cleared");
    }

    @Test
    void aProgramsFirstDrawIsSentWhileThePagesTaskGoesOn() {
        open(1);
        frame(1);
        tab.settle(network);
        long before = network.bytesFromPage;
        draw(2);
        assertEquals(before, network.bytesFromPage);
        shade("gl_FragColor = vec4(uv, 0, 1);");
        draw(3);
        assertTrue(network.bytesFromPage > before);
    }

    @Test
    void aFrameWithManyNewProgramsLeavesItsClearToTheWorkers() {
        open(1);
        int calls = PAGE.kernelCalls;
        gl.clearColor(0.2f, 0, 0, 1);
        gl.clear(COLOR_BUFFER_BIT);
        gl.viewport(0, 0, 8, 8);
        draw(1);
        gl.viewport(0, 0, WIDTH, HEIGHT);
        for (int program = 0; program < 8; program++) {
            shade("if (uv.x < .5) discard; gl_FragColor = vec4(uv, " + program + ", 1);");
            draw(1);
        }
        tab.runTasks();
        tab.present();
        tab.settle(network);
        assertEquals(List.of(51), shown());
        assertEquals(calls, PAGE.kernelCalls);
    }

    @Test
    void framesBehindTurnsThatCompileHoldThePageBackToo() {
        open(2);
        for (int program = 0; program < 4; program++) {
            shade("gl_FragColor = vec4(red / 255., " + program + ", 0, 1);");
            draw(1);
        }
        frame(1);
        frame(2);
        assertEquals(2, tab.placement.framesInFlight());
        tab.settle(network);
        assertEquals(List.of(1, 2), shown());
    }

    @Test
    void zerosForANewTextureTakeNoMemoryAndDoNotTravel() {
        open(2);
        shade("gl_FragColor = texture(image, uv) + red / 255.;");
        WebGLTexture texture = target(1024, 1024).texture();
        gl.bindFramebuffer(FRAMEBUFFER, null);
        gl.bindTexture(TEXTURE_2D, texture);
        ByteBuffer texels = ByteBuffer.allocate(4 << 20);
        Runnable upload = () -> {
            gl.texSubImage2D(TEXTURE_2D, 0, 0, 0, 1024, 1024, RGBA, UNSIGNED_BYTE, tab.bytes(texels), 0);
            frame(1);
            tab.settle(network);
        };
        long before = PAGE.heap.bytesInUse();
        upload.run();
        assertTrue(network.bytesFromPage < 1 << 20 && PAGE.heap.bytesInUse() - before < 1 << 20);
        for (int value : new int[] {7, 0}) {
            Arrays.fill(texels.array(), (byte) value);
            upload.run();
        }
        assertEquals(List.of(1, 8, 1), shown());
    }
}
