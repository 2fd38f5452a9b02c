package org.flockwright.navigation;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flockwright.runtime.paths.Position;
import org.flockwright.runtime.scene.Floats;
import org.flockwright.runtime.scene.Ints;
import org.flockwright.runtime.scene.Roadmap;

/** Collects the nodes and links of a graph. Nodes at one place are one. */
public final class GraphSketch {
    private final Map<Position, Integer> nodes = new LinkedHashMap<>();
    private final Map<List<Integer>, Float> links = new LinkedHashMap<>();

    public int add(Position node) {
        return nodes.computeIfAbsent(new Position(node.x() + 0.0, node.z() + 0.0), unseen -> nodes.size());
    }

    public void link(Position from, Position to, float cost) {
        if (add(from) != add(to)) {
            links.put(List.of(add(from), add(to)), cost);
        }
    }

    public Roadmap.Graph finish() {
        float[] costs = new float[links.size()];
        Iterator<Float> values = links.values().iterator();
        for (int link = 0; link < costs.length; link++) {
            costs[link] = values.next();
        }
        return new Roadmap.Graph(
                Position.lineOf(List.copyOf(nodes.keySet())),
                new Ints(links.keySet().stream()
                        .flatMap(List::stream)
                        .mapToInt(Integer::intValue)
                        .toArray()),
                new Floats(costs));
    }
}
