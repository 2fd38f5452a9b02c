package org.flockwright.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/**
 * The plug-ins in the user's {@code dropins} folder and in the product's.
 *
 * @param bundles their lines for the list of bundles
 * @param identity changes whenever one comes, goes or changes
 */
record Dropins(List<String> bundles, String identity) {
    /** Warns of each jar that it leaves out. Of two with one name, the product's own comes first, and then the user's. */
    static Dropins of(Product product) throws IOException {
        Set<String> names = new HashSet<>();
        for (String line : product.bundles()) {
            names.add(line.split(",")[0]);
        }
        List<File> jars = jarsIn(Path.of(System.getProperty("user.home"), ".flockwright", "dropins"));
        jars.addAll(jarsIn(product.folder().resolve("dropins")));
        List<String> bundles = new ArrayList<>();
        StringBuilder identity = new StringBuilder();
        for (File jar : jars) {
            try {
                bundles.add(lineFor(jar, names));
                identity.append(List.of(jar, jar.length(), jar.lastModified()));
            } catch (IOException e) {
                System.err.println("warning: " + jar + " is left out: " + e.getMessage());
            }
        }
        return new Dropins(bundles, identity.toString());
    }

    private static List<File> jarsIn(Path folder) {
        File[] files =
                Objects.requireNonNullElse(folder.toAbsolutePath().toFile().listFiles(), new File[0]);
        Arrays.sort(files);
        List<File> jars = new ArrayList<>();
        for (File file : files) {
            if (file.getName().endsWith(".jar") && !file.isHidden()) {
                jars.add(file);
            }
        }
        return jars;
    }

    private static String lineFor(File jar, Set<String> takenNames) throws IOException {
        if (!Equinox.canUse(jar.toPath())) {
            throw new IOException(Equinox.UNUSABLE_PATH);
        }
        Attributes headers;
        try (JarFile opened = new JarFile(jar, false)) {
            headers = Objects.requireNonNullElse(opened.getManifest(), new Manifest())
                    .getMainAttributes();
        }
        String name = Objects.requireNonNullElse(headers.getValue("Bundle-SymbolicName"), "")
                .split(";", -1)[0]
                .strip();
        String version = Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0.0.0")
                .strip();
        if (!name.matches("[\\w.-]+")) {
            throw new IOException("its manifest has no valid Bundle-SymbolicName");
        } else if (!version.matches("\\d{1,9}(\\.\\d{1,9}(\\.\\d{1,9}(\\.[\\w-]+)?)?)?")) {
            throw new IOException("its Bundle-Version is not of the form 1.2.3");
        } else if (!takenNames.add(name)) {
            throw new IOException("there already is a plug-in " + name);
        }
        return String.join(",", name, version, jar.toURI().toString().replace(",", "%2C"), "4", "false");
    }
}
