package dev.softgl.jvm.engine;

import static org.objectweb.asm.Opcodes.*;

import dev.softgl.kernel.KernelFault;
import dev.softgl.kernel.Routine;
import java.lang.invoke.MethodHandles;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes and loads the class of one scalar routine. */
final class KernelClass {
    static final String BASE = Type.getInternalName(CompiledKernel.class);

    private static final int RECENT_CLASSES = 256;
    /** By their bytes, least recently used first, so that the next test's canvas finds them compiled by HotSpot. */
    private static final Map<ByteBuffer, Class<?>> RECENT = new LinkedHashMap<>(16, 0.75f, true);

    private final String name;
    private final List<Part.Method> methods;
    private final Homes homes;

    KernelClass(String kernelName, Routine routine) {
        // The name shows in profiles.
        name = BASE + "$" + kernelName.replaceAll("\\W", "_");
        methods = Outliner.outline(routine);
        homes = new Homes(routine, methods);
    }

    CompiledKernel instantiate() {
        try {
            Class<?> type = load(bytes());
            CompiledKernel kernel =
                    (CompiledKernel) type.getDeclaredConstructor().newInstance();
            kernel.overflow = new int[Math.max(0, homes.shared.size() - Homes.MAX_FIELDS)];
            return kernel;
        } catch (ClassTooLargeException e) {
            throw new KernelFault("the kernel has more constants than a class can hold");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static synchronized Class<?> load(byte[] bytes) throws IllegalAccessException {
        Class<?> type = RECENT.get(ByteBuffer.wrap(bytes));
        if (type == null) {
            type = MethodHandles.lookup().defineHiddenClass(bytes, true).lookupClass();
            RECENT.put(ByteBuffer.wrap(bytes), type);
            if (RECENT.size() > RECENT_CLASSES) {
                RECENT.remove(RECENT.keySet().iterator().next());
            }
        }
        return type;
    }

    byte[] bytes() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        writer.visit(V17, ACC_FINAL | ACC_SUPER, name, null, BASE, null);
        for (int number = 0; number < Math.min(homes.shared.size(), Homes.MAX_FIELDS); number++) {
            writer.visitField(ACC_PRIVATE, "v" + number, Bytecodes.descriptor(homes.shared.get(number)), null, null);
        }
        MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
        constructor.visitVarInsn(ALOAD, 0);
        constructor.visitMethodInsn(INVOKESPECIAL, BASE, "<init>", "()V", false);
        constructor.visitInsn(RETURN);
        constructor.visitMaxs(0, 0);
        for (Part.Method method : methods) {
            MethodVisitor code = writer.visitMethod(ACC_FINAL, "part" + method.number(), "([I)I", null, null);
            new MethodWriter(name, code, homes).write(method);
        }
        return writer.toByteArray();
    }
}
