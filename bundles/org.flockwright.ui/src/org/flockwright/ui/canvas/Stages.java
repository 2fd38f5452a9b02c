package org.flockwright.ui.canvas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flockwright.compiler.Blueprint;
import org.flockwright.compiler.field.FieldPlan;
import org.flockwright.model.Element;
import org.flockwright.model.edit.Placement;
import org.flockwright.render.Stage;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Zone;
import org.flockwright.ui.document.SceneDocument;
import org.flockwright.ui.document.ViewOption;

/** Works out what of a document a canvas draws behind the agents. */
final class Stages {
    private static final Map<ViewOption, Stage.Option> OPTIONS = Map.of(
            ViewOption.GRID,
            Stage.Option.GRID,
            ViewOption.MODES,
            Stage.Option.MODES,
            ViewOption.STATES,
            Stage.Option.STATES,
            ViewOption.ARROWS,
            Stage.Option.ARROWS,
            ViewOption.STREAMLINES,
            Stage.Option.STREAMLINES);

    private Stages() {}

    static Stage of(SceneDocument document, Blueprint blueprint, List<Field> fields) {
        Set<String> hidden = document.hidden();
        Set<String> selected = Stream.concat(
                        document.selection().elements().stream(),
                        Placement.standingFor(document.selection().elements()).stream()
                                .map(Placement::element))
                .map(Element::getId)
                .collect(Collectors.toSet());
        List<FieldPlan> plans = shown(blueprint.fields(), FieldPlan::id, hidden);
        List<Stage.Arrow> lines = plans.stream()
                .flatMap(plan -> shown(plan.lines(), FieldPlan.Line::id, hidden).stream())
                .map(line -> new Stage.Arrow(line.id(), line.points(), line.heights(), line.strength()))
                .toList();
        // The flows of several fields would be a tangle, so only that of the one being worked on is shown.
        Optional<String> fieldId = plans.stream()
                .filter(plan -> selected.contains(plan.id())
                        || plan.lines().stream().map(FieldPlan.Line::id).anyMatch(selected::contains))
                .findFirst()
                .or(() -> plans.stream().findFirst())
                .map(FieldPlan::id);
        return new Stage(
                blueprint.world(),
                shown(blueprint.obstacles(), Obstacle::id, hidden),
                shown(blueprint.zones(), Zone::id, hidden),
                shown(blueprint.markers(), Marker::id, hidden),
                lines,
                document.tracings(),
                fields.stream()
                        .filter(field -> fieldId.equals(Optional.of(field.id())))
                        .toList(),
                selected,
                OPTIONS.keySet().stream()
                        .filter(document.options()::isOn)
                        .map(OPTIONS::get)
                        .collect(Collectors.toSet()),
                document.background()
                        .image()
                        .map(image -> new Stage.Background(
                                image, (float) document.model().getWorld().getBackgroundOpacity())));
    }

    static <T> List<T> shown(List<T> all, Function<T, String> id, Set<String> hidden) {
        return hidden.isEmpty()
                ? all
                : all.stream().filter(item -> !hidden.contains(id.apply(item))).toList();
    }
}
