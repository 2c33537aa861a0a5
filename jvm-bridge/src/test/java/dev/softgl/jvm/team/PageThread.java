package dev.softgl.jvm.team;

import dev.softgl.jvm.engine.BytecodeEngine;
import dev.softgl.jvm.engine.WordMemory;
import dev.softgl.jvm.host.JvmMachine;
import dev.softgl.kernel.Engine;
import dev.softgl.memory.Heap;
import dev.softgl.render.Device;
import java.lang.reflect.Proxy;

/** The memory and kernels of a page's thread. */
final class PageThread {
    final JvmMachine machine;
    WordMemory memory;
    Heap heap;
    Device device;
    /** Calls of kernels, without which not a pixel is touched. */
    int kernelCalls;

    PageThread() {
        this(true);
    }

    PageThread(boolean optimizing) {
        machine = new JvmMachine((ownMemory, ownHeap) -> {
            memory = ownMemory;
            heap = ownHeap;
            Engine engine = new BytecodeEngine(memory);
            Object counting = Proxy.newProxyInstance(
                    getClass().getClassLoader(), new Class<?>[] {Engine.class}, (proxy, method, arguments) -> {
                        if (!method.getName().equals("call")) {
                            return method.invoke(engine, arguments);
                        }
                        kernelCalls++;
                        return engine.call(
                                (int) arguments[0], (int) arguments[1], (int) arguments[2], (int) arguments[3], (int)
                                        arguments[4]);
                    });
            device = new Device(heap, (Engine) counting, optimizing);
            return device;
        });
    }
}
