package org.flockwright.testkit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An exported Unity package, compiled with Mono into the assemblies that Unity would make of it. It is linked with the
 * stand-in for Unity and the test program, whose sources are in the tests of the export to Unity. Any warning is an error.
 */
public record MonoBuild(Path assemblies) {
    /** Takes the project's folder, and the symbols to define for the package. */
    public static MonoBuild of(Path project, Path into, String... symbols) {
        Path own = Checkout.path("tests/org.flockwright.exporter.unity.tests/mono");
        Path exported = project.resolve("Packages/org.flockwright.unity");
        MonoBuild build = new MonoBuild(into);
        build.compile("UnityEngine.dll", own.resolve("Engine"));
        build.compile("UnityEditor.dll", own.resolve("Editor"), "-r:UnityEngine.dll");
        build.compile("Flockwright.Core.dll", exported.resolve("Core"), "-doc:core.xml");
        // Unity fills serialized fields, and so it too turns off the warning that nothing assigns them.
        build.compile(
                "Flockwright.dll",
                exported.resolve("Runtime"),
                "-r:Flockwright.Core.dll,UnityEngine.dll",
                "-doc:runtime.xml",
                "-nowarn:649",
                "-define:" + String.join(";", symbols));
        String forTheEditor = "-r:Flockwright.Core.dll,Flockwright.dll,UnityEngine.dll,UnityEditor.dll";
        build.compile("Flockwright.Editor.dll", exported.resolve("Editor"), forTheEditor, "-doc:editor.xml");
        build.compile("Flockwright.Tests.exe", own.resolve("Tests"), forTheEditor, "-r:Flockwright.Editor.dll");
        return build;
    }

    /** Compiles a game's scripts, which see only what is public, and returns their assembly. */
    public Path compileGame(Path scripts) {
        compile("Game.dll", scripts, "-r:Flockwright.dll,UnityEngine.dll");
        return assemblies.resolve("Game.dll");
    }

    /** Runs the test program, and returns what it printed. */
    public String run(Floats floats, Object... words) {
        Stream<Object> start = Stream.of("mono", floats.option, assemblies.resolve("Flockwright.Tests.exe"));
        return Outcome.of(Stream.concat(start, Stream.of(words))
                        .map(String::valueOf)
                        .toArray(String[]::new))
                .succeeded()
                .out();
    }

    /** How Mono computes with floats. C# allows either, and Unity's back ends differ. */
    public enum Floats {
        SINGLE("-O=float32"),
        WIDENED("-O=-float32");

        private final String option;

        Floats(String option) {
            this.option = option;
        }
    }

    private void compile(String assembly, Path sources, String... options) {
        List<String> command = new ArrayList<>(
                List.of("mcs", "-langversion:7", "-codepage:utf8", "-optimize", "-warn:4", "-warnaserror"));
        command.addAll(List.of(
                assembly.endsWith(".exe") ? "-target:exe" : "-target:library",
                "-out:" + assembly,
                "-recurse:" + sources + "/*.cs"));
        command.addAll(List.of(options));
        Outcome.of(new ProcessBuilder(command).directory(assemblies.toFile())).succeeded();
    }
}
