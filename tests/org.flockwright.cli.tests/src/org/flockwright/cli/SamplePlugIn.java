package org.flockwright.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.flockwright.testkit.Checkout;
import org.flockwright.testkit.Outcome;

/** Builds {@code tests/sample-plugin} as its author would, with a JDK and an installed product. */
final class SamplePlugIn {
    private static final Path SOURCE = Checkout.path("tests/sample-plugin");

    private SamplePlugIn() {}

    static void build(Path plugins, Path classes, Path jar) {
        String script = """
            "$1/javac" -J-XX:TieredStopAtLevel=1 --release 17 -proc:none -cp "$2/*" -d "$3" src/org/example/sketch/*.java &&
            "$1/jar" --create --file "$4" --manifest META-INF/MANIFEST.MF plugin.xml -C "$3" .
            """;
        Path tools = Path.of(System.getProperty("java.home"), "bin");
        List<String> command = Stream.of("sh", "-c", script, "sh", tools, plugins, classes, jar)
                .map(Object::toString)
                .toList();
        Outcome.of(new ProcessBuilder(command).directory(SOURCE.toFile())).succeeded();
    }

    /** OSGi shows it only the packages that it imports, so those are all that it can use. */
    static void assertUsesOnlyApi(Path plugins) throws IOException {
        List<String> exports = new ArrayList<>();
        try (Stream<Path> files = Files.list(plugins)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                try (JarFile jar = new JarFile(file.toFile(), false)) {
                    exports.addAll(List.of(
                            String.valueOf(jar.getManifest().getMainAttributes().getValue("Export-Package"))
                                    .split(",")));
                }
            }
        }
        try (InputStream in = Files.newInputStream(SOURCE.resolve(JarFile.MANIFEST_NAME))) {
            Attributes headers = new Manifest(in).getMainAttributes();
            assertFalse(headers.containsKey(new Attributes.Name("Require-Bundle")));
            for (String imported : headers.getValue("Import-Package").split(",")) {
                assertTrue(exports.contains(imported), imported + " is not exported to everyone");
            }
        }
    }

    static void writeOneThatLacksAPackage(Path jar) throws IOException {
        Manifest manifest = new Manifest();
        Attributes headers = manifest.getMainAttributes();
        headers.putValue("Manifest-Version", "1.0");
        headers.putValue("Bundle-ManifestVersion", "2");
        headers.putValue("Bundle-SymbolicName", "org.example.needy");
        headers.putValue("Import-Package", "org.example.absent");
        new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    }
}
