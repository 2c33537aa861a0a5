package dev.softgl.teavm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReaderSource;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldReader;
import org.teavm.model.FieldReference;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.Variable;
import org.teavm.model.instructions.GetElementInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.IntegerConstantInstruction;
import org.teavm.model.instructions.SwitchInstruction;
import org.teavm.model.instructions.SwitchTableEntry;
import org.teavm.model.instructions.UnwrapArrayInstruction;
import org.teavm.model.util.ProgramUtils;

/**
 * Switches on an enum's ordinals themselves. Javac goes through a table, in case the enum is changed later, and fills
 * that in a class of its own. In a module that holds both, those classes are only more to download and to compile.
 */
public final class EnumSwitches implements ClassHolderTransformer {
    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        for (MethodHolder method : type.getMethods()) {
            if (method.getProgram() != null) {
                rewrite(method.getProgram(), context.getHierarchy().getClassSource());
            }
        }
    }

    static void rewrite(Program program, ClassReaderSource classes) {
        Map<Variable, GetFieldInstruction> tables = new HashMap<>();
        for (BasicBlock block : program.getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof GetFieldInstruction read && isTable(read.getField())) {
                    tables.put(read.getReceiver(), read);
                }
            }
        }
        for (BasicBlock block : program.getBasicBlocks()) {
            if (block.getLastInstruction() instanceof SwitchInstruction choice
                    && choice.getPrevious() instanceof GetElementInstruction lookup
                    && lookup.getPrevious() instanceof UnwrapArrayInstruction unwrap
                    && tables.containsKey(unwrap.getArray())) {
                GetFieldInstruction table = tables.get(unwrap.getArray());
                Map<Integer, Integer> ordinals = ordinalsByCase(table.getField(), classes);
                for (SwitchTableEntry entry : choice.getEntries()) {
                    entry.setCondition(ordinals.get(entry.getCondition()));
                }
                choice.setCondition(lookup.getIndex());
                List.of(table, unwrap, lookup).forEach(Instruction::delete);
            }
        }
    }

    private static boolean isTable(FieldReference field) {
        return field.getFieldName().startsWith("$SwitchMap$");
    }

    /** Reads the statements {@code table[CONSTANT.ordinal()] = case} of the initializer. */
    private static Map<Integer, Integer> ordinalsByCase(FieldReference table, ClassReaderSource classes) {
        MethodReference initializer = new MethodReference(table.getClassName(), EagerClasses.LAZY);
        Map<Integer, Integer> ordinals = new HashMap<>();
        FieldReference filled = null;
        FieldReference constant = null;
        for (BasicBlock block :
                ProgramUtils.copy(classes.getMethod(initializer).getProgram()).getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof GetFieldInstruction read && isTable(read.getField())) {
                    filled = read.getField();
                } else if (instruction instanceof GetFieldInstruction read) {
                    constant = read.getField();
                } else if (instruction instanceof IntegerConstantInstruction number && table.equals(filled)) {
                    ordinals.put(number.getConstant(), ordinalOf(constant, classes));
                }
            }
        }
        return ordinals;
    }

    private static int ordinalOf(FieldReference constant, ClassReaderSource classes) {
        return classes.get(constant.getClassName()).getFields().stream()
                .filter(field -> field.hasModifier(ElementModifier.ENUM))
                .map(FieldReader::getReference)
                .toList()
                .indexOf(constant);
    }
}
