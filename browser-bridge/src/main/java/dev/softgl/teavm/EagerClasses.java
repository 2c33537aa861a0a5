package dev.softgl.teavm;

import dev.softgl.glsl.tree.ShaderType;
import dev.softgl.kernel.Node;
import dev.softgl.render.TileSet;
import dev.softgl.worker.wasm.Machine;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.teavm.dependency.AbstractDependencyListener;
import org.teavm.dependency.DependencyAgent;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.util.ProgramUtils;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Initializes enums, and a few other classes that hold only constants, when the module starts.
 *
 * <p>TeaVM 0.16 calls a class's initializer through a reference before each use of a static member, even of an enum's
 * constant. Here such an initializer becomes an ordinary method, and {@code Machine.initializeClasses} calls those of
 * the classes that are reached, each after the ones that it reads.
 */
public final class EagerClasses extends AbstractDependencyListener implements TeaVMPlugin {
    private static final Set<Class<?>> BESIDE_ENUMS =
            Set.of(Integer.class, Node.class, ShaderType.class, TileSet.class);

    static final MethodDescriptor LAZY = new MethodDescriptor("<clinit>", void.class);
    private static final MethodDescriptor EAGER = new MethodDescriptor("initialize$", void.class);
    private static final MethodReference START = new MethodReference(Machine.class, "initializeClasses", void.class);

    /** Sorted, so that every build has the same order. */
    private final Set<String> reached = new TreeSet<>();

    @Override
    public void install(TeaVMHost host) {
        host.add(new EnumSwitches());
        host.add(EagerClasses::renameInitializer);
        host.add(this);
    }

    private static void renameInitializer(ClassHolder type, ClassHolderTransformerContext context) {
        MethodHolder lazy = type.getMethod(LAZY);
        if (lazy != null && isEager(type)) {
            MethodHolder eager = new MethodHolder(EAGER);
            eager.getModifiers().add(ElementModifier.STATIC);
            eager.setProgram(lazy.getProgram());
            type.removeMethod(lazy);
            type.addMethod(eager);
        }
    }

    private static boolean isEager(ClassHolder type) {
        return type.hasModifier(ElementModifier.ENUM) && type.getName().startsWith("dev.softgl.")
                || BESIDE_ENUMS.stream().anyMatch(other -> other.getName().equals(type.getName()));
    }

    @Override
    public void classReached(DependencyAgent agent, String name) {
        MethodReference initializer = new MethodReference(name, EAGER);
        if (agent.getClassSource().getMethod(initializer) != null) {
            reached.add(name);
            agent.linkMethod(initializer).use();
        }
    }

    @Override
    public void completing(DependencyAgent agent) {
        Set<MethodReference> seen = new HashSet<>();
        List<MethodReference> order = new ArrayList<>();
        for (String name : reached) {
            visit(agent, new MethodReference(name, EAGER), seen, order);
        }
        ProgramEmitter start = ProgramEmitter.create(START.getDescriptor(), agent.getClassHierarchy());
        order.forEach(start::invoke);
        start.exit();
        agent.submitMethod(START, start.getProgram());
    }

    /** Adds the initializers that a method needs to have run, and then the method if it is one. */
    private static void visit(
            DependencyAgent agent, MethodReference method, Set<MethodReference> seen, List<MethodReference> order) {
        MethodReader code = agent.getClassSource().getMethod(method);
        if (code == null || code.getProgram() == null || !seen.add(method)) {
            return;
        }
        for (BasicBlock block : ProgramUtils.copy(code.getProgram()).getBasicBlocks()) {
            for (Instruction instruction : block) {
                if (instruction instanceof GetFieldInstruction read && read.getInstance() == null) {
                    visit(agent, new MethodReference(read.getField().getClassName(), LAZY), seen, order);
                    visit(agent, new MethodReference(read.getField().getClassName(), EAGER), seen, order);
                } else if (instruction instanceof InvokeInstruction call) {
                    visit(agent, new MethodReference(call.getMethod().getClassName(), LAZY), seen, order);
                    visit(agent, call.getMethod(), seen, order);
                }
            }
        }
        if (method.getDescriptor().equals(EAGER)) {
            order.add(method);
        }
    }
}
