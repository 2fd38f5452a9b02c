package org.flockwright.runtime;

import java.util.Optional;
import java.util.OptionalInt;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Machine;

/**
 * An agent, or a whole flock, has gone from one state to another.
 *
 * @param agent its number; empty if the flock shares one machine
 * @param transition empty if the state was forced
 */
public record StateChange(
        Flock flock,
        OptionalInt agent,
        Machine.State from,
        Machine.State to,
        Optional<Machine.Transition> transition) {}
