package org.flockwright.exporter.unity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flockwright.examples.Example;
import org.flockwright.exporter.Bake;
import org.flockwright.exporter.ExportTargets;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.scene.Scene;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an export leaves in a folder. */
class ProjectFilesTest {
    private static final Optional<Bake> BAKE = Optional.of(new Bake(1, false));
    private static final Pattern GUID = Pattern.compile("guid: (\\w+)");
    private static final String BUILT_IN = "0000000000000000e000000000000000";

    @TempDir
    Path folder;

    @Test
    void anEmptyFolderBecomesAProjectThatOpensAndBuildsThePreview() throws BadInputException, IOException {
        Exports.run(Scenes.of(Example.HAWK), "hawk", folder);
        assertEquals("unity", ExportTargets.recognising(folder).orElseThrow().id());
        Map<String, String> files = filesIn(folder);
        assertTrue(files.get("Library/LastSceneManagerSetup.txt").contains("\"Assets/Flockwright/hawk.unity\""));
        assertEquals(
                guidsIn(files.get("Assets/Flockwright/hawk.unity.meta")),
                guidsIn(files.get("ProjectSettings/EditorBuildSettings.asset")));
    }

    @Test
    void anExistingProjectGetsOnlyOurTwoFolders() throws BadInputException, IOException {
        for (String theirs : List.of(
                "ProjectSettings/ProjectVersion.txt",
                "Packages/manifest.json",
                "Assets/hawk.unity",
                "Assets/Flockwright.meta")) {
            Files.createDirectories(folder.resolve(theirs).getParent());
            Files.writeString(folder.resolve(theirs), "theirs");
        }
        Map<String, String> before = filesIn(folder);
        Exports.run(Scenes.of(Example.HAWK), "hawk", folder, BAKE);
        Map<String, String> after = filesIn(folder);
        after.keySet()
                .removeIf(path ->
                        path.matches("Assets/Flockwright/.*|Packages/org.flockwright.unity/.*|\\.flockwright[^/]*"));
        assertEquals(before, after);
    }

    @Test
    void everyFileAndFolderHasAMetaFileAndEveryGuidThatIsReferredToExists() throws BadInputException, IOException {
        Exports.run(Scenes.of(Example.HAWK), "hawk", folder, BAKE);
        Exports.run(Scenes.hostile(), Scenes.HOSTILE, folder, BAKE);
        Set<String> described = new TreeSet<>();
        Set<String> guids = new HashSet<>(Set.of(BUILT_IN));
        Map<String, String> files = filesIn(folder);
        files.forEach((path, text) -> {
            if (path.endsWith(".meta")) {
                Path asset = folder.resolve(path.replaceAll("\\.meta$", ""));
                described.add(asset.toString());
                assertEquals(Files.isDirectory(asset), text.contains("folderAsset: yes"), path);
                assertTrue(
                        guidsIn(text).get(0).matches("[0-9a-f]{32}")
                                && guids.add(guidsIn(text).get(0)),
                        path);
            }
        });
        Set<String> assets = new TreeSet<>();
        for (String root : List.of("Assets", UnityPackage.FOLDER)) {
            try (Stream<Path> all = Files.walk(folder.resolve(root))) {
                all.skip(1)
                        .map(Path::toString)
                        .filter(path -> !path.endsWith(".meta"))
                        .forEach(assets::add);
            }
        }
        assertEquals(assets, described);
        files.forEach((path, text) -> assertTrue(guids.containsAll(guidsIn(text)), path));
    }

    /** Games refer to these for ever, so none of these files may be moved or renamed. */
    @Test
    void whatGamesReferToKeepsItsGuid() throws BadInputException, IOException {
        Exports.run(Scenes.wrapping(), "scene", folder);
        Map<String, String> files = filesIn(folder.resolve(UnityPackage.FOLDER));
        """
        c3854a644a2d3d19ad8c92e78da34bf1 Runtime/LiveFlocks.cs
        483d98bf2e6332a0aca84ba45894c895 Runtime/BakedFlocks.cs
        d15d5ac826463ed5b5ca5984faee9687 Runtime/FlockMarker.cs
        a9e2268a8303387fb40ad9b527977286 Runtime/PreviewWalker.cs
        457f63ba93b53a7ba03c205a0523bb3d Runtime/Assets/FlockScene.cs
        10f26e15a9b8394a990f2acead3b60c4 Runtime/Assets/FlockMeshes.cs
        16dd43608cae372da8084d06daa4b5b3 Runtime/Assets/FlockRecording.cs
        f9889c24354336b5b0d924461c32fee5 Runtime/Flockwright.asmdef
        4b31fc3291cc389ab3fc7cc24679edd9 Editor/FlockSceneImporter.cs
        7476410e697a3659b400768c0e3457ba Editor/FlockMeshesImporter.cs
        045f0d636c9e3d6f97d6c7c15184e99d Editor/FlockRecordingImporter.cs
        c0e93d35f46133558786fdca49012703 Shaders/VertexColor.shader
        cbc0f4cbbb243dd6842b4a4bc9ca3c7b Materials/Plain.mat
        """.lines()
                .map(line -> line.split(" "))
                .forEach(pin -> assertEquals(List.of(pin[0]), guidsIn(files.get(pin[1] + ".meta"))));
    }

    @Test
    void theBytesAreTheSameInAnyLocaleAndOnEachExport() throws BadInputException, IOException {
        Scene scene = Scenes.of(Example.HAWK);
        Exports.run(scene, "IŞIK", folder.resolve("usual"), BAKE);
        Map<String, String> first = filesIn(folder.resolve("usual"));
        Exports.run(scene, "IŞIK", folder.resolve("usual"), BAKE);
        assertEquals(first, filesIn(folder.resolve("usual")));

        Locale usual = Locale.getDefault();
        try {
            for (String language : List.of("de", "tr", "ko", "ar")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                Exports.run(scene, "IŞIK", folder.resolve(language), BAKE);
                assertEquals(first, filesIn(folder.resolve(language)), language);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void whatTheDesignerAndUnityChangeSurvivesTheNextExport() throws BadInputException, IOException {
        Exports.run(Scenes.of(Example.DOVES), "birds", folder, BAKE);
        for (String path : filesIn(folder).keySet()) {
            if (path.matches(".*\\.(prefab|unity|mat|meta|asset)")) {
                Files.writeString(folder.resolve(path), "# changed\n", StandardOpenOption.APPEND);
            }
        }
        Map<String, String> before = filesIn(folder);
        Exports.run(Scenes.of(Example.HAWK), "birds", folder, BAKE);
        Map<String, String> after = filesIn(folder);
        after.entrySet()
                .removeIf(
                        file -> file.getKey().startsWith(".") || file.getValue().equals(before.get(file.getKey())));
        assertEquals(
                Set.of(
                        "Assets/Flockwright/birds.flockscene",
                        "Assets/Flockwright/birds.flockmeshes",
                        "Assets/Flockwright/birds.flockbake"),
                after.keySet());
    }

    @Test
    void aPrefabThatWasMovedGetsNoTwinWithItsGuid() throws BadInputException, IOException {
        Exports.run(Scenes.wrapping(), "scene", folder);
        for (String file : List.of("scene.prefab", "scene.prefab.meta")) {
            Files.move(folder.resolve("Assets/Flockwright/" + file), folder.resolve("Assets/" + file));
        }
        Map<String, String> before = filesIn(folder);
        Exports.run(Scenes.wrapping(), "scene", folder);
        assertEquals(before, filesIn(folder));
    }

    @Test
    void aLaterBakeAddsItsPrefabAndIsReportedOnceItIsOld() throws BadInputException {
        assertEquals(List.of(), Exports.run(Scenes.wrapping(), "scene", folder).reports());
        assertEquals(
                List.of(), Exports.run(Scenes.wrapping(), "scene", folder, BAKE).reports());
        assertTrue(Files.exists(folder.resolve("Assets/Flockwright/scene.baked.prefab")));
        assertEquals(
                List.of("recording \"scene.flockbake\": is from an earlier export; bake again to bring it up to date"),
                Exports.run(Scenes.wrapping(), "scene", folder).reports());
    }

    @Test
    void aFlockThatIsTooLargeToPlayLiveIsReported() throws BadInputException {
        assertEquals(
                List.of(),
                Exports.run(Scenes.crowd(UnityTarget.MOST_LIVE_AGENTS), "crowd", folder)
                        .reports());
        List<String> reports =
                Exports.run(Scenes.of(Example.SWARM), "swarm", folder).reports();
        assertEquals(1, reports.size());
        assertTrue(
                reports.get(0).startsWith("flock \"Swarm\": has 100,000 of the scene's 100,000 agents"),
                reports.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = {Scenes.HOSTILE, "..", "", "Editor", ".hidden~", "C:\\Windows"})
    void aNameLeadsNowhereButIntoOurFolder(String name) throws BadInputException, IOException {
        Exports.run(Scenes.hostile(), name, folder.resolve("project"));
        List<String> own = filesIn(folder).keySet().stream()
                .filter(path -> !path.matches(
                        "project/(Packages/|ProjectSettings/|Library/|\\.flockwright|Assets/Flockwright.meta).*"))
                .toList();
        assertEquals(8, own.size());
        own.forEach(path -> assertTrue(path.matches("project/Assets/Flockwright/[^./~]+\\.[a-z]+(\\.meta)?"), path));
    }

    @Test
    void halfASurrogatePairDoesNotReachAYamlFile() {
        assertEquals("\"a\\uFFFD\\U0001F54A\\u000A\"", Yaml.text("a" + (char) 0xD83D + "🕊\n"));
    }

    @Test
    void theAssemblyDefinitionsSayWhatTheTestsCompile() throws BadInputException, IOException {
        Exports.run(Scenes.wrapping(), "scene", folder);
        String script = """
            const read = file => JSON.parse(require('fs').readFileSync(process.argv[1] + '/' + file));
            const [core, runtime, editor] = ['Core/Flockwright.Core', 'Runtime/Flockwright', 'Editor/Flockwright.Editor'].map(name => read(name + '.asmdef'));
            console.log([read('package.json').name, Object.keys(read('package.json').dependencies).every(module => read('../manifest.json').dependencies[module]),
                core.name, core.noEngineReferences, runtime.name, runtime.references, editor.name, editor.references, editor.includePlatforms].join(' '));
            """;
        assertEquals(
                "org.flockwright.unity true Flockwright.Core true Flockwright Flockwright.Core,Unity.InputSystem Flockwright.Editor Flockwright.Core,Flockwright Editor",
                Outcome.of(
                                "node",
                                "-e",
                                script,
                                folder.resolve(UnityPackage.FOLDER).toString())
                        .succeeded()
                        .out()
                        .strip());
    }

    @Test
    void noSourceFileOfThePackageIsTooLongOrTooWide() throws IOException {
        filesIn(Checkout.path("bundles/org.flockwright.exporter.unity/package")).forEach((path, text) -> {
            assertTrue(text.lines().count() <= 400, path);
            assertTrue(!path.endsWith(".cs") || text.lines().allMatch(line -> line.length() <= 120), path);
        });
    }

    private static List<String> guidsIn(String text) {
        return GUID.matcher(text).results().map(found -> found.group(1)).toList();
    }

    /** By their paths from the folder, with a character for each byte. */
    private static Map<String, String> filesIn(Path root) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(root)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(
                        root.relativize(file).toString().replace('\\', '/'),
                        Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return files;
    }
}
