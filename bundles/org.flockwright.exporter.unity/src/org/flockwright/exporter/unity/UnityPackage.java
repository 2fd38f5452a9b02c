package org.flockwright.exporter.unity;

import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.files.BadInputException;

/** The game-side code, as an embedded package. Unity finds it with no change to the project's manifest. */
final class UnityPackage {
    static final String FOLDER = "Packages/org.flockwright.unity";

    private static final long SCRIPT_ID = 11_500_000;
    private static final long SHADER_ID = 4_800_000;
    private static final long MATERIAL_ID = 2_100_000;
    private static final Asset SHADER = new Asset(FOLDER + "/Shaders/VertexColor.shader");
    private static final Asset PLAIN = new Asset(FOLDER + "/Materials/Plain.mat");
    private static final Asset PLAYER = new Asset(FOLDER + "/Materials/Player.mat");

    private UnityPackage() {}

    static void write(ExportContext context, AssetWriter assets) throws BadInputException {
        for (String path : context.writeBundled(UnityPackage.class, "package", FOLDER)) {
            assets.describe(new Asset(path));
        }
        assets.writeOnce(PLAIN, material("Plain", "{r: 1, g: 1, b: 1, a: 1}"));
        assets.writeOnce(PLAYER, material("Player", "{r: 0.9, g: 0.35, b: 0.2, a: 1}"));
    }

    /** A reference to a class, by its path in the package with no ending. */
    static String script(String path) {
        return new Asset(FOLDER + "/" + path + ".cs").reference(SCRIPT_ID);
    }

    static String plainMaterial() {
        return PLAIN.reference(MATERIAL_ID);
    }

    static String playerMaterial() {
        return PLAYER.reference(MATERIAL_ID);
    }

    /** A build keeps a shader's instancing variants only if a material asset in it asks for them. */
    private static String material(String name, String tint) {
        return Yaml.HEADER
                + Yaml.object(21, "Material", MATERIAL_ID, """
            serializedVersion: 8
            m_Name: %s
            m_Shader: %s
            m_EnableInstancingVariants: 1
            m_CustomRenderQueue: -1
            m_SavedProperties:
              serializedVersion: 3
              m_TexEnvs: []
              m_Ints: []
              m_Floats: []
              m_Colors:
              - _Color: %s
            """.formatted(name, SHADER.reference(SHADER_ID), tint));
    }
}
