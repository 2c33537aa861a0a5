package dev.softgl.kernel;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.pipeline.shading.Program;
import dev.softgl.shader.Interpolation;
import dev.softgl.shader.ProgramCode;
import dev.softgl.shader.ShaderBuilder;
import java.util.List;
import org.junit.jupiter.api.Test;

class SliceTest {
    @Test
    void onlyAnInnerLoopOfEachLanesOwnLengthIsDivergent() {
        assertTrue(counting(true, -1, true).isDivergent());
        assertFalse(counting(false, -1, true).isDivergent());
        assertFalse(counting(true, 4, true).isDivergent());
        assertFalse(counting(true, -1, false).isDivergent());
    }

    private static Slice counting(boolean nested, int iterations, boolean toVarying) {
        ShaderBuilder shader = new ShaderBuilder();
        Floats end = toVarying ? (Floats) shader.varying(Type.FLOAT, 0) : shader.of(5f);
        Variable<Floats> count = shader.variable(shader.of(0f));
        Runnable inner = () -> shader.loop(iterations, loop -> {
            count.set(count.get().plus(1));
            loop.exitIf(count.get().atLeast(end));
        });
        if (nested) {
            shader.loop(loop -> {
                inner.run();
                loop.exitIf(count.get().atLeast(100));
            });
        } else {
            inner.run();
        }
        shader.setColor(0, 0, count.get());
        Routine vertex = new ShaderBuilder().finish();
        return new Program(new ProgramCode(vertex, shader.finish(), 0, List.of(Interpolation.SMOOTH), List.of()))
                .fragment();
    }
}
