package dev.softgl.kernel.wasm;

import static dev.softgl.kernel.wasm.Opcodes.F32;
import static dev.softgl.kernel.wasm.Opcodes.I32;
import static dev.softgl.kernel.wasm.Opcodes.LOCAL_GET;
import static dev.softgl.kernel.wasm.Opcodes.LOCAL_SET;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.softgl.memory.ArrayMemory;
import dev.softgl.memory.Heap;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** In a step, "ab>c" reads the values a and b and sets c. Capitals are floats, and brackets are a loop. */
class DraftTest {
    private static final int OPERATION = 1;

    @Test
    void aValueThatOnlyTheNextInstructionReadsStaysOnTheStack() {
        assertEquals("op op op", complete(">a", "a>b", "b>"));
        assertEquals("op set4 get4 get4 op", complete(">a", "aa>"));
        assertEquals("op set4 op set5 get4 get5 op", complete(">a", ">b", "ab>"));
    }

    @Test
    void aLocalIsUsedAgainAfterItsLastReadButOnlyForItsType() {
        assertEquals("op set4 get4 get4 op op set4 get4 get4 op", complete(">a", "aa>", ">b", "bb>"));
        assertEquals("op set4 get4 get4 op op set5 get5 get5 op", complete(">a", "aa>", ">B", "BB>"));
    }

    @Test
    void aValueFromOutsideALoopKeepsItsLocalToTheEndOfTheOutermost() {
        assertEquals(
                "op set4 op op get4 op op op set5 get5 get5 op op op set4 get4 get4 op",
                complete(">a", "[", "[", "a>", "]", ">b", "bb>", "]", ">c", "cc>"));
    }

    private static String complete(String... steps) {
        Draft draft = new Draft(steps.length, 128);
        for (int step = steps.length - 1; step >= 0; step--) {
            String[] sides = steps[step].split(">", -1);
            sides[0].chars().filter(Character::isLetter).forEach(draft::get);
            draft.code.add(OPERATION);
            if (sides.length > 1) {
                sides[1].chars().forEach(key -> draft.set(key, Character.isUpperCase(key) ? F32 : I32));
            }
            draft.endStep(step);
        }
        Bytes code = new Bytes();
        Locals locals = new Locals(128, code);
        for (int step = 0; step < steps.length; step++) {
            draft.complete(step, locals, 0, code);
            if (steps[step].equals("[")) {
                locals.beginLoop(step);
            } else if (steps[step].equals("]")) {
                locals.endLoop();
            }
        }
        return listing(code);
    }

    private static String listing(Bytes code) {
        ArrayMemory memory = new ArrayMemory();
        int start = new Heap(memory, 0).allocate(code.length());
        code.copyTo(memory, start);
        List<String> words = new ArrayList<>();
        for (int at = start; at < start + code.length(); ) {
            words.add(
                    switch (memory.getByte(at++)) {
                        case LOCAL_GET -> "get" + memory.getByte(at++);
                        case LOCAL_SET -> "set" + memory.getByte(at++);
                        default -> "op";
                    });
        }
        return String.join(" ", words);
    }
}
