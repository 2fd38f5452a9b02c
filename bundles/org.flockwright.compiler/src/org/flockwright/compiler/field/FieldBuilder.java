package org.flockwright.compiler.field;

import java.util.List;
import org.flockwright.compiler.Memo;
import org.flockwright.model.Repulsion;
import org.flockwright.runtime.scene.Field;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Shape;
import org.flockwright.runtime.scene.World;

/** Builds the grids of fields: first the flow from the control lines, and then the obstacles' part. */
public final class FieldBuilder {
    private record Order(FieldPlan plan, Lattice lattice, List<Obstacle> obstacles) {}

    private record Surroundings(
            Lattice lattice, float clearance, List<Barrier> barriers, List<Barrier.Pocket> closed) {}

    private final Memo<Order, Field> fields = new Memo<>();
    private final Memo<List<Shape>, List<Barrier>> barriers = new Memo<>();
    private final Memo<Surroundings, Deflection> deflections = new Memo<>();

    public List<Field> build(List<FieldPlan> plans, World world, List<Obstacle> obstacles) {
        fields.nextRound();
        barriers.nextRound();
        deflections.nextRound();
        return plans.stream()
                .map(plan -> fields.get(new Order(plan, Lattice.of(plan, world), obstacles), this::build))
                .toList();
    }

    private Field build(Order order) {
        FieldPlan plan = order.plan();
        Lattice lattice = order.lattice();
        float[] flow = switch (plan.kernel()) {
            case STROKE -> StrokeKernel.flow(plan, lattice);
            case PUBLISHED -> PublishedKernel.flow(plan, lattice);
        };
        for (int layer = 0; layer < lattice.layers() && plan.repulsion() != Repulsion.NONE; layer++) {
            float underside = Math.max(0, lattice.y(layer) - lattice.cellSize() / 2);
            List<Shape> shapes = order.obstacles().stream()
                    .filter(obstacle -> obstacle.height() > underside)
                    .map(Obstacle::shape)
                    .toList();
            int start = 3 * layer * lattice.cellsInLayer();
            if (plan.repulsion() == Repulsion.CIRCLE) {
                shapes.forEach(shape -> CircleRepulsion.add(shape, plan.circleScale(), lattice, flow, start));
            } else if (!shapes.isEmpty()) {
                deflection(plan, lattice, shapes).bend(flow, start);
            }
        }
        return new Field(
                plan.id(),
                plan.name(),
                lattice.minX(),
                lattice.minZ(),
                lattice.cellSize(),
                lattice.columns(),
                lattice.rows(),
                lattice.layers(),
                new Floats(flow));
    }

    private Deflection deflection(FieldPlan plan, Lattice lattice, List<Shape> shapes) {
        List<Barrier> inTheWay = Barrier.clusters(shapes).stream()
                .flatMap(cluster -> barriers.get(cluster, Barrier::of).stream())
                .toList();
        // A dent in an obstacle would trap the flow, so it is closed, unless the designer has drawn a line into it.
        List<Barrier.Pocket> closed = inTheWay.stream()
                .flatMap(barrier -> barrier.pockets().stream())
                .filter(pocket -> plan.lines().stream().noneMatch(line -> pocket.holdsAPointOf(line.points())))
                .toList();
        return deflections.get(
                new Surroundings(lattice, plan.clearance(), inTheWay, closed),
                unseen -> new Deflection(lattice, plan.clearance(), inTheWay, closed));
    }
}
