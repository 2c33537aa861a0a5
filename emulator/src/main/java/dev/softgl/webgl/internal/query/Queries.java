package dev.softgl.webgl.internal.query;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.api.WebGLExtension.TimerQuery.QUERY_COUNTER_BITS_EXT;
import static dev.softgl.webgl.api.WebGLExtension.TimerQuery.TIMESTAMP_EXT;
import static dev.softgl.webgl.api.WebGLExtension.TimerQuery.TIME_ELAPSED_EXT;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.invalidEnum;

import dev.softgl.command.Limits;
import dev.softgl.webgl.internal.core.Core;
import dev.softgl.webgl.internal.core.Entry;
import dev.softgl.webgl.internal.core.Lifetime;
import dev.softgl.webgl.internal.core.NumberPool;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The active queries, and those whose results are on their way. The page sees a result only in a later task. */
public final class Queries {
    /** The nanoseconds below {@link Limits#UNTIMED} microseconds. Timestamps have no bits, as in Chromium. */
    private static final int TIMER_BITS = 40;

    private final Core core;
    private final Runnable awaitTaskBoundary;
    private final NumberPool numbers = new NumberPool();
    /** By the renderer's number. Each run of a query has its own, so a late result is not taken for a later run's. */
    private final Map<Integer, GlQuery> running = new HashMap<>();
    /** Ended, and with their counts known. */
    private final List<GlQuery> finished = new ArrayList<>();

    private GlQuery occlusion;
    private GlQuery captured;
    private GlQuery timer;
    private boolean disjoint;

    public Queries(Core core, Runnable awaitTaskBoundary) {
        this.core = core;
        this.awaitTaskBoundary = awaitTaskBoundary;
    }

    @Entry
    public void beginQuery(int target, GlQuery query) {
        Lifetime.checkUsable(core, query);
        checkOperation(active(target) == null, "a query of that kind is already active");
        restart(query, target);
        if (target == TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN) {
            captured = Lifetime.swap(null, query);
            return;
        }
        query.awaited = numbers.take();
        running.put(query.awaited, query);
        if (target == TIME_ELAPSED_EXT) {
            timer = Lifetime.swap(null, query);
            core.timing = true;
            core.commands.beginTimer();
        } else {
            occlusion = Lifetime.swap(null, query);
            core.commands.beginQuery(query.awaited);
        }
    }

    @Entry
    public void queryCounter(GlQuery query, int target) {
        Lifetime.checkUsable(core, query);
        checkEnum(target == TIMESTAMP_EXT, "invalid target");
        restart(query, target);
        query.lifetime().everBound = true;
        finished.add(query);
        awaitTaskBoundary.run();
    }

    @Entry
    public void endQuery(int target) {
        GlQuery query = active(target);
        checkOperation(query != null && query.target == target, "no query of that target is active");
        if (query == captured) {
            captured = Lifetime.swap(query, null);
            finished.add(query);
        } else if (query == timer) {
            timer = Lifetime.swap(query, null);
            core.timing = false;
            core.commands.endTimer(query.awaited);
        } else {
            occlusion = Lifetime.swap(query, null);
            core.commands.endQuery();
        }
        awaitTaskBoundary.run();
    }

    @Entry
    public boolean isQuery(GlQuery query) {
        return Lifetime.exists(core, query);
    }

    @Entry
    public void deleteQuery(GlQuery query) {
        if (Lifetime.isDeletable(core, query)) {
            if (isActive(query)) {
                endQuery(query.target);
            }
            query.lifetime().delete();
        }
    }

    @Entry
    public Object getQueryValue(int target, int name) {
        boolean timed = core.hasTimers() && (target == TIME_ELAPSED_EXT || target == TIMESTAMP_EXT);
        if (timed && name == QUERY_COUNTER_BITS_EXT) {
            return target == TIMESTAMP_EXT ? 0 : TIMER_BITS;
        }
        GlQuery query = timed ? timer : active(target);
        checkEnum(name == CURRENT_QUERY, "invalid parameter name");
        return query != null && query.target == target ? query : null;
    }

    @Entry
    public Object getQueryParameter(GlQuery query, int name) {
        Lifetime.checkUsable(core, query);
        checkOperation(query.target != 0, "the query has never been used");
        checkOperation(!isActive(query), "the query is active");
        checkEnum(name == QUERY_RESULT || name == QUERY_RESULT_AVAILABLE, "invalid parameter name");
        if (!query.available) {
            awaitTaskBoundary.run();
        }
        return name == QUERY_RESULT ? (Object) (query.available ? query.count : 0) : (Object) query.available;
    }

    public void countCaptured(long primitives) {
        if (captured != null) {
            captured.count += primitives;
        }
    }

    public void takeResult(int number, int result) {
        GlQuery query = running.remove(number);
        if (query != null) {
            numbers.giveBack(number);
            if (query.awaited == number) {
                query.awaited = 0;
                disjoint |= result == Limits.UNTIMED;
                query.count = query.target != TIME_ELAPSED_EXT ? result : result == Limits.UNTIMED ? 0 : 1000L * result;
                finished.add(query);
                awaitTaskBoundary.run();
            }
        }
    }

    /** GPU_DISJOINT_EXT: whether a timer has failed since the last call. */
    public boolean takeDisjoint() {
        boolean was = disjoint;
        disjoint = false;
        return was;
    }

    public void publishResults() {
        for (GlQuery query : finished) {
            query.available = true;
        }
        finished.clear();
    }

    private void restart(GlQuery query, int target) {
        checkOperation(query.target == 0 || query.target == target, "the query was first used with another target");
        query.target = target;
        query.count = 0;
        query.available = false;
        finished.remove(query);
    }

    private boolean isActive(GlQuery query) {
        return query == occlusion || query == captured || query == timer;
    }

    /** The two kinds of occlusion query share one place. */
    private GlQuery active(int target) {
        if (target == TIME_ELAPSED_EXT && core.hasTimers()) {
            return timer;
        }
        return switch (core.webgl2 ? target : NONE) {
            case ANY_SAMPLES_PASSED, ANY_SAMPLES_PASSED_CONSERVATIVE -> occlusion;
            case TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN -> captured;
            default -> throw invalidEnum("invalid target");
        };
    }
}
