package org.flockwright.conformance;

import org.flockwright.runtime.Audience;
import org.flockwright.runtime.Machines;
import org.flockwright.runtime.Simulation;

/**
 * Something that the game does just before a step, counted from 1.
 *
 * @param call {@code moveMarker} (subject, x y z), {@code sendToFlock} (flock, subject, delay), {@code sendToAgent} (flock,
 *     subject, delay agent), {@code sendWithin} (subject, delay x y z radius), {@code force} (flock, subject), {@code forceAgent}
 *     (flock, subject, agent) or {@code setVariable} (flock, subject, agent value)
 */
public record Cue(int step, String call, String flock, String subject, float... numbers) {
    void applyTo(Simulation simulation) {
        Machines machines = simulation.machines();
        switch (call) {
            case "moveMarker" -> simulation.moveMarker(subject, numbers[0], numbers[1], numbers[2]);
            case "sendToFlock" -> machines.send(subject, new Audience.WholeFlock(flock), numbers[0]);
            case "sendToAgent" -> machines.send(subject, new Audience.Agent(flock, (int) numbers[1]), numbers[0]);
            case "sendWithin" ->
                machines.send(subject, new Audience.Within(numbers[1], numbers[2], numbers[3], numbers[4]), numbers[0]);
            case "force" -> machines.force(flock, subject);
            case "forceAgent" -> machines.force(flock, (int) numbers[0], subject);
            case "setVariable" -> machines.setVariable(flock, (int) numbers[0], subject, numbers[1]);
            default -> throw new IllegalArgumentException(call);
        }
    }
}
