package org.flockwright.ui.play;

import java.util.Optional;
import org.flockwright.runtime.Frame;

/**
 * What a {@link Player} last published.
 *
 * @param frame empty until a scene has been loaded
 * @param speed simulated seconds for each real one, as asked for
 * @param stepMillis the recent cost of a step
 * @param failure why the simulation stopped, if it did
 */
public record Status(
        Optional<Frame> frame, boolean playing, double speed, double stepMillis, Optional<String> failure) {}
