package dev.softgl.tests.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.tests.harness.Browser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class PlaygroundTest {
    private static final String GREEN = "void main() { gl_FragColor = vec4(0, 1, 0, 1); }";

    private final Visit visit = new Visit(Browser.CHROMIUM);

    @AfterEach
    void close() {
        visit.close();
    }

    private static String link(String source) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(source.getBytes(StandardCharsets.UTF_8));
        }
        return "playground.html#shader="
                + Base64.getUrlEncoder().withoutPadding().encodeToString(packed.toByteArray());
    }

    private void replaceText(String source) {
        visit.tab.call("focus", "#source");
        visit.tab.evaluate("document.querySelector('#source').select()");
        visit.tab.call("keyboard.sendCharacter", source);
    }

    private void awaitGreen() {
        visit.awaitPicture("canvas", pixels -> Arrays.stream(pixels).allMatch(pixel -> pixel == 0xff00ff00));
    }

    @Test
    void everyExampleAnimates() {
        visit.go("playground.html");
        for (String example : List.of("silk", "julia", "rings", "clouds", "dusk")) {
            visit.tab.call("select", "#example", example);
            assertTrue(visit.read("#log", "textContent").startsWith("Compiled"), example);
            visit.awaitMotion("canvas");
        }
    }

    @Test
    void anEditChangesThePictureAndTheAddressCarriesIt() {
        String source = "// grün 緑\n" + GREEN;
        visit.go("playground.html").awaitMotion("canvas");
        replaceText(source);
        awaitGreen();
        visit.await("location.hash");
        visit.tab.call("reload");
        awaitGreen();
        assertEquals(source, visit.read("#source", "value"));
    }

    @Test
    void anErrorIsShownAtItsLineWhileTheLastPictureStays() throws IOException {
        visit.go(link(GREEN));
        awaitGreen();
        replaceText("void main() {\n\n  gl_FragColor = nowhere;\n}");
        visit.awaitText("#log", "^Line 3'nowhere'");
        assertEquals("  gl_FragColor = nowhere;", visit.read("#painted .is-wrong", "textContent"));
        awaitGreen();
    }

    @Test
    void findingsAreMarkedAtTheirLinesUntilTheyAreMended() {
        visit.go("playground.html");
        visit.tab.call("select", "#example", "marble");
        visit.awaitText("#log", "Line 16pow\\(\\) of a negative number");
        visit.awaitText("#log", "Line 19'color' is read but was never set");
        assertEquals("  float shine = pow(facing, 40.5);", visit.read("#painted .is-suspect", "textContent"));
        replaceText(GREEN);
        visit.awaitText("#log", "^Compiled");
        assertEquals("0", visit.read("#painted", "querySelectorAll('.is-suspect').length"));
    }

    @Test
    void theSwitchGivesAPhonesPrecision() throws IOException {
        visit.go(link("""
                precision mediump float;
                uniform vec2 resolution;
                void main() { gl_FragColor = vec4(4096.0 + resolution.x + 1.0 > 4736.0, 1, 0, 1); }"""));
        visit.awaitPicture("canvas", pixels -> pixels[0] == 0xffffff00);
        visit.tab.call("click", "#mobile");
        awaitGreen();
    }

    @Test
    void clickingAPixelShowsEachLinesValue() throws IOException {
        visit.go(link("""
                precision highp float;
                void main() {
                  float column = floor(gl_FragCoord.x);
                  float sum = 0.0;
                  for (int i = 0; i < 3; i++)
                    sum += 0.25;
                  gl_FragColor = vec4(0, column > 99.0, 0, 1);
                }"""));
        awaitGreen();
        visit.tab.call("focus", "#screen");
        visit.tab.call("keyboard.press", "ArrowRight");
        visit.awaitText("#picked", "^Pixel \\(321, 180\\)0 255 0 255");
        assertEquals(
                "321|0|3 ×4|0.75 ×3|(0, 1, 0, 1)",
                visit.tab
                        .evaluate(
                                "[...document.querySelectorAll('[data-note]')].map(row => row.dataset.note).join('|')")
                        .getAsString());
        visit.tab.call("click", "canvas", Map.of("offset", Map.of("x", 20, "y", 20)));
        visit.awaitText("#picked", "^Pixel \\(\\d\\d, 3\\d\\d\\)0 0 0 255");
        visit.tab.call("click", "#play");
        visit.await("!document.querySelector('[data-note]')");
    }

    @Test
    void markupInALinkOrALogStaysText() throws IOException {
        String source = "#error <b id=injected>bold</b>\n</textarea><i id=injected>";
        visit.go(link(source)).awaitText("#log", "injected");
        assertEquals(source, visit.read("#source", "value"));
        assertEquals("0", visit.read("body", "querySelectorAll('#injected').length"));
    }

    @Test
    void aDamagedOrOverlongLinkGetsAMessageAndAnExample() throws IOException {
        for (String page :
                List.of("playground.html#shader=AAAA", "playground.html#shader=!", link(" ".repeat(300_000)))) {
            visit.tab.go("about:blank");
            visit.go(page).awaitText("#log", "damaged or too long");
            assertEquals("dusk", visit.read("#example", "value"));
        }
    }

    @Test
    void anEndlessLoopIsStoppedAndTheNextEditDraws() throws IOException {
        visit.go(link("""
                #version 300 es
                precision highp float;
                out vec4 pixel;
                void main() { pixel = gl_FragCoord; while (pixel.x > 0.) pixel.x += 1.; }"""));
        visit.awaitText("#screen", "was stopped");
        replaceText(GREEN);
        awaitGreen();
    }
}
