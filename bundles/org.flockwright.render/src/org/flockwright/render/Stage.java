package org.flockwright.render;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;
import org.flockwright.runtime.scene.Zone;

/**
 * All that is drawn but the agents and the heat map.
 *
 * @param fields those whose flow is shown, as the options say
 * @param selected the ids of what to highlight
 */
public record Stage(
        World world,
        List<Obstacle> obstacles,
        List<Zone> zones,
        List<Marker> markers,
        List<Arrow> lines,
        List<Tracing> tracings,
        List<Field> fields,
        Set<String> selected,
        Set<Option> options,
        Optional<Background> background) {
    /** What can be switched on. */
    public enum Option {
        GRID,
        ARROWS,
        STREAMLINES,
        /** Agents take the colours of their states. */
        STATES,
        /** The members of a group take the colours of their modes. */
        MODES
    }

    /** A control line. */
    public record Arrow(String id, Polyline points, Floats heights, float strength) {}

    /** A picture that is stretched over the world. */
    public record Background(GroundImage image, float opacity) {}

    /** A scene as a game has it, with its flow and its paths shown. */
    public static Stage of(Frame frame) {
        Scene scene = frame.scene();
        return new Stage(
                scene.world(),
                scene.obstacles(),
                scene.zones(),
                scene.markers(),
                List.of(),
                frame.groups().stream().map(Tracing::pathOf).toList(),
                scene.fields(),
                Set.of(),
                Set.of(Option.GRID, Option.STREAMLINES),
                Optional.empty());
    }
}
