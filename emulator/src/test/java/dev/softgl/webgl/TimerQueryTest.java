package dev.softgl.webgl;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.TimerQuery2.*;
import static org.junit.jupiter.api.Assertions.*;

import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLExtension.TimerQuery2;
import dev.softgl.webgl.api.WebGLQuery;
import org.junit.jupiter.api.Test;

class TimerQueryTest {
    private final Sketch sketch = new Sketch(0);
    private final WebGL2RenderingContext gl = sketch.gl;
    private final TimerQuery2 timers = sketch.extension("EXT_disjoint_timer_query_webgl2");
    private final WebGLQuery query = gl.createQuery();

    @Test
    void aTimerRunsFromTheEndOfEarlierWorkToTheEndOfItsOwn() {
        double[] clock = {0};
        sketch.canvas.device.setClock(() -> clock[0] += 2.5);
        WebGLQuery occlusion = gl.createQuery();
        sketch.useColor("vec4(1)");
        gl.beginQuery(ANY_SAMPLES_PASSED, occlusion);
        gl.beginQuery(TIME_ELAPSED_EXT, query);
        sketch.draw(TRIANGLES, Sketch.COVER);
        gl.endQuery(TIME_ELAPSED_EXT);
        gl.endQuery(ANY_SAMPLES_PASSED);
        gl.finish();
        assertEquals(false, gl.getQueryParameter(query, QUERY_RESULT_AVAILABLE));
        sketch.canvas.runTasks();
        assertEquals(2_500_000L, gl.getQueryParameter(query, QUERY_RESULT));
        assertEquals(1L, gl.getQueryParameter(occlusion, QUERY_RESULT));
        assertEquals(false, gl.getParameter(GPU_DISJOINT_EXT));
    }

    @Test
    void aTimerThatCouldNotMeasureIsDisjointOnce() {
        gl.beginQuery(TIME_ELAPSED_EXT, query);
        gl.endQuery(TIME_ELAPSED_EXT);
        sketch.canvas.runTasks();
        assertEquals(true, gl.getQueryParameter(query, QUERY_RESULT_AVAILABLE));
        assertEquals(true, gl.getParameter(GPU_DISJOINT_EXT));
        assertEquals(false, gl.getParameter(GPU_DISJOINT_EXT));
    }

    @Test
    void aTimestampHasNoBitsButArrives() {
        assertEquals(0, gl.getQueryValue(TIMESTAMP_EXT, QUERY_COUNTER_BITS_EXT));
        timers.queryCounterEXT(query, TIMESTAMP_EXT);
        sketch.canvas.runTasks();
        assertEquals(true, gl.getQueryParameter(query, QUERY_RESULT_AVAILABLE));
    }
}
