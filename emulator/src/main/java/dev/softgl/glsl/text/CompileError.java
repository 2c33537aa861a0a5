package dev.softgl.glsl.text;

/** Abandons what is being compiled or linked. Its message is the line for the log. */
public final class CompileError extends RuntimeException {
    final String token;
    private boolean fatal;

    public CompileError(int line, String token, String reason) {
        super(Log.format("ERROR", line, token, reason));
        this.token = token;
    }

    public CompileError(Token token, String reason) {
        this(token.line(), token.text(), reason);
    }

    private CompileError() {
        super("");
        token = "";
    }

    /** An error of the linker, which belongs to no line. */
    public CompileError(String reason) {
        super("ERROR: " + reason + "\n");
        token = "";
    }

    /** Abandons a construct because of an error that is in the log already. */
    public static CompileError repetition() {
        return new CompileError();
    }

    /** Marks it as one after which the rest of the shader cannot be judged. */
    public CompileError fatal() {
        fatal = true;
        return this;
    }

    boolean isFatal() {
        return fatal;
    }
}
