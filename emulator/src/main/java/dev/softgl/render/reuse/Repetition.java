package dev.softgl.render.reuse;

import dev.softgl.command.Rect;
import dev.softgl.memory.Heap;
import dev.softgl.memory.Memory;
import dev.softgl.memory.Name;
import dev.softgl.pipeline.Generator;
import dev.softgl.pipeline.layout.Scratch;
import dev.softgl.pipeline.layout.Stage;
import dev.softgl.pipeline.layout.TileRecord;
import dev.softgl.pipeline.schedule.AssemblyJob;
import dev.softgl.pipeline.schedule.TileJob;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * One pass as a repetition of the last in its {@link Series}. A tile can be kept if the pass has the same batches for it,
 * nothing else has written the targets since, and the pass would leave its own result as it is. The last holds if it
 * reads of each target only what it has cleared or never writes.
 */
public final class Repetition {
    /** The offset in {@link Scratch#REACHES} that nothing reads. */
    public static final int SPARE_REACH = TileRecord.WATCHED * Scratch.REACH_BYTES;
    /** A texture is surveyed only if it has at most so many bytes for each pixel of the target. */
    private static final int SURVEYED_BYTES_A_PIXEL = 64;

    private final Heap heap;
    private final Memory memory;
    private final ToIntFunction<Generator> kernels;
    private final int stage;
    private final List<Target> targets = new ArrayList<>();
    private final List<Survey> watched = new ArrayList<>();
    private Series series;
    private boolean spoilt;
    private boolean tries;
    private boolean draws;
    private int assemblyKernel;
    private int tileKernel;

    /** {@code digests} is the address of sixteen bytes for each batch. */
    public Repetition(Heap heap, ToIntFunction<Generator> kernels, int stage, int digests) {
        this.heap = heap;
        this.memory = heap.memory();
        this.kernels = kernels;
        this.stage = stage;
        memory.putInt(stage + Stage.DIGESTS, digests);
    }

    /** Whether its batches need names. Ask once the batch's targets are known. */
    public boolean tries() {
        return tries && !spoilt;
    }

    /** Rules out keeping tiles, for a pass that has some effect besides its pixels. */
    public void spoil() {
        spoilt = true;
    }

    /** Whether it has cleared and drawn a picture that this surface is no part of, and so had better end. */
    public boolean isCompleteWithout(History surface) {
        boolean cleared = false;
        for (Target target : targets) {
            if (target.history == surface) {
                return false;
            }
            cleared |= target.isCleared();
        }
        return cleared && draws;
    }

    /** Notes that the pass has taken a surface from one version to another. */
    public Target target(History surface, int layer, long earlier, long later) {
        if (series == null) {
            begin(surface.own, earlier);
        }
        Target found = null;
        for (Target target : targets) {
            found = target.history == surface && target.layer == layer ? target : found;
        }
        if (found == null) {
            found = new Target(surface, layer, earlier);
            targets.add(found);
        }
        found.lastVersion = later;
        return found;
    }

    /** Call it after the draw's targets. */
    public void noteDraw() {
        draws = true;
        spoilt |= series == null;
    }

    public void name(int batch, Name name) {
        int address = memory.getInt(stage + Stage.DIGESTS) + 16 * batch;
        memory.putInt(address, (int) name.low());
        memory.putInt(address + 4, (int) (name.low() >> 32));
        memory.putInt(address + 8, (int) name.high());
        memory.putInt(address + 12, (int) (name.high() >> 32));
    }

    /** Whether a texture of so many bytes, and of this version, has changed since the last pass and might be watched. */
    public boolean couldWatch(int bytes, long version) {
        return version > series.versions[0]
                && bytes <= (long) SURVEYED_BYTES_A_PIXEL * series.area.width() * series.area.height();
    }

    /** Notes a draw that samples such a texture, by a digest of its program and uniforms. */
    public void noteReader(Name settings) {
        series.pace.noteReader(settings.low());
    }

    public boolean wantsSurveys() {
        return series.pace.isSteady();
    }

    /** Returns the offset in {@link Scratch#REACHES} for a texture whose survey is up to date, or the spare one. */
    public int watch(Survey survey) {
        if (!watched.contains(survey) && watched.size() < TileRecord.WATCHED) {
            memory.putInt(stage + Stage.WATCHED + 4 * watched.size(), survey.cells());
            watched.add(survey);
        }
        return watched.contains(survey) ? watched.indexOf(survey) * Scratch.REACH_BYTES : SPARE_REACH;
    }

    /**
     * Ends the planning, and returns what is to follow the pass, or null.
     *
     * @param cover the pixels whose tiles the pass visits
     * @param survey the number of the latest
     */
    public Runnable seal(Rect cover, int survey) {
        if (series == null) {
            return null;
        }
        boolean follows = series.versions.length == targets.size();
        boolean repeatable = !spoilt && series.area.contains(cover);
        long[] versions = new long[targets.size()];
        for (int i = 0; i < versions.length; i++) {
            Target target = targets.get(i);
            follows = follows && target.firstVersion == series.versions[i];
            repeatable &= target.isRepeatable();
            versions[i] = target.lastVersion;
            target.history.latest = series;
        }
        series.versions = versions;
        if (!tries || !follows || !repeatable) {
            series.era++;
            if (tries) {
                series.pace.giveUp();
            }
            return null;
        }
        memory.putInt(stage + Stage.ASSEMBLY_KERNEL, assemblyKernel);
        memory.putInt(stage + Stage.KERNEL, tileKernel);
        memory.putInt(stage + Stage.ERA, series.era);
        memory.putInt(stage + Stage.SURVEY, survey);
        return () -> series.review(memory);
    }

    /** All that can fail is done here, since sealing must not. */
    private void begin(Series own, long version) {
        series = own;
        if (own.pace.begin() && !spoilt && own.versions.length > 0 && own.versions[0] == version) {
            assemblyKernel = kernels.applyAsInt(new AssemblyJob(true));
            tileKernel = kernels.applyAsInt(new TileJob(true));
            memory.putInt(stage + Stage.RECORDS, own.records(heap));
            memory.putInt(stage + Stage.RECORD_COLUMNS, own.columns);
            tries = true;
        }
    }
}
