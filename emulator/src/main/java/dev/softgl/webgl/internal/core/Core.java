package dev.softgl.webgl.internal.core;

import dev.softgl.command.CommandWriter;
import dev.softgl.glsl.Environment;
import dev.softgl.memory.Memory;
import dev.softgl.webgl.BackgroundCompiler;
import dev.softgl.webgl.ContextHost;
import dev.softgl.webgl.Monitor;

/** What every part of one life of a context shares. It owns the objects that are made in that life. */
public final class Core {
    /** Payloads are cut to this size, so that a large upload needs no large batch. */
    public static final int CHUNK_BYTES = 4 << 20;

    public final boolean webgl2;
    public final boolean mobilePrecision;
    public final CommandWriter commands;
    /** Where the payloads of commands are. */
    public final Memory memory;

    public final Changes changes = new Changes();
    public final Allocator allocator;
    /** Whether a timer query is active. */
    public boolean timing;

    final WrapperPins pins;

    private final boolean[] enabled = new boolean[Feature.values().length];
    private final Monitor monitor;
    private final ContextHost host;
    private Environment environment;
    private boolean ended;

    public Core(int version, Budget budget, Budget.Tenant tenant, ContextHost host) {
        this.host = host;
        webgl2 = version == 2;
        mobilePrecision = host.hasMobilePrecision();
        environment = new Environment(version, 0);
        memory = budget.heap.memory();
        commands = new CommandWriter(budget.heap, host.openChannel());
        monitor = host.monitor();
        pins = new WrapperPins(host);
        allocator = new Allocator(budget, tenant, commands, pins, changes);
    }

    public boolean has(Feature feature) {
        return enabled[feature.ordinal()];
    }

    /** Null unless compiling and linking may be put off. */
    public BackgroundCompiler backgroundCompiler() {
        return has(Feature.PARALLEL_COMPILE) && !hasChecks() ? host.backgroundCompiler() : null;
    }

    public boolean hasTimers() {
        return has(Feature.TIMER_QUERY) || has(Feature.TIMER_QUERY_2);
    }

    /** For what WebGL 2 took over from an extension of WebGL 1. */
    public boolean hasPromoted(Feature feature) {
        return webgl2 || has(feature);
    }

    public void enable(Feature feature) {
        enabled[feature.ordinal()] = true;
        if (feature.language != null) {
            environment = environment.with(feature.language);
        }
        // Formats may have become renderable or filterable.
        changes.imagesChanged();
    }

    /** What shaders are compiled for now. */
    public Environment environment() {
        return environment;
    }

    public boolean hasChecks() {
        return monitor != null;
    }

    /** For a context that has checks. Submits the commands so far, so that the monitor hears of things in their order. */
    public Monitor monitor() {
        commands.flush();
        return monitor;
    }

    /** To be called just before the command of a draw, clear or blit of the page's. */
    public void announceWrite() {
        if (monitor != null) {
            monitor().pageWrites();
        }
    }

    public boolean hasEnded() {
        return ended;
    }

    /** Gives up the memory, the unsent commands and the wrappers. */
    public void end() {
        ended = true;
        allocator.leaveBudget();
        commands.discard();
        pins.unpinAll();
    }
}
