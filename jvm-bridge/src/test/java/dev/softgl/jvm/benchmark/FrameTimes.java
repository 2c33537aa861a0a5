package dev.softgl.jvm.benchmark;

import static dev.softgl.webgl.api.WebGLConstants.*;

import dev.softgl.jvm.TypedArray;
import dev.softgl.jvm.WebGLCanvas;
import dev.softgl.webgl.api.ContextAttributes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Prints each scene's frame times on one thread and on all, in turns, reading every frame back. Saves its picture. */
public final class FrameTimes {
    private static final long WARM_UP_NANOS = 3_000_000_000L;
    private static final int FRAMES = 11;
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final ContextAttributes ALIASED =
            new ContextAttributes(true, true, false, false, true, false, "default", false, false);
    private static final Map<String, Function<WebGLCanvas<?>, IntConsumer>> SCENES =
            Map.of("mesh", Scenes::mesh, "layers", Scenes::layers, "raymarch", Scenes::raymarch);

    private FrameTimes() {}

    /** The arguments are a folder for the pictures and then the scenes. */
    public static void main(String[] arguments) throws IOException {
        Path pictures = Files.createDirectories(Path.of(arguments[0]));
        System.out.println("scene      first ms  1 thread  all threads  threads  ratio  bytes");
        for (String name : Arrays.copyOfRange(arguments, 1, arguments.length)) {
            try (WebGLCanvas<?> shared = WebGLCanvas.webgl1(WIDTH, HEIGHT, ALIASED);
                    WebGLCanvas<?> alone = WebGLCanvas.webgl1(WIDTH, HEIGHT, ALIASED)) {
                alone.setWorkers(0);
                compare(name, alone, shared);
                shared.savePng(pictures.resolve(name + ".png"));
            }
        }
    }

    private static void compare(String name, WebGLCanvas<?> alone, WebGLCanvas<?> shared) {
        byte[][] pixels = new byte[2][4 * WIDTH * HEIGHT];
        IntConsumer one = frames(name, alone, pixels[0]);
        IntConsumer all = frames(name, shared, pixels[1]);
        double first = millis(all, 0);
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            one.andThen(all).accept(0);
        }
        double[][] times = new double[2][FRAMES];
        for (int time = 0; time < FRAMES; time++) {
            times[0][time] = millis(one, time);
            times[1][time] = millis(all, time);
            if (!Arrays.equals(pixels[0], pixels[1])) {
                throw new IllegalStateException(name + " depends on the number of threads");
            }
        }
        Arrays.stream(times).forEach(Arrays::sort);
        double slow = times[0][FRAMES / 2];
        double fast = times[1][FRAMES / 2];
        System.out.printf(
                "%-10s %8.0f %9.1f %12.1f %8d %6.2f  equal%n", name, first, slow, fast, shared.threads(), fast / slow);
    }

    private static IntConsumer frames(String name, WebGLCanvas<?> canvas, byte[] pixels) {
        TypedArray target = canvas.bytes(pixels);
        return SCENES.get(name)
                .apply(canvas)
                .andThen(time -> canvas.gl().readPixels(0, 0, WIDTH, HEIGHT, RGBA, UNSIGNED_BYTE, target));
    }

    private static double millis(IntConsumer frame, int time) {
        long start = System.nanoTime();
        frame.accept(time);
        return (System.nanoTime() - start) / 1e6;
    }
}
