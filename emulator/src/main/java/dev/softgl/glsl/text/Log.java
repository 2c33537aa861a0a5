package dev.softgl.glsl.text;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** The errors and warnings of one compilation. */
public final class Log {
    private static final int MAX_WARNINGS = 50;
    private static final int MAX_QUOTED = 300;

    private final Set<String> lines = new LinkedHashSet<>();
    private final Set<String> doubted = new HashSet<>();
    private int warnings;
    private int errors;

    static String format(String severity, int line, String token, String reason) {
        String quoted = token.length() > MAX_QUOTED ? token.substring(0, MAX_QUOTED) + "..." : token;
        return severity + ": 0:" + line + ": '" + quoted + "' : " + reason + "\n";
    }

    public void warn(int line, String token, String reason) {
        if (warnings++ < MAX_WARNINGS) {
            lines.add(format("WARNING", line, token, reason));
        }
    }

    /** Notes an error so that compiling can go on, or throws it again if it is fatal. */
    public void report(CompileError error) {
        if (error.isFatal()) {
            throw error;
        }
        if (errors == 0 || !doubted.contains(error.token)) {
            lines.add(error.getMessage());
        }
        Bound.ERRORS.check(++errors, 0, "");
    }

    /** Notes the error that ended compiling. */
    public void end(CompileError error) {
        lines.add(error.getMessage());
        errors++;
    }

    /** The name's declaration may have failed, so errors about it would only repeat that. */
    public void doubt(String name) {
        doubted.add(name);
    }

    /** How many there have been, with those that were left out. */
    public int errors() {
        return errors;
    }

    public String text() {
        return String.join("", lines);
    }
}
