package dev.softgl.glsl.text;

/** The warnings of one compilation. */
public final class Log {
    private static final int MAX_WARNINGS = 50;
    private static final int MAX_QUOTED = 300;

    private final StringBuilder text = new StringBuilder();
    private int warnings;

    static String format(String severity, int line, String token, String reason) {
        String quoted = token.length() > MAX_QUOTED ? token.substring(0, MAX_QUOTED) + "..." : token;
        return severity + ": 0:" + line + ": '" + quoted + "' : " + reason + "\n";
    }

    public void warn(int line, String token, String reason) {
        if (warnings++ < MAX_WARNINGS) {
            text.append(format("WARNING", line, token, reason));
        }
    }

    public String text() {
        return text.toString();
    }
}
