package dev.softgl.webgl.internal.program;

import dev.softgl.glsl.Build;
import dev.softgl.glsl.LinkedProgram;
import dev.softgl.webgl.BackgroundCompiler;

/** A link that has been asked for. Whichever comes first carries it out: the background compiler, or a call that needs it. */
final class PendingLink {
    final Build build;
    final int captureMode;

    private boolean started;
    private boolean answered;
    private int[] answer;

    PendingLink(Build build, int captureMode) {
        this.build = build;
        this.captureMode = captureMode;
    }

    /**
     * Returns whether there is nothing more to wait for. Only a poll starts the compiler, since many pages enable the
     * extension and then ask for each result at once.
     */
    boolean poll(BackgroundCompiler compiler) {
        if (!started) {
            started = true;
            compiler.start(build.request(), words -> {
                answer = words;
                answered = true;
            });
        }
        return answered;
    }

    LinkedProgram result() {
        return answer == null ? build.run() : build.accept(answer);
    }
}
