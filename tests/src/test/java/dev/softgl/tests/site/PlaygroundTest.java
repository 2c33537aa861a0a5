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
        for (String example : List.of("silk", "julia", "rings", "dusk")) {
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
