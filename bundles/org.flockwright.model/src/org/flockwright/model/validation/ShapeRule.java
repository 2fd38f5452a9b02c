package org.flockwright.model.validation;

import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.flockwright.files.Decimals;
import org.flockwright.model.ControlLine;
import org.flockwright.model.ModelPackage;
import org.flockwright.model.Polygon;
import org.flockwright.model.Roadmap;
import org.flockwright.model.Route;
import org.flockwright.model.SceneModel;
import org.flockwright.model.Transition;
import org.flockwright.model.Wall;
import org.flockwright.model.value.Meta;
import org.flockwright.model.value.Points;

/** Polygons, walls and control lines have enough points, and the points are real places. */
final class ShapeRule implements Rule {
    private final Meta.Range range = Meta.range(ModelPackage.Literals.CIRCLE__X).orElseThrow();

    @Override
    public void check(SceneModel scene, Consumer<Problem> report) {
        scene.eAllContents().forEachRemaining(object -> {
            if (object instanceof Polygon polygon) {
                checkPoints(polygon, "its outline", polygon.getOutline(), 3, report);
                for (int hole = 0; hole < polygon.getHoles().size(); hole++) {
                    checkPoints(
                            polygon, "hole " + (hole + 1), polygon.getHoles().get(hole), 3, report);
                }
            } else if (object instanceof Wall wall) {
                checkPoints(wall, "its line", wall.getPoints(), 2, report);
            } else if (object instanceof Transition transition) {
                checkPoints(transition, "its bends", transition.getBends(), 0, report);
            } else if (object instanceof Roadmap roadmap) {
                checkPoints(roadmap, "its outline", roadmap.getOutline(), 0, report);
            } else if (object instanceof Route route) {
                checkPoints(route, "it", route.getPoints(), 1, report);
            } else if (object instanceof ControlLine line) {
                checkPoints(line, "it", line.getPoints(), 2, report);
            }
        });
    }

    private void checkPoints(EObject shape, String part, Points points, int fewest, Consumer<Problem> report) {
        int size = points == null ? 0 : points.size();
        if (size < fewest) {
            report.accept(Problem.error(
                    shape, part + " has " + size + (size == 1 ? " point" : " points"), "give it at least " + fewest));
        }

        for (int point = 0; point < size; point++) {
            if (!range.contains(points.x(point)) || !range.contains(points.z(point))) {
                report.accept(Problem.error(
                        shape,
                        "point " + (point + 1) + " of " + part + " is " + new Points(points.x(point), points.z(point)),
                        "keep it within " + Decimals.format(range.most()) + " m of the origin"));
                return;
            }
        }
    }
}
