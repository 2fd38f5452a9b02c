package org.flockwright.render;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flockwright.navigation.Footprints;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Obstacle;
import org.flockwright.runtime.scene.Polyline;

/** The obstacles of a scene as prisms, and a coarse map of their heights for shadows to fall on. */
final class Terrain {
    /** A polygon whose inside is to the right of its rings, raised to a height. */
    record Prism(String id, List<Polyline> rings, Bounds bounds, float height) {}

    private static final int MAP_SIDE = 1024;

    private final Bounds bounds;
    private final List<Obstacle> obstacles;
    private final Map<Obstacle, List<Prism>> prismsOfObstacle = new HashMap<>();
    private final List<Prism> prisms = new ArrayList<>();
    private Picture heightMap;

    /** Takes over from an earlier terrain, or null, what has not changed. */
    Terrain(Stage stage, Terrain earlier) {
        bounds = stage.world().bounds();
        obstacles = stage.obstacles();
        for (Obstacle obstacle : stage.obstacles()) {
            List<Prism> own = earlier == null ? null : earlier.prismsOfObstacle.get(obstacle);
            if (own == null) {
                own = Footprints.solid(obstacle.shape()).stream()
                        .map(polygon -> new Prism(obstacle.id(), polygon.rings(), polygon.bounds(), obstacle.height()))
                        .toList();
            }
            prismsOfObstacle.put(obstacle, own);
            prisms.addAll(own);
        }
        prisms.sort(Comparator.comparingDouble(Prism::height));
    }

    boolean isOf(Stage stage) {
        return bounds.equals(stage.world().bounds()) && obstacles.equals(stage.obstacles());
    }

    /** From the lowest to the tallest. */
    List<Prism> prisms() {
        return prisms;
    }

    float heightAt(double x, double z) {
        if (prisms.isEmpty() || !bounds.contains((float) x, (float) z)) {
            return 0;
        }
        if (heightMap == null) {
            heightMap = drawHeightMap();
        }
        return heightMap
                .nearness[Math.min(MAP_SIDE - 1, (int) mapY(z)) * MAP_SIDE + Math.min(MAP_SIDE - 1, (int) mapX(x))];
    }

    private Picture drawHeightMap() {
        Picture map = new Picture(MAP_SIDE, MAP_SIDE, BufferedImage.TYPE_INT_RGB);
        PolygonFiller filler = new PolygonFiller(map);
        for (Prism prism : prisms) {
            for (Polyline ring : prism.rings()) {
                for (int point = 0; point < ring.size(); point++) {
                    filler.lineTo(mapX(ring.x(point)), mapY(ring.z(point)));
                }
                filler.closeRing();
            }
            filler.fill(0, prism.height(), 0, 0);
        }
        return map;
    }

    private double mapX(double x) {
        return (x - bounds.minX()) / bounds.width() * MAP_SIDE;
    }

    private double mapY(double z) {
        return (z - bounds.minZ()) / bounds.depth() * MAP_SIDE;
    }
}
