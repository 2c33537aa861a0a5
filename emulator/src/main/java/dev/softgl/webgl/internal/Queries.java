package dev.softgl.webgl.internal;

import static dev.softgl.webgl.api.WebGL2Constants.*;
import static dev.softgl.webgl.internal.Rejection.checkEnum;
import static dev.softgl.webgl.internal.Rejection.checkOperation;
import static dev.softgl.webgl.internal.Rejection.invalidEnum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The active queries, and those whose results are on their way. The page sees a result only in a later task. */
final class Queries {
    private final Gl gl;
    private final Numbers numbers = new Numbers();
    /** By the renderer's number. Each run of a query has its own, so a late result is not taken for a later run's. */
    private final Map<Integer, Query> running = new HashMap<>();
    /** Ended, and with their counts known. */
    private final List<Query> finished = new ArrayList<>();

    private Query occlusion;
    private Query captured;

    Queries(Gl gl) {
        this.gl = gl;
    }

    void beginQuery(int target, Query query) {
        Lifetime.checkUsable(gl, query);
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
            gl.commands.beginQuery(query.awaited);
        }
    }

    void endQuery(int target) {
        Query query = active(target);
        checkOperation(query != null && query.target == target, "no query of that target is active");
        if (query == captured) {
            captured = Lifetime.swap(query, null);
            finished.add(query);
        } else {
            occlusion = Lifetime.swap(query, null);
            gl.commands.endQuery();
        }
        gl.awaitTaskBoundary();
    }

    void deleteQuery(Query query) {
        if (Lifetime.isDeletable(gl, query)) {
            if (query == occlusion || query == captured) {
                endQuery(query.target);
            }
            query.lifetime().delete();
        }
    }

    Query getQuery(int target, int name) {
        Query query = active(target);
        checkEnum(name == CURRENT_QUERY, "invalid parameter name");
        return query != null && query.target == target ? query : null;
    }

    Object getQueryParameter(Query query, int name) {
        Lifetime.checkUsable(gl, query);
        checkOperation(query.target != 0, "the query has never been used");
        checkOperation(query != occlusion && query != captured, "the query is active");
        checkEnum(name == QUERY_RESULT || name == QUERY_RESULT_AVAILABLE, "invalid parameter name");
        if (!query.available) {
            gl.awaitTaskBoundary();
        }
        return name == QUERY_RESULT ? (Object) (query.available ? query.count : 0) : (Object) query.available;
    }

    void countCaptured(long primitives) {
        if (captured != null) {
            captured.count += primitives;
        }
    }

    void takeResult(int number, boolean anySamplesPassed) {
        Query query = running.remove(number);
        if (query != null) {
            numbers.giveBack(number);
            if (query.awaited == number) {
                query.awaited = 0;
                query.count = anySamplesPassed ? 1 : 0;
                finished.add(query);
                gl.awaitTaskBoundary();
            }
        }
    }

    void publishResults() {
        for (Query query : finished) {
            query.available = true;
        }
        finished.clear();
    }

    /** The two kinds of occlusion query share one place. */
    private Query active(int target) {
        return switch (target) {
            case ANY_SAMPLES_PASSED, ANY_SAMPLES_PASSED_CONSERVATIVE -> occlusion;
            case TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN -> captured;
            default -> throw invalidEnum("invalid target");
        };
    }
}
