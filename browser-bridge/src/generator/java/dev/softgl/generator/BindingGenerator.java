package dev.softgl.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes both halves of the layer. */
public final class BindingGenerator {
    private BindingGenerator() {}

    /** Takes the folder for generated sources. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Api api = new Api();
        write(folder.resolve("java/dev/softgl/browser/Calls.java"), new JavaSource(api).text());
        write(folder.resolve("js/bindings.js"), new JavaScriptSource(api).text());
        write(folder.resolve("js/extensions.js"), new JavaScriptSource(api).extensionNames());
    }

    /** An unchanged file keeps its date, so that nothing is compiled again. */
    private static void write(Path file, String text) throws IOException {
        if (!Files.exists(file) || !Files.readString(file).equals(text)) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
    }
}
