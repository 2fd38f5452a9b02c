package org.flockwright.exporter.unity;

import java.util.List;
import java.util.stream.Collectors;
import org.flockwright.exporter.targets.ExportContext;
import org.flockwright.files.BadInputException;

/** The few files that make a folder a Unity project. Unity adds all other settings when it first opens it. */
final class NewProject {
    private static final String EDITOR_VERSION = "2022.3.62f2";

    /** The engine's modules that most games use. A project has none unless it lists them. */
    private static final List<String> MODULES =
            List.of("animation", "audio", "imgui", "jsonserialize", "particlesystem", "physics", "physics2d", "ui");

    private NewProject() {}

    static void write(ExportContext context, Asset firstScene) throws BadInputException {
        context.writeOnce("ProjectSettings/ProjectVersion.txt", "m_EditorVersion: " + EDITOR_VERSION + "\n");
        context.writeOnce(
                "Packages/manifest.json",
                MODULES.stream()
                        .map("    \"com.unity.modules.%s\": \"1.0.0\""::formatted)
                        .collect(Collectors.joining(",\n", "{\n  \"dependencies\": {\n", "\n  }\n}\n")));
        context.writeOnce(
                "ProjectSettings/EditorBuildSettings.asset",
                Yaml.HEADER
                        + Yaml.object(1045, "EditorBuildSettings", 1, """
            serializedVersion: 2
            m_Scenes:
            - enabled: 1
              path: %s
              guid: %s
            m_configObjects: {}
            """.formatted(
                                        Yaml.text(firstScene.path()), firstScene.guid())));
        // The scene that the editor opens with.
        context.writeOnce("Library/LastSceneManagerSetup.txt", """
            sceneSetups:
            - path: %s
              isLoaded: 1
              isActive: 1
              isSubScene: 0
            """.formatted(Yaml.text(firstScene.path())));
    }
}
