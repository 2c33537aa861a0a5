package dev.softgl.tests.conformance;

import dev.softgl.tests.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a script of the files in src/test/conformance/wrong-calls. docs/conformance.md has their format. */
final class WrongCallTable {
    static final Path FOLDER = Project.TESTS.resolve("src/test/conformance");

    private static final Pattern HEADING = Pattern.compile("WebGL (1|2|1 2): .+");
    private static final Pattern ROW = Pattern.compile("([A-Z]*) +(.+?)(?:  // (?:Chromium: ([A-Z]+), .+|.+))?");
    private static final Pattern ASSIGNED = Pattern.compile("(\\w+) = ");

    private WrongCallTable() {}

    /** Defines {@code SECTIONS}, for table.js. */
    static String script() throws IOException {
        StringBuilder script = new StringBuilder("var SECTIONS = [];\n");
        try (Stream<Path> files = Files.list(FOLDER.resolve("wrong-calls"))) {
            for (Path file : files.sorted().toList()) {
                List<String> lines = Files.readAllLines(file);
                for (int start = 0, end = 0; start < lines.size(); start = ++end) {
                    while (end < lines.size() && !lines.get(end).isEmpty()) {
                        end++;
                    }
                    script.append(section(file.getFileName() + ":", start + 1, lines.subList(start, end)));
                }
            }
        }
        return script.toString();
    }

    private static String section(String file, int firstLine, List<String> lines) {
        String versions = match(HEADING, lines.get(0), file + firstLine).group(1);
        String variables = ASSIGNED.matcher(String.join("\n", lines))
                .results()
                .map(assignment -> "var " + assignment.group(1) + "; ")
                .collect(Collectors.joining());
        StringBuilder rows = new StringBuilder();
        for (int i = 1; i < lines.size(); i++) {
            String place = file + (firstLine + i);
            Matcher row = match(ROW, lines.get(i), place);
            String error = row.group(1).isEmpty() ? "NONE" : row.group(1);
            rows.append("{ place: '%s', error: '%s', inChromium: '%s', run: function () { %s; } },\n"
                    .formatted(place, error, row.group(3) == null ? error : row.group(3), row.group(2)));
        }
        return "SECTIONS.push({ versions: [%s], rows: function (scope) { %swith (scope) return [\n%s]; } });\n"
                .formatted(versions.replace(' ', ','), variables, rows);
    }

    private static Matcher match(Pattern pattern, String line, String place) {
        Matcher matcher = pattern.matcher(line);
        if (!matcher.matches()) {
            throw new AssertionError(place + " does not match " + pattern);
        }
        return matcher;
    }
}
