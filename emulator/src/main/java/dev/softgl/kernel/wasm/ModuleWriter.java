package dev.softgl.kernel.wasm;

import static dev.softgl.kernel.wasm.Opcodes.F64;
import static dev.softgl.kernel.wasm.Opcodes.I32;

import java.util.List;

/** Wraps a function body in the module that {@link WasmHost} describes. */
final class ModuleWriter {
    private static final int FUNCTION_TYPE = 0x60;
    private static final int FUNCTION_REFERENCE = 0x70;
    private static final int MAX_PAGES = 32768;
    /** Function 0 is the imported clock. */
    private static final int KERNEL = 1;

    private ModuleWriter() {}

    static Bytes write(String name, Bytes body, List<Integer> seldomBranches, boolean calls, boolean sharedMemory) {
        Bytes types = new Bytes().addAll(2, FUNCTION_TYPE, 4, I32, I32, I32, I32, 1, I32, FUNCTION_TYPE, 0, 1, F64);
        Bytes imports = new Bytes().add(calls ? 3 : 2);
        imports.name("env").name("now").addAll(0, 1);
        // In the V8 of Node 22 a table keeps alive every instance that has imported it. The kernels of programs, which
        // come and go, call no other.
        if (calls) {
            imports.name("env").name("table").addAll(1, FUNCTION_REFERENCE, 0, 0);
        }
        imports.name("env").name("memory").addAll(2, sharedMemory ? 3 : 1, 0).unsigned(MAX_PAGES);
        Bytes hints =
                new Bytes().name("metadata.code.branch_hint").addAll(1, KERNEL).unsigned(seldomBranches.size());
        for (int offset : seldomBranches) {
            hints.unsigned(offset).addAll(1, 0);
        }
        Bytes names = new Bytes()
                .name("name")
                .add(1)
                .sized(new Bytes().addAll(1, KERNEL).name(name));

        Bytes module = new Bytes().addAll(0, 'a', 's', 'm').word(1);
        module.add(1).sized(types);
        module.add(2).sized(imports);
        module.add(3).sized(new Bytes().addAll(1, 0));
        module.add(7).sized(new Bytes().add(1).name("run").addAll(0, KERNEL));
        module.add(0).sized(hints);
        module.add(10).sized(new Bytes().add(1).sized(body));
        return module.add(0).sized(names);
    }
}
