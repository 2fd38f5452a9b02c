package org.flockwright.render;

import java.util.List;
import java.util.Optional;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.Group;
import org.flockwright.runtime.Spot;

/** All that decides a picture. */
public record Sight(
        Stage stage,
        List<FlockFrame> flocks,
        List<Spot> spots,
        List<Group> groups,
        Optional<GroundImage> heatMap,
        Camera camera,
        Viewport viewport,
        Palette palette) {
    public static Sight of(Frame frame, Camera camera, Viewport viewport, Palette palette) {
        return new Sight(
                Stage.of(frame),
                frame.flocks(),
                frame.spots(),
                frame.groups(),
                Optional.empty(),
                camera,
                viewport,
                palette);
    }
}
