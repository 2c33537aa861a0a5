package dev.softgl.webgl.internal.query;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.core.Rejection.checkEnum;
import static dev.softgl.webgl.internal.core.Rejection.checkOperation;
import static dev.softgl.webgl.internal.core.Rejection.invalidEnum;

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
    private final Core core;
    private final Runnable awaitTaskBoundary;
    private final NumberPool numbers = new NumberPool();
    /** By the renderer's number. Each run of a query has its own, so a late result is not taken for a later run's. */
    private final Map<Integer, GlQuery> running = new HashMap<>();
    /** Ended, and with their counts known. */
    private final List<GlQuery> finished = new ArrayList<>();

    private GlQuery occlusion;
    private GlQuery captured;

    public Queries(Core core, Runnable awaitTaskBoundary) {
        this.core = core;
        this.awaitTaskBoundary = awaitTaskBoundary;
    }

    @Entry
    public void beginQuery(int target, GlQuery query) {
        Lifetime.checkUsable(core, query);
        checkOperation(active(target) == null, "a query of that kind is already active");
        checkOperation(query.target == 0 || query.target == target, "the query was first used with another target");
        query.target = target;
        query.count = 0;
        query.available = false;
        finished.remove(query);
        if (target == TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN) {
            captured = Lifetime.swap(null, query);
        } else {
            occlusion = Lifetime.swap(null, query);
            query.awaited = numbers.take();
            running.put(query.awaited, query);
            core.commands.beginQuery(query.awaited);
        }
    }

    @Entry
    public void endQuery(int target) {
        GlQuery query = active(target);
        checkOperation(query != null && query.target == target, "no query of that target is active");
        if (query == captured) {
            captured = Lifetime.swap(query, null);
            finished.add(query);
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
            if (query == occlusion || query == captured) {
                endQuery(query.target);
            }
            query.lifetime().delete();
        }
    }

    @Entry
    public GlQuery getQuery(int target, int name) {
        GlQuery query = active(target);
        checkEnum(name == CURRENT_QUERY, "invalid parameter name");
        return query != null && query.target == target ? query : null;
    }

    @Entry
    public Object getQueryParameter(GlQuery query, int name) {
        Lifetime.checkUsable(core, query);
        checkOperation(query.target != 0, "the query has never been used");
        checkOperation(query != occlusion && query != captured, "the query is active");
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

    public void takeResult(int number, boolean anySamplesPassed) {
        GlQuery query = running.remove(number);
        if (query != null) {
            numbers.giveBack(number);
            if (query.awaited == number) {
                query.awaited = 0;
                query.count = anySamplesPassed ? 1 : 0;
                finished.add(query);
                awaitTaskBoundary.run();
            }
        }
    }

    public void publishResults() {
        for (GlQuery query : finished) {
            query.available = true;
        }
        finished.clear();
    }

    /** The two kinds of occlusion query share one place. */
    private GlQuery active(int target) {
        return switch (target) {
            case ANY_SAMPLES_PASSED, ANY_SAMPLES_PASSED_CONSERVATIVE -> occlusion;
            case TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN -> captured;
            default -> throw invalidEnum("invalid target");
        };
    }
}
