package org.flockwright.exporter.unity;

import java.util.Optional;
import org.flockwright.render.Point3;
import org.flockwright.runtime.scene.Bounds;
import org.flockwright.runtime.scene.Marker;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.runtime.scene.World;

/** A Unity scene that plays the live prefab, with a camera, a light, and a player to walk if there is a marker. */
final class Preview {
    private static final String CAPSULE = "{fileID: 10208, guid: 0000000000000000e000000000000000, type: 0}";

    /** How far the camera looks down, in degrees: at the whole world, and over the player's shoulder. */
    private static final double OVERVIEW_PITCH = 50;

    private static final double CHASE_PITCH = 28;
    private static final float CHASE_DISTANCE = 20;

    private Preview() {}

    static String of(Scene scene, SceneAssets own) {
        GameObject eyes =
                playerOf(scene).map(marker -> player(marker, scene.world())).orElseGet(() -> overview(scene.world()));
        return Yaml.HEADER
                + Yaml.object(104, "RenderSettings", 2, """
            serializedVersion: 9
            m_Fog: 0
            m_AmbientSkyColor: {r: 0.45, g: 0.47, b: 0.52, a: 1}
            m_AmbientIntensity: 1
            m_AmbientMode: 3
            m_SkyboxMaterial: {fileID: 0}
            """)
                + Prefabs.instance(5, own)
                + light().yaml()
                + eyes.yaml();
    }

    /** The marker that is called Player, or else the first. */
    private static Optional<Marker> playerOf(Scene scene) {
        return scene.markers().stream()
                .filter(marker -> marker.name().equalsIgnoreCase("player"))
                .findFirst()
                .or(() -> scene.markers().stream().findFirst());
    }

    private static GameObject light() {
        return new GameObject(1, "Sun").turned(50, 30).with(108, "Light", """
            m_Enabled: 1
            serializedVersion: 8
            m_Type: 1
            m_Color: {r: 1, g: 0.97, b: 0.9, a: 1}
            m_Intensity: 0.7
            m_Shadows:
              m_Type: 2
              m_Resolution: -1
              m_CustomResolution: -1
              m_Strength: 1
              m_Bias: 0.05
              m_NormalBias: 0.4
              m_NearPlane: 0.2
            m_Lightmapping: 4
            """);
    }

    private static GameObject player(Marker marker, World world) {
        GameObject body = new GameObject(4, "Body")
                .at(Yaml.vector(0, 0.85f, 0))
                .scaled(Yaml.vector(0.6f, 0.85f, 0.6f))
                .withMesh(CAPSULE, UnityPackage.playerMaterial());
        // The camera aims above the player's head, where the fliers are.
        GameObject camera = camera(new Point3(0, 4, 0), CHASE_PITCH, CHASE_DISTANCE, world);
        return new GameObject(3, marker.name())
                .at(Yaml.mirrored(marker.x(), marker.y(), marker.z()))
                .withScript("FlockMarker", "marker: " + Yaml.text(marker.name()) + "\nflocks: {fileID: 0}")
                .withScript("PreviewWalker", "speed: 5")
                .withChild(body)
                .withChild(camera);
    }

    private static GameObject overview(World world) {
        Bounds bounds = world.bounds();
        Point3 middle = new Point3(bounds.minX() + bounds.width() / 2, 0, bounds.minZ() + bounds.depth() / 2);
        return camera(middle, OVERVIEW_PITCH, 0.9 * spanOf(world), world);
    }

    private static double spanOf(World world) {
        return new Point3(world.bounds().width(), world.height(), world.bounds().depth()).length();
    }

    /** It looks at a point, which is in the scene's axes, from the side that is at the bottom of the plan. */
    private static GameObject camera(Point3 target, double pitch, double distance, World world) {
        double angle = StrictMath.toRadians(pitch);
        Point3 eye = target.plus(new Point3(0, StrictMath.sin(angle), StrictMath.cos(angle)).times(distance));
        return new GameObject(2, "Main Camera")
                .tagged("MainCamera")
                .at(Yaml.mirrored((float) eye.x(), (float) eye.y(), (float) eye.z()))
                .turned(pitch, 0)
                .with(20, "Camera", """
                m_Enabled: 1
                serializedVersion: 2
                m_ClearFlags: 2
                m_BackGroundColor: {r: 0.72, g: 0.81, b: 0.9, a: 1}
                near clip plane: 0.3
                far clip plane: %s
                field of view: 60
                orthographic: 0
                m_Depth: -1
                m_CullingMask:
                  serializedVersion: 2
                  m_Bits: 4294967295
                """.formatted(Yaml.number((float) Math.ceil(2 * spanOf(world) + distance))));
    }
}
