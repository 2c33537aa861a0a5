package dev.softgl.glsl;

/** The outcome of compiling. It never changes, and any number of programs may be linked from it. */
public final class CompiledShader {
    private final Stage stage;
    private final String log;

    private CompiledShader(Stage stage, String log) {
        this.stage = stage;
        this.log = log;
    }

    /** Takes the text as {@code shaderSource} got it, and never throws. */
    public static CompiledShader compile(String source, Stage stage, Environment environment) {
        return new CompiledShader(stage, "ERROR: 0:1: '' : the compiler's passes are not in place yet\n");
    }

    public Stage stage() {
        return stage;
    }

    public boolean succeeded() {
        return log.isEmpty();
    }

    /** Lines of the form {@code ERROR: 0:LINE: 'token' : reason}, and warnings likewise. */
    public String log() {
        return log;
    }
}
