package dev.softgl.debug;

import dev.softgl.glsl.text.CompileError;
import dev.softgl.memory.Heap;
import dev.softgl.render.Inspection;
import dev.softgl.render.Renderer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The checks of one renderer's programs. */
final class Checks {
    private final Renderer renderer;
    private final Inspection inspection;
    private final Heap heap;
    private final Findings findings;
    private final Consumer<String> console;
    /** The value is null for a program that cannot be checked. */
    private final Map<WatchedProgram, ProgramChecks> programs = new HashMap<>();
    /** Those that have drawn since their counts were taken. */
    private final Set<WatchedProgram> drawn = new LinkedHashSet<>();

    private WatchedProgram current;

    Checks(Renderer renderer, Heap heap, Findings findings, Consumer<String> console) {
        this.renderer = renderer;
        this.inspection = renderer.inspection();
        this.heap = heap;
        this.findings = findings;
        this.console = console;
    }

    /** The next draw is with this program. */
    void prepare(WatchedProgram program) {
        if (program == current) {
            return;
        }
        current = program;
        if (!programs.containsKey(program)) {
            try {
                programs.put(program, new ProgramChecks(program, inspection, heap, console));
            } catch (CompileError tooLarge) {
                programs.put(program, null);
                console.accept("SoftGL: a program cannot be checked: " + tooLarge.getMessage());
            }
        }
        inspection.inspectWith(programs.get(program));
        if (programs.get(program) != null) {
            drawn.add(program);
        }
    }

    /** Waits for the draws so far, which the recording must still have, and takes their findings. */
    void collect(Recording recording) {
        if (drawn.isEmpty()) {
            return;
        }
        renderer.finish();
        List<Finding> found = new ArrayList<>();
        Map<WatchedProgram, ProgramChecks> untraced = new LinkedHashMap<>();
        for (WatchedProgram program : drawn) {
            programs.get(program).take(found::add);
            if (programs.get(program).beginsTracing()) {
                untraced.put(program, programs.get(program));
            }
        }
        drawn.clear();
        current = null;
        if (!untraced.isEmpty()) {
            trace(recording, untraced, found);
        }
        found.forEach(findings::add);
    }

    /** The first NaNs of a program are traced by drawing the frame again. */
    private static void trace(Recording recording, Map<WatchedProgram, ProgramChecks> programs, List<Finding> found) {
        recording.replay((fork, step) -> {
            fork.inspection().inspectWith(programs.get(step.program()));
            step.run(fork);
        });
        for (ProgramChecks checks : programs.values()) {
            checks.take(finding -> {
                if (finding.kind().equals("not-finite")) {
                    found.add(finding);
                }
            });
        }
    }

    /** The program is about to be deleted. */
    void forget(WatchedProgram program, Recording recording) {
        if (drawn.contains(program)) {
            collect(recording);
        }
        ProgramChecks checks = programs.remove(program);
        if (checks != null) {
            checks.dispose();
        }
    }

    /** After the renderer has been disposed of. */
    void dispose() {
        for (ProgramChecks checks : programs.values()) {
            if (checks != null) {
                checks.dispose();
            }
        }
    }
}
