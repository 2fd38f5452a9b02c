package org.flockwright.conformance;

import java.util.List;
import java.util.SortedMap;

/** What a runtime made of a case: samples by their steps, and the changes of state in order. */
public record Run(SortedMap<Integer, Sample> samples, List<Run.Change> changes) {
    /** The flock and the new state go by their places. The agent is -1 for a flock that shares one machine. */
    public record Change(int step, int flock, int agent, int state) {}
}
