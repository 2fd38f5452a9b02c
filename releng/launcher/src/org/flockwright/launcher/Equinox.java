package org.flockwright.launcher;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Hands the process over to Equinox, which ends it. */
final class Equinox {
    static final String UNUSABLE_PATH = "its path has a #, % or ?, or a name that ends in !, which Eclipse misreads";

    private Equinox() {}

    /**
     * Equinox would take words such as {@code -data} for itself, and Windows garbles quotes and empty words on their way to
     * another process. So each argument travels URL-encoded behind a {@code =}, and the application decodes it.
     */
    static List<String> escape(String... arguments) {
        List<String> escaped = new ArrayList<>();
        for (String argument : arguments) {
            escaped.add(
                    "=" + URLEncoder.encode(argument, StandardCharsets.UTF_8).replace("*", "%2A"));
        }
        return escaped;
    }

    /** Equinox puts paths into URLs as they are, where some characters mean something else. */
    static boolean canUse(Path absolute) {
        String path = absolute + File.separator;
        return !(path.contains("#") || path.contains("%") || path.contains("?") || path.contains("!" + File.separator));
    }

    static void start(Product product, Path configuration, boolean readOnly, List<String> escapedArguments)
            throws IOException {
        System.setProperty("osgi.configuration.area", configuration.toUri().toString());
        System.setProperty("osgi.configuration.area.readOnly", Boolean.toString(readOnly));
        System.setProperty("osgi.configuration.cascaded", "false");
        Path jar = product.jarOf("org.eclipse.equinox.launcher");
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()})) {
            loader.loadClass("org.eclipse.equinox.launcher.Main")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) escapedArguments.toArray(new String[0]));
        } catch (ReflectiveOperationException e) {
            throw new IOException(jar + " is missing or damaged", e);
        }
    }
}
