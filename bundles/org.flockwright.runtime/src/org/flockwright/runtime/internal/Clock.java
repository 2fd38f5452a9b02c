package org.flockwright.runtime.internal;

/** Counts steps and seconds. Seconds are multiplied out from the last change of the time step, so they do not drift. */
public record Clock(long steps, double timeStep, long stepsAtChange, double timeAtChange) {
    public double time() {
        return timeAtChange + (steps - stepsAtChange) * timeStep;
    }

    public Clock next() {
        return new Clock(steps + 1, timeStep, stepsAtChange, timeAtChange);
    }

    public Clock withTimeStep(double seconds) {
        return seconds == timeStep ? this : new Clock(steps, seconds, steps, time());
    }
}
