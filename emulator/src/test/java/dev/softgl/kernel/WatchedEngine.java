package dev.softgl.kernel;

import java.util.function.Consumer;

/** Shows a test each kernel that is compiled, and what a first helper thread would do each time that it is woken. */
public record WatchedEngine(Engine engine, Consumer<Schedule> watcher, Consumer<Runnable> helper) implements Engine {
    public WatchedEngine(Engine engine, Consumer<Schedule> watcher) {
        this(engine, watcher, help -> {});
    }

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

    @Override
    public void wake(int slot, int queue, int serial, int threads) {
        helper.accept(() -> engine.call(slot, queue, 1, serial, 0));
    }
}
