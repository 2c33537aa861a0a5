package dev.softgl.jvm.host;

import dev.softgl.debug.DebugOptions;
import dev.softgl.jvm.engine.ThreadedEngine;
import dev.softgl.jvm.engine.WordMemory;
import dev.softgl.memory.Heap;
import dev.softgl.render.Device;
import dev.softgl.webgl.ContextGroup;
import dev.softgl.webgl.api.TexImageSource;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** One memory, with the engine that runs kernels on it and the contexts that share it. */
public final class JvmMachine {
    final WordMemory memory = new WordMemory();
    final Heap heap = new Heap(memory, 0);
    final ContextGroup contexts = new ContextGroup(heap);
    final Device device;

    /** Null unless a test is to have the findings. */
    CheckScope scope = CheckScope.current();

    private List<String> withoutExtensions = List.of();
    private DebugOptions debugOptions = DebugOptions.NONE;

    public JvmMachine() {
        this((memory, heap) -> new Device(heap, new ThreadedEngine(memory)));
    }

    public JvmMachine(BiFunction<WordMemory, Heap, Device> device) {
        this.device = device.apply(memory, heap);
        this.device.helpOnDemand(() -> System.nanoTime() / 1e6);
    }

    /** For later contexts, in addition to those of the system property. */
    public void setWithoutExtensions(List<String> names) {
        ContextGroup.checkExtensionNames(names);
        withoutExtensions = List.copyOf(names);
    }

    List<String> withoutExtensions() {
        List<String> names = new ArrayList<>(withoutExtensions);
        for (String name : System.getProperty("softgl.withoutExtensions", "").split("[,\\s]+")) {
            if (!name.isEmpty()) {
                names.add(name);
            }
        }
        return names;
    }

    /** For later contexts, in addition to what the system properties ask for. */
    public void setDebugOptions(DebugOptions options) {
        debugOptions = options;
    }

    /** In place of that of the thread that made the machine; null for none. */
    public void setScope(CheckScope checks) {
        scope = checks;
    }

    DebugOptions debugOptions() {
        boolean checks = isSet("softgl.checks", "false", "true") || scope != null;
        return debugOptions.and(new DebugOptions(checks, isSet("softgl.precision", "full", "mobile")));
    }

    private static boolean isSet(String property, String off, String on) {
        String value = System.getProperty(property, off);
        if (!value.equals(off) && !value.equals(on)) {
            throw new IllegalArgumentException(property + " must be " + off + " or " + on + ", not '" + value + "'");
        }
        return value.equals(on);
    }

    public void poll() {
        device.poll();
    }

    public TexImageSource.Picture picture(BufferedImage image) {
        return StoredPicture.of(memory, image);
    }

    /** Takes RGBA8 rows, top row first. */
    public TexImageSource.Picture picture(int width, int height, boolean premultiplied, ByteBuffer pixels) {
        return new StoredPicture(memory, width, height, premultiplied, pixels);
    }
}
