package dev.softgl.teavm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.Program;
import org.teavm.model.ReferenceCache;
import org.teavm.model.instructions.SwitchInstruction;
import org.teavm.model.instructions.SwitchTableEntry;
import org.teavm.model.text.ListingBuilder;
import org.teavm.parsing.ClasspathClassHolderSource;

class EnumSwitchesTest {
    enum Face {
        FRONT,
        BACK,
        BOTH
    }

    enum Channel {
        RED,
        GREEN,
        BLUE,
        ALPHA
    }

    /** Javac numbers the cases from 1 as it meets them, in one table for each enum. */
    static int weigh(Face face, Channel channel) {
        int first =
                switch (channel) {
                    case ALPHA -> 1;
                    case RED -> 2;
                    default -> 0;
                };
        return switch (face) {
            case BOTH -> first;
            case BACK -> -first;
            default -> 0;
        };
    }

    @Test
    void casesBecomeOrdinalsAndTheTablesGo() {
        ClassHolderSource classes = new ClasspathClassHolderSource(new ReferenceCache());
        Program program = classes.get(EnumSwitchesTest.class.getName())
                .getMethod(new MethodDescriptor("weigh", Face.class, Channel.class, int.class))
                .getProgram();
        EnumSwitches.rewrite(program, classes);

        List<List<Integer>> cases = new ArrayList<>();
        for (BasicBlock block : program.getBasicBlocks()) {
            if (block.getLastInstruction() instanceof SwitchInstruction choice) {
                cases.add(choice.getEntries().stream()
                        .map(SwitchTableEntry::getCondition)
                        .toList());
            }
        }
        assertEquals(List.of(List.of(3, 0), List.of(2, 1)), cases);
        assertFalse(new ListingBuilder().buildListing(program, "").contains("$SwitchMap$"));
    }
}
