package dev.softgl.tests.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A user's folder, outside the checkout. Closing it removes its links, so that deleting it deletes nothing else. */
public final class Outside implements AutoCloseable {
    public static final Path MODULES = Project.TESTS.resolve("node_modules");

    private final Path home;
    private final List<Path> links = new ArrayList<>();

    public Outside(Path home) {
        this.home = home;
    }

    /** Copies the folder's contents in. */
    public void copy(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                copy(file, folder.relativize(file).toString());
            }
        }
    }

    public void copy(Path file, String name) throws IOException {
        Files.copy(file, place(name));
    }

    public void link(Path target, String name) throws IOException {
        links.add(Files.createSymbolicLink(place(name), target));
    }

    /** Stands for installing packages that the project has installed already. */
    public void linkPackages(Path modules, String... names) throws IOException {
        for (String name : names) {
            link(modules.resolve(name), "node_modules/" + name);
        }
    }

    private Path place(String name) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return home.resolve(name);
    }

    @Override
    public void close() throws IOException {
        for (Path link : links) {
            Files.delete(link);
        }
    }
}
