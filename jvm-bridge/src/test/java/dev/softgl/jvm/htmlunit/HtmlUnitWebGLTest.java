package dev.softgl.jvm.htmlunit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.htmlunit.MockWebConnection;
import org.htmlunit.WebClient;
import org.htmlunit.html.HtmlPage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlUnitWebGLTest {
    private static final String PAGE = """
            <!doctype html><script src="softgl.min.js"></script><canvas width=2 height=2></canvas>
            <img id=near src="texel.png"><img id=far src="http://localhost:1/texel.png"><iframe></iframe>
            <script>
              var canvas = document.querySelector('canvas'), gl = canvas.getContext('webgl');
              function pixel() {
                var bytes = new Uint8Array(8);
                gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, bytes.subarray(4));
                return bytes.slice(4).join(' ');
              }
              function paint() { gl.clearColor(1, 0.2, 0, 1); gl.clear(gl.COLOR_BUFFER_BIT); }
              function uploaded(source) {
                var texture = gl.createTexture();
                gl.bindTexture(gl.TEXTURE_2D, texture);
                gl.texImage2D(gl.TEXTURE_2D, 0, gl.RGBA, gl.RGBA, gl.UNSIGNED_BYTE, source);
                gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
                gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, 0);
                return pixel();
              }
              function flat() { return document.createElement('canvas').getContext('2d'); }
            </script>""";

    private final WebClient client = new WebClient();
    private HtmlPage page;

    @BeforeEach
    void load() throws IOException {
        BufferedImage texel = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
        texel.setRGB(0, 0, 0x03c86432);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(texel, "png", png);
        MockWebConnection web = new MockWebConnection();
        web.setDefaultResponse(png.toByteArray(), 200, "OK", "image/png");
        web.setResponse(new URL("http://localhost/"), PAGE, "text/html");
        web.setResponse(
                new URL("http://localhost/softgl.min.js"),
                "/*! SoftGL 9 */ new WebAssembly.Module()",
                "text/javascript");
        client.setWebConnection(web);
        HtmlUnitWebGL.install(client);
        page = client.getPage("http://localhost/");
    }

    @AfterEach
    void close() {
        client.close();
    }

    @Test
    void aPageCanAskForChecksAndAPhonesPrecision() {
        assertEquals("10,0,clear,255,51,0,255,true", run("""
                SoftGL.install({ checks: true, precision: 'mobile' });
                gl = document.createElement('canvas').getContext('webgl');
                paint();
                var history_ = SoftGL.explain(gl, 0, 0), cleared = history_.events[0];
                [gl.getShaderPrecisionFormat(gl.FRAGMENT_SHADER, gl.MEDIUM_FLOAT).precision, SoftGL.findings(gl).length,
                  cleared.type, history_.color, /^paint /.test(cleared.caller)].join()"""));
        assertEquals("true", run("""
                try { SoftGL.explain(canvas.getContext('webgl'), 0, 0); } catch (error) { /checks: true/.test(error.message); }"""));
    }

    private String run(String script) {
        String guarded = "try { String(eval(" + '`' + script + '`' + ")) } catch (e) { e.name }";
        return page.executeJavaScript(guarded).getJavaScriptResult().toString();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', quoteCharacter = '"', textBlock = """
            readPixels fills a view @ paint(); pixel() @ 255 51 0 255
            a canvas has one context @ [canvas.getContext('experimental-webgl') === gl, canvas.getContext('2d'), canvas.getContext('webgl2'), flat().canvas.getContext('webgl')] @ true,,,
            interfaces are global @ [gl instanceof WebGLRenderingContext, gl.createBuffer() instanceof WebGLBuffer, gl, WebGL2RenderingContext.INVALID_INDEX] @ true,true,[object WebGLRenderingContext],4294967295
            an object keeps its wrapper @ var b = gl.createBuffer(); gl.bindBuffer(gl.ARRAY_BUFFER, b); gl.getParameter(gl.ARRAY_BUFFER_BINDING) === b @ true
            an overload is chosen by its argument @ gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer()); [7, new ArrayBuffer(3), new Float32Array(2)].map(d => (gl.bufferData(gl.ARRAY_BUFFER, d, gl.STATIC_DRAW), gl.getBufferParameter(gl.ARRAY_BUFFER, gl.BUFFER_SIZE))) @ 7,3,8
            results are typed arrays @ gl.vertexAttrib2fv(1, [0.5, 2]); var v = gl.getVertexAttrib(1, gl.CURRENT_VERTEX_ATTRIB); [v instanceof Float32Array, v] @ true,0.5,2,0,1
            attributes are a dictionary @ var a = document.createElement('canvas').getContext('webgl2', { stencil: 1 }).getContextAttributes(); [a.stencil, a.depth] @ true,true
            extensions have their methods @ var e = gl.getExtension('OES_vertex_array_object'); [e === gl.getExtension('OES_vertex_array_object'), e.createVertexArrayOES() !== null] @ true,true
            a wrong object is a TypeError @ gl.bindBuffer(gl.ARRAY_BUFFER, gl.createTexture()) @ TypeError
            too few arguments are a TypeError @ gl.viewport(0, 0) @ TypeError
            a wrong value is a GL error @ gl.enable(1); gl.getError() === gl.INVALID_ENUM @ true
            resizing clears but keeps the viewport @ paint(); canvas.width = 5; [gl.drawingBufferWidth, gl.getParameter(gl.VIEWPORT)[2], pixel()] @ 5,2,0 0 0 0
            a translucent PNG arrives intact @ uploaded(document.getElementById('near')) @ 200 100 50 3
            a cross-origin image is refused @ uploaded(document.getElementById('far')) @ SecurityError
            ImageData uploads @ uploaded(new ImageData(new Uint8ClampedArray([1, 2, 3, 4]), 1, 1)) @ 1 2 3 4
            a 2D canvas uploads @ var c = flat(); c.fillStyle = '#102030'; c.fillRect(0, 0, 9, 9); uploaded(c.canvas) @ 16 32 48 255
            a WebGL canvas uploads @ paint(); uploaded(canvas) @ 255 51 0 255
            a 2D canvas draws a WebGL one @ paint(); var c = flat(); c.drawImage(canvas, 0, 0); c.getImageData(1, 1, 1, 1).data @ 255,51,0,255
            the bundle has a stand-in @ SoftGL.install({ mode: 'always' }); [SoftGL.info(gl).placement, SoftGL.idle() instanceof Promise] @ inline,true
            frames have WebGL too @ frames[0].document.createElement('canvas').getContext('webgl').drawingBufferWidth @ 300
            """)
    void aPageSees(String behavior, String script, String expected) {
        assertEquals(expected, run(script));
    }

    @Test
    void toDataUrlGivesThePicture() throws IOException {
        String url = run("paint(); canvas.toDataURL()");
        byte[] png = Base64.getDecoder().decode(url.substring("data:image/png;base64,".length()));
        assertEquals(0xffff3300, ImageIO.read(new ByteArrayInputStream(png)).getRGB(1, 1));
    }

    @Test
    void aLostContextFiresItsEventsAndComesBack() {
        run("""
                var events = [], loser = gl.getExtension('WEBGL_lose_context');
                canvas.addEventListener('webglcontextlost', e => {
                  events.push('lost');
                  e.preventDefault();
                  setTimeout(() => loser.restoreContext());
                });
                canvas.addEventListener('webglcontextrestored', () => { paint(); events.push(pixel()); });
                loser.loseContext()""");
        client.waitForBackgroundJavaScript(20_000);
        assertEquals("lost,255 51 0 255", run("events"));
    }
}
