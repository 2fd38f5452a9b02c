package org.flockwright.runtime.scene;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the centre of one character can be, as triangles, and the ways that routes take through that.
 *
 * @param grid every corner lies on a multiple of this power of two, which makes the arithmetic on them exact
 * @param corners where two parts of the space only touch, each has a corner of its own
 * @param triangles three corners each, turning from +X to +Z
 * @param graph with none, routes are the shortest that there are, over the visibility graph of the corners
 */
public record Roadmap(String id, String name, float grid, Polyline corners, Ints triangles, Optional<Graph> graph) {
    /**
     * Waypoints, or a sampled Voronoi diagram.
     *
     * @param links the node that each starts at, and the one that it ends at; a two-way link is there twice
     * @param costs what a metre of each link counts for; positive
     */
    public record Graph(Polyline nodes, Ints links, Floats costs) {
        public Graph {
            Require.that(
                    links.size() == 2 * costs.size()
                            && links.stream().allMatch(node -> node >= 0 && node < nodes.size()),
                    "each link needs two of the nodes, and a cost");
            Require.that(
                    IntStream.range(0, costs.size()).allMatch(link -> costs.get(link) > 0), "costs must be above 0");
        }
    }

    public Roadmap {
        Require.positive("grid", grid);
        Require.that(
                triangles.size() % 3 == 0
                        && triangles.stream().allMatch(corner -> corner >= 0 && corner < corners.size()),
                "each triangle needs three of the corners");
    }
}
