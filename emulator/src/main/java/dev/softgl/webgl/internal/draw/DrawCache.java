package dev.softgl.webgl.internal.draw;

import static dev.softgl.webgl.internal.core.Rejection.checkOperation;

import dev.softgl.command.CommandWriter;
import dev.softgl.webgl.internal.core.Changes;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.program.Executable;
import dev.softgl.webgl.internal.program.Programs;

/**
 * Checks and sends the state that draws use, in groups, each only after {@link Changes} has invalidated it. A group whose
 * check fails stays invalid, so that every draw is rejected until it is put right.
 */
public final class DrawCache implements Changes.Sent {
    final VertexFeed vertices;
    final Repeats repeats;

    private final Changes changes;
    private final CommandWriter commands;
    private final Programs programs;
    private final OutputFeed outputs;
    private final ResourceFeed resources;

    public DrawCache(
            Core core,
            Programs programs,
            VertexFeed vertices,
            OutputFeed outputs,
            ResourceFeed resources,
            Repeats repeats) {
        changes = core.changes;
        commands = core.commands;
        this.programs = programs;
        this.vertices = vertices;
        this.outputs = outputs;
        this.resources = resources;
        this.repeats = repeats;
        changes.reportTo(this);
    }

    @Override
    public void forgetConstant(int location) {
        vertices.forgetConstant(location);
    }

    @Override
    public void forgetBuffer(int number) {
        vertices.forgetBuffer(number);
    }

    @Override
    public void forgetTargets() {
        outputs.forgetTargets();
    }

    /** Rejects the draw, or brings the renderer up to date for it. */
    void prepare() {
        if (changes.invalid != 0) {
            refresh();
        }
        repeats.check();
        programs.executable.sendUniforms();
    }

    private void refresh() {
        Executable executable = programs.executable;
        checkOperation(executable != null, "no linked program is in use");
        if ((changes.invalid & Changes.TARGETS) != 0) {
            outputs.sendTargets();
            changes.invalid &= ~Changes.TARGETS;
        }
        if ((changes.invalid & Changes.PROGRAM) != 0) {
            commands.setProgram(executable.number());
            changes.invalid &= ~Changes.PROGRAM;
        }
        repeats.plan(executable);
        if ((changes.invalid & Changes.VIEWPORT_GROUP) != 0) {
            outputs.sendViewport();
        }
        if ((changes.invalid & Changes.RASTER) != 0) {
            outputs.sendRaster();
        }
        if ((changes.invalid & Changes.TESTS) != 0) {
            outputs.sendTests();
        }
        if ((changes.invalid & Changes.OUTPUTS) != 0) {
            outputs.sendBlends(executable);
        }
        if ((changes.invalid & Changes.ATTRIBUTES) != 0) {
            vertices.sendAttributes(executable);
        }
        if ((changes.invalid & Changes.TEXTURES) != 0) {
            resources.sendTextures(executable);
        }
        if ((changes.invalid & Changes.BLOCKS) != 0) {
            resources.sendBlocks(executable);
        }
        changes.invalid = 0;
    }
}
