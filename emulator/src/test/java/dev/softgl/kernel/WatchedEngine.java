package dev.softgl.kernel;

import java.util.function.Consumer;

/** Shows a test each kernel that is compiled. */
public record WatchedEngine(Engine engine, Consumer<Schedule> watcher) implements Engine {
    @Override
    public int groups() {
        return engine.groups();
    }

    @Override
    public void install(int slot, Schedule kernel) {
        watcher.accept(kernel);
        engine.install(slot, kernel);
    }

    @Override
    public void uninstall(int slot) {
        engine.uninstall(slot);
    }

    @Override
    public int call(int slot, int a, int b, int c, int d) {
        return engine.call(slot, a, b, c, d);
    }
}
