package dev.softgl.jvm.benchmark;

import static dev.softgl.webgl.api.WebGLConstants.*;

import dev.softgl.jvm.TypedArray;
import dev.softgl.jvm.WebGLCanvas;
import dev.softgl.webgl.api.ContextAttributes;
import dev.softgl.webgl.api.WebGLRenderingContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Prints each scene's first and median frame time on the JVM, reading every frame back, and saves its picture. */
public final class FrameTimes {
    private static final long WARM_UP_NANOS = 3_000_000_000L;
    private static final int FRAMES = 11;
    private static final ContextAttributes ALIASED =
            new ContextAttributes(true, true, false, false, true, false, "default", false, false);
    private static final Map<String, Function<WebGLCanvas<?>, IntConsumer>> SCENES =
            Map.of("mesh", Scenes::mesh, "layers", Scenes::layers, "raymarch", Scenes::raymarch);

    private FrameTimes() {}

    /** The arguments are a folder for the pictures and then the scenes. */
    public static void main(String[] arguments) throws IOException {
        Path pictures = Files.createDirectories(Path.of(arguments[0]));
        System.out.println("scene      first ms  median ms");
        for (String name : Arrays.copyOfRange(arguments, 1, arguments.length)) {
            try (WebGLCanvas<?> canvas = WebGLCanvas.webgl1(1280, 720, ALIASED)) {
                measure(name, canvas);
                canvas.savePng(pictures.resolve(name + ".png"));
            }
        }
    }

    private static void measure(String name, WebGLCanvas<?> canvas) {
        IntConsumer draw = SCENES.get(name).apply(canvas);
        WebGLRenderingContext gl = canvas.gl();
        TypedArray pixels = canvas.bytes(new byte[4 * gl.drawingBufferWidth() * gl.drawingBufferHeight()]);
        IntConsumer frame = draw.andThen(time ->
                gl.readPixels(0, 0, gl.drawingBufferWidth(), gl.drawingBufferHeight(), RGBA, UNSIGNED_BYTE, pixels));
        double first = millis(frame, 0);
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            frame.accept(0);
        }
        double[] times = new double[FRAMES];
        Arrays.setAll(times, time -> millis(frame, time));
        Arrays.sort(times);
        System.out.printf("%-10s %8.0f %10.1f%n", name, first, times[FRAMES / 2]);
    }

    private static double millis(IntConsumer frame, int time) {
        long start = System.nanoTime();
        frame.accept(time);
        return (System.nanoTime() - start) / 1e6;
    }
}
