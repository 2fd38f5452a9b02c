package org.flockwright.navigation;

/** Hears how a long build is going. */
@FunctionalInterface
public interface Stages {
    Stages UNWATCHED = (stage, share) -> {};

    /**
     * Tells what is being done, and the share of the whole that is done.
     *
     * @throws java.util.concurrent.CancellationException to end the build
     */
    void reach(String stage, double share);
}
