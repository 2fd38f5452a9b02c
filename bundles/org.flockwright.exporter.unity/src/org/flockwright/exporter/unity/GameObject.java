package org.flockwright.exporter.unity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** An object of a scene or a prefab, with its components and children. */
final class GameObject {
    /** The file ids that each object has for itself, its transform and its components. */
    private static final int IDS_EACH = 10;

    private final String name;
    private final long fileId;
    private final List<String> components = new ArrayList<>();
    private final List<GameObject> children = new ArrayList<>();
    private String tag = "Untagged";
    private String position = Yaml.vector(0, 0, 0);
    private String rotation = "{x: 0, y: 0, z: 0, w: 1}";
    private String scale = Yaml.vector(1, 1, 1);

    /** No other object of the file may have the same number, which is 1 or more. */
    GameObject(int number, String name) {
        this.name = name;
        fileId = (long) IDS_EACH * number;
    }

    long fileId() {
        return fileId;
    }

    GameObject tagged(String newTag) {
        tag = newTag;
        return this;
    }

    GameObject at(String vector) {
        position = vector;
        return this;
    }

    GameObject scaled(String vector) {
        scale = vector;
        return this;
    }

    /** Tilts it down and then turns it to the right, in degrees. */
    GameObject turned(double pitch, double yaw) {
        double down = StrictMath.toRadians(pitch / 2);
        double round = StrictMath.toRadians(yaw / 2);
        rotation = "{x: %s, y: %s, z: %s, w: %s}"
                .formatted(
                        Yaml.number((float) (StrictMath.sin(down) * StrictMath.cos(round))),
                        Yaml.number((float) (StrictMath.cos(down) * StrictMath.sin(round))),
                        Yaml.number((float) (-StrictMath.sin(down) * StrictMath.sin(round))),
                        Yaml.number((float) (StrictMath.cos(down) * StrictMath.cos(round))));
        return this;
    }

    GameObject withChild(GameObject child) {
        children.add(child);
        return this;
    }

    GameObject with(int classId, String className, String fields) {
        components.add(Yaml.object(
                classId,
                className,
                transformId() + 1 + components.size(),
                "m_GameObject: " + Yaml.local(fileId) + "\n" + fields));
        return this;
    }

    /** Takes the name of a component of the package. */
    GameObject withScript(String className, String fields) {
        return with(
                114,
                "MonoBehaviour",
                "m_Enabled: 1\nm_Script: " + UnityPackage.script("Runtime/" + className) + "\n" + fields);
    }

    GameObject withMesh(String mesh, String material) {
        return with(33, "MeshFilter", "m_Mesh: " + mesh).with(23, "MeshRenderer", """
            m_Enabled: 1
            m_CastShadows: 1
            m_ReceiveShadows: 1
            m_LightProbeUsage: 1
            m_RenderingLayerMask: 1
            m_Materials:
            - %s
            """.formatted(material));
    }

    /** It and all below it, as a root. */
    String yaml() {
        return yaml(0);
    }

    private long transformId() {
        return fileId + 1;
    }

    private String yaml(long father) {
        String parts = LongStream.rangeClosed(transformId(), transformId() + components.size())
                .mapToObj(id -> "\n- component: " + Yaml.local(id))
                .collect(Collectors.joining());
        String below = children.stream()
                .map(child -> "\n- " + Yaml.local(child.transformId()))
                .collect(Collectors.joining());
        String itself = Yaml.object(1, "GameObject", fileId, """
            serializedVersion: 6
            m_Component:%s
            m_Layer: 0
            m_Name: %s
            m_TagString: %s
            m_IsActive: 1
            """.formatted(parts, Yaml.text(name), tag));
        String transform = Yaml.object(4, "Transform", transformId(), """
            m_GameObject: %s
            serializedVersion: 2
            m_LocalRotation: %s
            m_LocalPosition: %s
            m_LocalScale: %s
            m_Children:%s
            m_Father: %s
            """.formatted(
                Yaml.local(fileId), rotation, position, scale, below.isEmpty() ? " []" : below, Yaml.local(father)));
        return itself
                + transform
                + String.join("", components)
                + children.stream().map(child -> child.yaml(transformId())).collect(Collectors.joining());
    }
}
