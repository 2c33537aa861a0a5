package dev.softgl.jvm.team;

import static dev.softgl.webgl.api.WebGL2Constants.*;

import dev.softgl.jvm.Programs;
import dev.softgl.webgl.api.WebGL2RenderingContext;
import dev.softgl.webgl.api.WebGLFramebuffer;
import dev.softgl.webgl.api.WebGLProgram;
import dev.softgl.webgl.api.WebGLTexture;
import dev.softgl.worker.TeamSize;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;

/** A page on simulated workers, and short ways to draw in it. */
abstract class WorkerRig {
    static final int WIDTH = 512;
    static final int HEIGHT = 256;
    static final int FRAME_BYTES = 4 * WIDTH * HEIGHT;
    static final int TILE_BYTES = 4 * 128 * 64;

    static final PageThread PAGE = new PageThread();
    static final List<Network.Worker> WORKERS =
            Stream.generate(Network.Worker::create).limit(4).toList();

    final Network network = new Network(PAGE.memory, PAGE.heap, WORKERS);
    final List<SimulatedPage> tabs = new ArrayList<>();
    SimulatedPage tab;
    WebGL2RenderingContext gl;
    WebGLProgram program;

    record Target(WebGLTexture texture, WebGLFramebuffer framebuffer) {}

    @AfterEach
    void close() {
        for (SimulatedPage open : tabs) {
            open.context.dispose();
            open.settle(network);
        }
        setWatchdog(10_000);
    }

    void open(TeamSize size, int width, int height) {
        open(SimulatedPage.onWorkers(PAGE, network, size, width, height, 0));
    }

    void open(SimulatedPage page) {
        tab = page;
        tabs.add(tab);
        gl = tab.gl;
        gl.bindBuffer(ARRAY_BUFFER, gl.createBuffer());
        gl.bufferData(ARRAY_BUFFER, tab.floats(Programs.QUAD), STATIC_DRAW);
        gl.enableVertexAttribArray(0);
        gl.vertexAttribPointer(0, 2, FLOAT, false, 0, 0);
        shade("gl_FragColor = vec4(red / 255., 0, 0, 1);");
    }

    void open(int workers) {
        open(TeamSize.exactly(workers), WIDTH, HEIGHT);
    }

    void shade(String body) {
        program = Programs.use(
                gl,
                "#version 300 es\nin vec2 p; out vec2 uv; void main() { uv = p * .5 + .5; gl_Position = vec4(p, 0, 1); }",
                "#version 300 es\nprecision highp float; uniform float red; uniform sampler2D image; in vec2 uv;"
                        + " out vec4 color; void main() { " + body.replace("gl_FragColor", "color") + " }");
    }

    /** Never ends, but in the first tile when {@code red} is 7. */
    void shadeRunaway() {
        setWatchdog(100);
        shade("float x = uv.x; while (x < 2. && (red != 7. || max(gl_FragCoord.x, 2. * gl_FragCoord.y) > 128.))"
                + " x = fract(x * 3.); gl_FragColor = vec4(red / 255., x, 0, 1);");
    }

    static void setWatchdog(int millis) {
        PAGE.device.setWatchdogMillis(millis);
        WORKERS.forEach(worker -> worker.device().setWatchdogMillis(millis));
    }

    void draw(int red) {
        gl.uniform1f(gl.getUniformLocation(program, "red"), red);
        gl.drawArrays(TRIANGLE_STRIP, 0, 4);
    }

    void frame(int red) {
        draw(red);
        tab.present();
    }

    Target target(int width, int height) {
        Target target = new Target(gl.createTexture(), gl.createFramebuffer());
        gl.bindTexture(TEXTURE_2D, target.texture);
        gl.texStorage2D(TEXTURE_2D, 1, RGBA8, width, height);
        gl.bindFramebuffer(FRAMEBUFFER, target.framebuffer);
        gl.framebufferTexture2D(FRAMEBUFFER, COLOR_ATTACHMENT0, TEXTURE_2D, target.texture, 0);
        gl.bindTexture(TEXTURE_2D, null);
        return target;
    }

    void drawInto(Target target, Target source, int red) {
        gl.bindFramebuffer(FRAMEBUFFER, target == null ? null : target.framebuffer);
        gl.bindTexture(TEXTURE_2D, source == null ? null : source.texture);
        draw(red);
    }

    void addUp() {
        gl.enable(BLEND);
        gl.blendFunc(ONE, ONE);
    }

    int red() {
        return tab.readPixels(0, 0, 1, 1).get(0) & 0xff;
    }

    List<Integer> shown() {
        return tab.frames.stream().map(frame -> frame.get(0) & 0xff).toList();
    }
}
