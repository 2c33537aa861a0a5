package dev.softgl.jvm.engine;

import dev.softgl.kernel.Engine;

/** The base of every generated class. An instance holds the values that pass between its methods. */
abstract class CompiledKernel implements Cloneable {
    Engine engine;
    int argument0;
    int argument1;
    int argument2;
    int argument3;
    int result;
    /** For the shared values of a kernel that has more of them than a class may have fields. */
    int[] overflow;

    /** The outermost method. */
    abstract int part0(int[] memory);

    final int run(int[] memory, int a, int b, int c, int d) {
        argument0 = a;
        argument1 = b;
        argument2 = c;
        argument3 = d;
        result = 0;
        part0(memory);
        return result;
    }

    /** An instance for another thread. */
    final CompiledKernel copyFor(Engine other) {
        try {
            CompiledKernel copy = (CompiledKernel) clone();
            copy.engine = other;
            copy.overflow = overflow.clone();
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    final int call(int slot, int a, int b, int c, int d) {
        return engine.call(slot, a, b, c, d);
    }
}
