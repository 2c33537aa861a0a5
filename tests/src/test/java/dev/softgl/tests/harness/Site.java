package dev.softgl.tests.harness;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** An origin on loopback. */
public final class Site implements AutoCloseable {
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript",
            "css", "text/css",
            "json", "application/json",
            "png", "image/png",
            "svg", "image/svg+xml");

    private final HttpServer server;
    private final Map<String, byte[]> files = new ConcurrentHashMap<>();
    private final Map<String, Path> folders = new ConcurrentHashMap<>();
    private final Map<String, String> headers = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();

    public Site() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::respond);
        server.start();
    }

    /** One that has the files of the npm package, softgl.js among them, at its root. */
    public static Site withBundle() {
        return new Site().folder("/", Project.DIST);
    }

    public Site file(String path, String text) {
        return file(path, text.getBytes(StandardCharsets.UTF_8));
    }

    public Site file(String path, byte[] content) {
        files.put(path, content);
        return this;
    }

    /** Serves a module and its imports, from tests/node_modules too, as a script whose exports are in {@code Scene}. */
    public Site module(String path, Path source) {
        return file(path, Driver.request("bundle", source.toString()).getAsString());
    }

    /** The prefix ends in a slash. */
    public Site folder(String prefix, Path folder) {
        folders.put(prefix, folder.toAbsolutePath().normalize());
        return this;
    }

    public Site header(String name, String value) {
        headers.put(name, value);
        return this;
    }

    /** Makes the pages cross-origin isolated, which allows shared memory. */
    public Site isolated() {
        return header("Cross-Origin-Opener-Policy", "same-origin")
                .header("Cross-Origin-Embedder-Policy", "require-corp");
    }

    public String url(String path) {
        return "http://127.0.0.1:" + server.getAddress().getPort() + path;
    }

    /** The paths asked for so far. */
    public List<String> requests() {
        return List.copyOf(requests);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void respond(HttpExchange exchange) throws IOException {
        try (exchange) {
            String asked = exchange.getRequestURI().getPath();
            String path = asked.endsWith("/") ? asked + "index.html" : asked;
            requests.add(path);
            byte[] content = find(path);
            headers.forEach(exchange.getResponseHeaders()::set);
            if (content == null) {
                exchange.sendResponseHeaders(path.equals("/favicon.ico") ? 204 : 404, -1);
                return;
            }
            String type = TYPES.getOrDefault(path.substring(path.lastIndexOf('.') + 1), "application/octet-stream");
            exchange.getResponseHeaders().set("Content-Type", type);
            exchange.sendResponseHeaders(200, content.length == 0 ? -1 : content.length);
            exchange.getResponseBody().write(content);
        }
    }

    private byte[] find(String path) throws IOException {
        if (files.containsKey(path)) {
            return files.get(path);
        }
        for (Map.Entry<String, Path> mount : folders.entrySet()) {
            if (path.startsWith(mount.getKey())) {
                Path file = mount.getValue()
                        .resolve(path.substring(mount.getKey().length()))
                        .normalize();
                if (file.startsWith(mount.getValue()) && Files.isRegularFile(file)) {
                    return Files.readAllBytes(file);
                }
            }
        }
        return null;
    }
}
