package dev.softgl.jvm.htmlunit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AnimationFramesTest {
    @AutoClose
    private final WebClient client = new WebClient();

    private HtmlPage load(String script) throws IOException {
        HtmlUnitWebGL.install(client);
        return client.loadHtmlCodeIntoCurrentWindow("<canvas></canvas><iframe></iframe><script>var log = [];"
                + "var gl = document.querySelector('canvas').getContext('webgl2');" + script + "</script>");
    }

    private static String log(HtmlPage page) {
        return page.executeJavaScript("log.join()").getJavaScriptResult().toString();
    }

    @Test
    void eachFrameRunsOnceAtItsTime() throws IOException {
        HtmlPage page = load("""
                requestAnimationFrame(function step(time) { log.push(time); requestAnimationFrame(step); });
                cancelAnimationFrame(requestAnimationFrame(function () { log.push('cancelled'); }));
                frames[0].requestAnimationFrame(function () { log.push('inner'); });""");
        HtmlUnitWebGL.runFrames(page, 2, 10);
        HtmlUnitWebGL.runFrames(page, 1, 5);
        assertEquals("10,inner,20,25", log(page));
    }

    @Test
    void cancellingASpentRequestCancelsNoOther() throws IOException {
        HtmlPage page = load("""
                var spent = requestAnimationFrame(function () {
                  requestAnimationFrame(function () { log.push('second'); });
                  cancelAnimationFrame(spent);
                });
                log.push(spent > 0);""");
        HtmlUnitWebGL.runFrames(page, 2);
        assertEquals("true,second", log(page));
    }

    @Test
    void promisesAndEndlessTimersRunBetweenFrames() throws IOException {
        HtmlPage page = load("""
                setInterval(function () {}, 0);
                function next() { new Promise(requestAnimationFrame).then(function (time) { log.push(time); next(); }); }
                setTimeout(next, 0);""");
        HtmlUnitWebGL.runFrames(page, 3, 10);
        assertEquals("10,20,30", log(page));
    }

    @Test
    void aFrameIsClearedFromTheDrawingBufferButStaysOnTheCanvas() throws IOException {
        HtmlPage page = load("""
                function red() {
                  var pixel = new Uint8Array(4);
                  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
                  log.push(pixel[0]);
                }
                requestAnimationFrame(function () {
                  gl.clearBufferfv(gl.COLOR, 0, [1, 0, 0, 1]);
                  red();
                  requestAnimationFrame(red);
                });""");
        HtmlUnitWebGL.runFrames(page, 3);
        assertEquals("255,0", log(page));
        assertEquals(
                0xffff0000, HtmlUnitWebGL.toImage(page.querySelector("canvas")).getRGB(0, 0));
    }

    @Test
    void aFenceIsPassedByTheNextFrame() throws IOException {
        HtmlPage page = load("""
                requestAnimationFrame(function () {
                  var fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
                  requestAnimationFrame(function () { log.push(gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.SIGNALED); });
                });""");
        HtmlUnitWebGL.runFrames(page, 2);
        assertEquals("true", log(page));
    }

    @Test
    void aPageWithoutWebGlIsRefused() throws IOException {
        HtmlPage page = client.loadHtmlCodeIntoCurrentWindow("<p>");
        assertThrows(IllegalStateException.class, () -> HtmlUnitWebGL.runFrames(page, 1));
    }
}
