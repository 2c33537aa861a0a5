package dev.softgl.glsl.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FloatLiteralTest {
    private static void assertNearest(String text) {
        assertEquals(Float.floatToRawIntBits(Float.parseFloat(text)), FloatLiteral.parse(text), text);
    }

    @Test
    void aLiteralIsTheNearestFloat() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            assertNearest(random.nextInt(1000) + "." + random.nextInt(1 << 30) + "e" + random.nextInt(-50, 42));
        }
        for (String text : "5.58585 0. .0e99 1e-46 1e39 3.4028235e38 3.4028236e38 1E+2 1e99999999999".split(" ")) {
            assertNearest(text);
        }
    }

    @Test
    void aTieGoesToEvenAndTheLastDigitBreaksIt() {
        Random random = new Random(2);
        for (int i = 0; i < 3000; i++) {
            float below = Float.intBitsToFloat(random.nextInt(i < 100 ? 1000 : 0x7f7fffff));
            BigDecimal tie = new BigDecimal(((double) below + Math.nextUp(below)) / 2).setScale(160);
            assertNearest(tie.toPlainString());
            assertNearest(tie.add(tie.ulp()).toPlainString());
            assertNearest(tie.subtract(tie.ulp()).toPlainString());
        }
    }

    @Test
    void otherTextIsMalformed() {
        for (String text : "1 1e 1e+ 1.2.3 1.x 0x1.0 1e2.0".split(" ")) {
            assertEquals(FloatLiteral.MALFORMED, FloatLiteral.parse(text), text);
        }
    }
}
