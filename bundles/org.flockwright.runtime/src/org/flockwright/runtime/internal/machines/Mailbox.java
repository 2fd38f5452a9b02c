package org.flockwright.runtime.internal.machines;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.flockwright.runtime.internal.Clock;
import org.flockwright.runtime.internal.Surroundings;
import org.flockwright.runtime.internal.agents.Agents;
import org.flockwright.runtime.internal.agents.Batch;
import org.flockwright.runtime.internal.neighbors.CellGrid;
import org.flockwright.runtime.internal.neighbors.Vicinity;
import org.flockwright.runtime.internal.steering.Sighting;
import org.flockwright.runtime.scene.Action;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;

/** The messages that the agents of a flock get and send in one step. Each is a bit, so that none takes memory. */
final class Mailbox {
    private final Flock flock;
    private final boolean shared;
    private final List<String> messages;
    private final Action.Send[] sends;
    private final Sighting[] nearest;
    private final Agents agents;
    private final Vicinity vicinity;
    private final Batch sender = new Batch();
    private final long[] heard;
    private final long[] sent;
    private final IntConsumer hearDelivery = this::hearDelivery;
    private long heardByAll;
    private long delivering;
    private int deaf;

    Mailbox(Flock flock, Machine machine, Surroundings surroundings) {
        this.flock = flock;
        shared = machine.scope() == Machine.Scope.FLOCK;
        messages = machine.messages();
        sends = machine.sends().toArray(Action.Send[]::new);
        nearest = Stream.of(sends)
                .map(send -> send.to() == Action.Recipients.NEAREST
                        ? Sighting.of(send.flock().orElse(flock.id()), flock, surroundings)
                        : null)
                .toArray(Sighting[]::new);
        CellGrid grid = surroundings.grids().get(flock.id());
        agents = grid.sorted();
        vicinity = new Vicinity(grid);
        heard = new long[messages.isEmpty() || shared ? 0 : flock.count()];
        sent = new long[sends.length == 0 ? 0 : flock.count()];
    }

    /** It is 0 for a message that no transition waits for. */
    long bitOf(String message) {
        int index = messages.indexOf(message);
        return index < 0 ? 0 : 1L << index;
    }

    long heardBy(int agent) {
        return heard.length == 0 ? heardByAll : heardByAll | heard[agent];
    }

    void send(int agent, int send) {
        if (!shared || agent == Machine.CAPTAIN) {
            sent[agent] |= 1L << send;
        }
    }

    void receive(Letter letter) {
        delivering = letter.flock == null || letter.flock.equals(flock.id()) ? bitOf(letter.message) : 0;
        deaf = flock.id().equals(letter.senderFlock) ? letter.sender : Letter.NOBODY;
        if (delivering == 0) {
            return;
        }
        if (letter.radius >= 0) {
            vicinity.visit(letter.x, letter.y, letter.z, letter.radius, hearDelivery);
        } else if (letter.agent == Letter.NOBODY) {
            heardByAll |= delivering;
        } else if (letter.agent < flock.count()) {
            hearDelivery(letter.agent);
        }
    }

    private void hearDelivery(int agent) {
        if (agent != deaf && shared) {
            heardByAll |= delivering;
        } else if (agent != deaf) {
            heard[agent] |= delivering;
        }
    }

    /** Forgets what was heard in this step, and posts what was sent. */
    void empty(Post post, Clock clock) {
        heardByAll = 0;
        Arrays.fill(heard, 0);
        for (int slot = 0; slot < sent.length; slot++) {
            int agent = agents.number[slot];
            for (; sent[agent] != 0; sent[agent] &= sent[agent] - 1) {
                post(Long.numberOfTrailingZeros(sent[agent]), slot, post, clock);
            }
        }
    }

    private void post(int index, int slot, Post post, Clock clock) {
        Action.Send send = sends[index];
        double due = clock.time() + send.delay();
        String addressed = send.flock().orElse(flock.id());
        switch (send.to()) {
            case SELF -> post.write(send.message(), due).toAgent(flock.id(), agents.number[slot]);
            case FLOCK -> post.write(send.message(), due).toAgent(addressed, Letter.NOBODY);
            case NEAREST -> {
                sender.load(agents, slot, slot + 1, clock.steps(), clock.time());
                if (nearest[index].find(sender, 0)) {
                    post.write(send.message(), due).toAgent(addressed, nearest[index].agent());
                }
            }
            case RADIUS ->
                post.write(send.message(), due)
                        .toAllWithin(
                                send.flock().orElse(null),
                                agents.position.x[slot],
                                agents.position.y[slot],
                                agents.position.z[slot],
                                send.radius())
                        .sparing(flock.id(), agents.number[slot]);
        }
    }
}
