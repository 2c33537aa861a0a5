package dev.softgl.render.variant;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * The last few plans that were made for a program, by what they were made for. Engines return to a program with the state
 * that it had, and one comparison then takes the place of hashing the generator of each of its kernels.
 */
public final class Plans<R, P> {
    private static final int MOST = 8;

    private final List<R> requests = new ArrayList<>();
    private final List<P> plans = new ArrayList<>();
    private int oldest;

    public P get(R request, Supplier<P> maker) {
        int known = requests.indexOf(request);
        if (known >= 0) {
            return plans.get(known);
        }
        P plan = maker.get();
        if (plans.size() < MOST) {
            requests.add(request);
            plans.add(plan);
        } else {
            requests.set(oldest, request);
            plans.set(oldest, plan);
            oldest = (oldest + 1) % MOST;
        }
        return plan;
    }
}
