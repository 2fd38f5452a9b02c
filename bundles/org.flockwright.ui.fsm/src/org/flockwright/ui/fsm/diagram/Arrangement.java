package org.flockwright.ui.fsm.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flockwright.model.Node;
import org.flockwright.model.StateMachine;
import org.flockwright.model.Transition;
import org.flockwright.model.edit.Machines;

/** Where the boxes of a machine are, and the bends of its arrows. It has only the transitions that lead somewhere. */
public record Arrangement(Map<Node, Place> corners, Map<Transition, List<Place>> bends) {
    public static Arrangement storedIn(StateMachine machine) {
        Arrangement stored = new Arrangement(new LinkedHashMap<>(), new LinkedHashMap<>());
        machine.getNodes().forEach(node -> stored.corners.put(node, new Place(node.getX(), node.getY())));
        Machines.transitionsOf(machine).stream()
                .filter(transition -> stored.corners.containsKey(transition.getTo()))
                .forEach(transition -> stored.bends.put(transition, Place.bendsOf(transition)));
        return stored;
    }

    /** As in a file that was written by hand. */
    public boolean isMissing() {
        return corners.size() > 1 && corners.values().stream().allMatch(new Place(0, 0)::equals);
    }

    /** Run it inside an edit. */
    public void store() {
        corners.forEach((node, corner) -> {
            node.setX((int) Math.round(corner.x()));
            node.setY((int) Math.round(corner.y()));
        });
        bends.forEach(Place::setBends);
    }
}
