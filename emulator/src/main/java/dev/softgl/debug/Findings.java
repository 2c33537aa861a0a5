package dev.softgl.debug;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What a context's checks have found. Programs that share a line of text at the same number share its findings. */
final class Findings {
    private final Map<String, Finding> byPlace = new LinkedHashMap<>();
    private final Consumer<String> console;

    Findings(Consumer<String> console) {
        this.console = console;
    }

    void add(Finding found) {
        // One line may overflow at one step for some pixels, and at the next for others.
        String what = found.kind().equals("not-finite") ? "" : found.message();
        String place = found.stage() + found.line() + what + found.source();
        Finding first = byPlace.putIfAbsent(place, found);
        if (first == null) {
            console.accept("SoftGL finding (" + found.kind() + "): " + found);
        } else {
            long count = first.count() + found.count();
            byPlace.put(
                    place,
                    new Finding(
                            first.kind(),
                            first.message(),
                            first.stage(),
                            first.line(),
                            first.source(),
                            count,
                            first.pixel()));
        }
    }

    List<Finding> all() {
        return new ArrayList<>(byPlace.values());
    }
}
