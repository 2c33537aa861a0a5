package dev.softgl.glsl.text;

/** Ends compiling or linking. Its message is the line for the log. */
public final class CompileError extends RuntimeException {
    public CompileError(int line, String token, String reason) {
        super(Log.format("ERROR", line, token, reason));
    }

    public CompileError(Token token, String reason) {
        this(token.line(), token.text(), reason);
    }

    /** An error of the linker, which belongs to no line. */
    public CompileError(String reason) {
        super("ERROR: " + reason + "\n");
    }
}
