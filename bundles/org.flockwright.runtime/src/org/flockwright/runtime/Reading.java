package org.flockwright.runtime;

import java.util.Map;
import org.flockwright.runtime.scene.Machine;
import org.flockwright.runtime.scene.Term;

/**
 * What an agent's state machine sees as it is about to decide.
 *
 * @param time the seconds in the state so far
 * @param variables by their ids
 * @param terms the value of every term of the machine
 */
public record Reading(Machine.State state, double time, Map<String, Float> variables, Map<Term, Float> terms) {}
