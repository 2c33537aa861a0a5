package dev.softgl.glsl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomShadersTest {
    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
    void optimisingChangesNoBit(@ForAll long seed) {
        String source = new RandomShader(seed).globals();
        Invocation optimised = new Invocation(source, "r = compute(attributes)", "attributes", true);
        Invocation plain = new Invocation(source, "r = compute(attributes)", "attributes", false);
        for (int i = 0; i < 8; i++) {
            float[] argument = {i, 2.5f - i, i * i / 8f, i % 3};
            assertArrayEquals(plain.run(argument), optimised.run(argument), source);
        }
    }
}
