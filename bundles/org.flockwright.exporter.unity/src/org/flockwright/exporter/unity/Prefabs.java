package org.flockwright.exporter.unity;

import java.util.stream.Collectors;
import org.flockwright.runtime.scene.Flock;
import org.flockwright.runtime.scene.Scene;

/** The prefabs that a designer drags into a game. They only refer to what an export changes, so they are never replaced. */
final class Prefabs {
    private static final int ROOT = 1;
    private static final long PREFAB_ID = 100_100_000;

    private Prefabs() {}

    static String live(Scene scene, SceneAssets own) {
        return prefab(
                new GameObject(ROOT, own.stem())
                        .withScript("LiveFlocks", player(scene, own) + "scene: " + own.sceneReference()),
                own);
    }

    static String baked(Scene scene, SceneAssets own) {
        return prefab(
                new GameObject(ROOT, own.stem() + ".baked")
                        .withScript("BakedFlocks", player(scene, own) + "recording: " + own.recordingReference()),
                own);
    }

    /** The live prefab as an object of a scene. */
    static String instance(long fileId, SceneAssets own) {
        return Yaml.object(1001, "PrefabInstance", fileId, """
            serializedVersion: 2
            m_Modification:
              serializedVersion: 3
              m_TransformParent: {fileID: 0}
              m_Modifications:
              - target: %s
                propertyPath: m_Name
                value: %s
                objectReference: {fileID: 0}
              m_RemovedComponents: []
              m_RemovedGameObjects: []
              m_AddedGameObjects: []
              m_AddedComponents: []
            m_SourcePrefab: %s
            """.formatted(
                        own.livePrefab().reference(new GameObject(ROOT, own.stem()).fileId()),
                        Yaml.text(own.stem()),
                        own.livePrefab().reference(PREFAB_ID)));
    }

    private static String prefab(GameObject root, SceneAssets own) {
        GameObject level = new GameObject(ROOT + 1, "Level")
                .withMesh(own.levelReference(), UnityPackage.plainMaterial())
                .with(64, "MeshCollider", """
                m_IsTrigger: 0
                m_Enabled: 1
                serializedVersion: 5
                m_Convex: 0
                m_CookingOptions: 30
                m_Mesh: %s
                """.formatted(own.levelReference()));
        return Yaml.HEADER + root.withChild(level).yaml();
    }

    private static String player(Scene scene, SceneAssets own) {
        String looks = scene.flocks().stream().map(Prefabs::look).collect(Collectors.joining());
        return """
            meshes: %s
            material: %s
            speed: 1
            looks:%s
            """.formatted(own.meshesReference(), UnityPackage.plainMaterial(), looks.isEmpty() ? " []" : looks);
    }

    private static String look(Flock flock) {
        return """

            - flock: %s
              id: %s
              mesh: {fileID: 0}
              materials: []
              sprite: {fileID: 0}
              prefab: {fileID: 0}
              rotation: {x: 0, y: 0, z: 0}
              scale: 1
              hidden: 0""".formatted(Yaml.text(flock.name()), Yaml.text(flock.id()));
    }
}
