package org.flockwright.ui.fsm.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.flockwright.model.Node;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Machines;

/** Arranges a machine in layers with ELK, leaving room for its labels. */
public final class AutoLayout {
    private static final double BOX_GAP = 36;
    private static final double LAYER_GAP = 26;
    private static final double LOOP_ROOM = 40;

    /** A label this near to the straight line between its boxes needs no bend. */
    private static final double STRAIGHT = 12;

    static {
        // ELK finds its algorithms through Java's service loader, which does not see across bundles.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final Map<Node, ElkNode> nodes = new LinkedHashMap<>();
    private final Map<Transition, ElkEdge> edges = new LinkedHashMap<>();

    private AutoLayout(StateMachine machine, Ruler ruler, Direction direction) {
        graph.setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID);
        graph.setProperty(CoreOptions.DIRECTION, direction);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);

        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, BOX_GAP);
        graph.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, BOX_GAP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, LAYER_GAP);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, LAYER_GAP);
        graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, LOOP_ROOM);
        Set<Transition> transitions = Arrangement.storedIn(machine).bends().keySet();
        List<Node> order = outwardFromTheStart(machine, transitions);
        order.forEach(node -> {
            Rectangle2D size = Box.of(node, ruler).bounds();
            nodes.put(node, ElkGraphUtil.createNode(graph));
            nodes.get(node).setDimensions(size.getWidth(), size.getHeight());
        });
        for (Transition transition : transitions) {
            List<ElkNode> ends = endsOf(transition).stream()
                    .sorted(Comparator.comparing(order::indexOf))
                    .map(nodes::get)
                    .toList();
            ElkEdge edge = ElkGraphUtil.createSimpleEdge(ends.get(0), ends.get(1));
            Tag tag = Tag.of(transition, ruler);
            ElkLabel label = ElkGraphUtil.createLabel(tag.priority(), edge);
            label.setDimensions(tag.width(), tag.height());
            label.setProperty(CoreOptions.EDGE_LABELS_INLINE, true);
            edges.put(transition, edge);
        }
        new RecursiveGraphLayoutEngine().layout(graph, new BasicProgressMonitor());
    }

    /** Lays out across or down, whichever shows larger in a view of the given width over height. */
    public static Arrangement of(StateMachine machine, Ruler ruler, double aspect) {
        return Stream.of(Direction.RIGHT, Direction.DOWN)
                .map(direction -> new AutoLayout(machine, ruler, direction))
                .min(Comparator.comparingDouble(
                        layout -> Math.max(layout.graph.getWidth() / aspect, layout.graph.getHeight())))
                .orElseThrow()
                .arrangement();
    }

    private static List<Node> endsOf(Transition transition) {
        return List.of(Machines.sourceOf(transition), transition.getTo());
    }

    /** Layers go by this order, whichever way arrows point. That folds a ring of states, which would otherwise be one long row. */
    private static List<Node> outwardFromTheStart(StateMachine machine, Set<Transition> transitions) {
        Set<Node> order = new LinkedHashSet<>();
        Stream.concat(Machines.startOf(machine).stream(), machine.getNodes().stream())
                .forEach(root -> {
                    Deque<Node> open = new ArrayDeque<>(List.of(root));
                    while (!open.isEmpty()) {
                        Node node = open.remove();
                        if (order.add(node)) {
                            transitions.stream()
                                    .map(AutoLayout::endsOf)
                                    .filter(ends -> ends.contains(node))
                                    .forEach(open::addAll);
                        }
                    }
                });
        return List.copyOf(order);
    }

    private Arrangement arrangement() {
        Arrangement result = new Arrangement(new LinkedHashMap<>(), new LinkedHashMap<>());
        nodes.forEach((node, placed) ->
                result.corners().put(node, new Place(Math.round(placed.getX()), Math.round(placed.getY()))));
        edges.forEach((transition, edge) -> {
            List<Place> bends = new ArrayList<>(edge.isSelfloop() ? List.of() : bendsOf(edge));
            if (edge.getTargets().get(0) != nodes.get(transition.getTo())) {
                Collections.reverse(bends);
            }
            result.bends().put(transition, bends);
        });
        return result;
    }

    /** An arrow to the next layer bends once, at its label. A longer one keeps ELK's way past the boxes between. */
    private static List<Place> bendsOf(ElkEdge edge) {
        ElkEdgeSection line = edge.getSections().get(0);
        ElkLabel label = edge.getLabels().get(0);
        Place middle = new Place(label.getX() + label.getWidth() / 2, label.getY() + label.getHeight() / 2);
        List<Place> points = new ArrayList<>(List.of(new Place(line.getStartX(), line.getStartY())));
        line.getBendPoints().forEach(bend -> points.add(new Place(bend.getX(), bend.getY())));
        points.add(new Place(line.getEndX(), line.getEndY()));
        List<Place> bends = new ArrayList<>();
        for (int index = 1; index < points.size() - 1; index++) {
            Place before = bends.isEmpty() ? points.get(0) : bends.get(bends.size() - 1);
            Place after = points.get(index + 1);
            Place bend = points.get(index);
            if (Line2D.ptSegDist(before.x(), before.y(), after.x(), after.y(), bend.x(), bend.y()) > STRAIGHT / 4) {
                bends.add(bend);
            }
        }
        return bends.isEmpty() ? List.of(middle) : bends;
    }
}
