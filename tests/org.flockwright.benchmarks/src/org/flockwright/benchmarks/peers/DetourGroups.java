package org.flockwright.benchmarks.peers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flockwright.runtime.FlockFrame;
import org.flockwright.runtime.Frame;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Polyline;
import org.flockwright.runtime.scene.Scene;
import org.recast4j.detour.FindNearestPolyResult;
import org.recast4j.detour.NavMesh;
import org.recast4j.detour.NavMeshBuilder;
import org.recast4j.detour.NavMeshDataCreateParams;
import org.recast4j.detour.NavMeshQuery;
import org.recast4j.detour.crowd.Crowd;
import org.recast4j.detour.crowd.CrowdAgentParams;
import org.recast4j.detour.crowd.CrowdConfig;
import org.recast4j.detour.crowd.ObstacleAvoidanceQuery.ObstacleAvoidanceParams;
import org.recast4j.recast.AreaModification;
import org.recast4j.recast.PolyMesh;
import org.recast4j.recast.RecastBuilder;
import org.recast4j.recast.RecastBuilderConfig;
import org.recast4j.recast.RecastConfig;
import org.recast4j.recast.RecastConstants;
import org.recast4j.recast.geom.SimpleInputGeomProvider;

/** The groups of one of our scenes in recast4j's DetourCrowd, with its quickest preset for avoidance. */
public final class DetourGroups implements Runnable {
    private static final float VOXEL = 0.15f;
    private static final float HEIGHT = 2;
    private static final int CORNERS_PER_POLYGON = 6;

    private final Crowd crowd;
    private final float timeStep;

    /** Takes the rows of the Moving AI map that the scene was imported from, and our agents as they start. Each flock has the route at its own place in the scene. */
    public DetourGroups(List<String> rows, Frame start) {
        Scene scene = start.scene();
        Flock model = scene.flocks().get(0);
        timeStep = (float) scene.world().timeStep();
        NavMesh mesh = meshOf(rows, model.radius());
        crowd = new Crowd(new CrowdConfig(model.radius()), mesh);
        ObstacleAvoidanceParams quickest = new ObstacleAvoidanceParams();
        quickest.velBias = 0.5f;
        quickest.adaptiveDivs = 5;
        quickest.adaptiveRings = 2;
        quickest.adaptiveDepth = 1;
        crowd.setObstacleAvoidanceParams(0, quickest);
        NavMeshQuery query = new NavMeshQuery(mesh);
        for (FlockFrame group : start.flocks()) {
            Polyline stops = scene.routes().get(start.flocks().indexOf(group)).stops();
            FindNearestPolyResult goal = query.findNearestPoly(
                            new float[] {stops.x(1), 0, stops.z(1)}, crowd.getQueryExtents(), crowd.getFilter(0))
                    .result;
            for (int agent = 0; agent < group.count(); agent++) {
                crowd.requestMoveTarget(
                        crowd.addAgent(new float[] {group.x(agent), 0, group.z(agent)}, settingsOf(model)),
                        goal.getNearestRef(),
                        goal.getNearestPos());
            }
        }
    }

    private static CrowdAgentParams settingsOf(Flock flock) {
        CrowdAgentParams settings = new CrowdAgentParams();
        settings.radius = flock.radius();
        settings.height = HEIGHT;
        settings.maxAcceleration = flock.movement().maxForce();
        settings.maxSpeed = flock.movement().speed();
        settings.collisionQueryRange = flock.senses().perceptionRange();
        settings.pathOptimizationRange = 30 * flock.radius();
        settings.separationWeight = 2;
        settings.updateFlags = CrowdAgentParams.DT_CROWD_ANTICIPATE_TURNS
                | CrowdAgentParams.DT_CROWD_OBSTACLE_AVOIDANCE
                | CrowdAgentParams.DT_CROWD_SEPARATION;
        return settings;
    }

    private static NavMesh meshOf(List<String> rows, float radius) {
        SimpleInputGeomProvider ground = groundOf(rows);
        RecastConfig config = new RecastConfig(
                RecastConstants.PartitionType.WATERSHED,
                VOXEL,
                0.2f,
                HEIGHT,
                radius,
                0.4f,
                45,
                8,
                20,
                12,
                1.3f,
                CORNERS_PER_POLYGON,
                6,
                1,
                new AreaModification(1));
        PolyMesh polygons = new RecastBuilder()
                .build(ground, new RecastBuilderConfig(config, new float[] {0, -1, 0}, new float[] {
                    rows.get(0).length(), HEIGHT, rows.size()
                }))
                .getMesh();
        Arrays.fill(polygons.flags, 1);
        NavMeshDataCreateParams data = new NavMeshDataCreateParams();
        data.verts = polygons.verts;
        data.vertCount = polygons.nverts;
        data.polys = polygons.polys;
        data.polyAreas = polygons.areas;
        data.polyFlags = polygons.flags;
        data.polyCount = polygons.npolys;
        data.nvp = polygons.nvp;
        data.walkableHeight = HEIGHT;
        data.walkableRadius = radius;
        data.walkableClimb = 0.4f;
        data.bmin = polygons.bmin;
        data.bmax = polygons.bmax;
        data.cs = config.cs;
        data.ch = config.ch;
        data.buildBvTree = true;
        return new NavMesh(NavMeshBuilder.createNavMeshData(data), CORNERS_PER_POLYGON, 0);
    }

    /** Two triangles for each free cell. */
    private static SimpleInputGeomProvider groundOf(List<String> rows) {
        List<Float> corners = new ArrayList<>();
        List<Integer> triangles = new ArrayList<>();
        for (float z = 0; z < rows.size(); z++) {
            for (float x = 0; x < rows.get((int) z).length(); x++) {
                if (rows.get((int) z).charAt((int) x) == '.') {
                    int first = corners.size() / 3;
                    corners.addAll(List.of(x, 0f, z, x, 0f, z + 1, x + 1, 0f, z + 1, x + 1, 0f, z));
                    triangles.addAll(List.of(first, first + 1, first + 2, first, first + 2, first + 3));
                }
            }
        }
        return new SimpleInputGeomProvider(corners, triangles);
    }

    public double meanSpeed() {
        return crowd.getActiveAgents().stream()
                .mapToDouble(agent -> Math.hypot(agent.vel[0], agent.vel[2]))
                .average()
                .orElse(0);
    }

    @Override
    public void run() {
        crowd.update(timeStep, null);
    }
}
