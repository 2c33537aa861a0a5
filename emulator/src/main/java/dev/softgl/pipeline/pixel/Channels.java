package dev.softgl.pipeline.pixel;

import dev.softgl.kernel.Node;
import dev.softgl.kernel.Variable;
import java.util.ArrayList;
import java.util.List;

/** Carries four channels out of a branch or a loop. One that is null at first stays null. */
public final class Channels {
    private final Node[] initial;
    private final List<Variable<Node>> variables = new ArrayList<>();

    public Channels(Node[] initial) {
        this.initial = initial;
        for (Node channel : initial) {
            variables.add(channel == null ? null : channel.builder().variable(channel));
        }
    }

    /** Each place that sets it must give a channel that the format lacks its first value, which then stays constant. */
    public void set(Node[] channels) {
        for (int channel = 0; channel < 4; channel++) {
            if (channels[channel] != initial[channel]) {
                variables.get(channel).set(channels[channel]);
            }
        }
    }

    public Node[] get() {
        Node[] channels = new Node[4];
        for (int channel = 0; channel < 4; channel++) {
            channels[channel] =
                    initial[channel] == null ? null : variables.get(channel).get();
        }
        return channels;
    }
}
