package org.flockwright.exporter.internal.java;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.flockwright.exporter.internal.BundledFiles;
import org.flockwright.files.BadInputException;
import org.flockwright.runtime.Simulation;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** Packs the runtime that is running, so that a game gets the very code that the editor plays with. */
final class RuntimeJars {
    private static final String PACKAGES = "org/flockwright/runtime";
    /** Any fixed time, so that the bytes do not change. */
    private static final LocalDateTime STAMP = LocalDateTime.of(2000, 1, 1, 0, 0);

    private RuntimeJars() {}

    static void writeClasses(OutputStream out) throws IOException, BadInputException {
        pack(PACKAGES, "Automatic-Module-Name: org.flockwright.runtime\r\n", out);
    }

    static void writeSources(OutputStream out) throws IOException, BadInputException {
        pack("src/" + PACKAGES, "", out);
    }

    static String pom() {
        Version version = FrameworkUtil.getBundle(Simulation.class).getVersion();
        return """
            <?xml version="1.0" encoding="UTF-8"?>
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>org.flockwright</groupId>
              <artifactId>flockwright-runtime</artifactId>
              <version>%s.%s.%s</version>
              <description>Plays Flockwright scenes. It needs Java 17, and no other library.</description>
            </project>
            """.formatted(version.getMajor(), version.getMinor(), version.getMicro());
    }

    private static void pack(String folder, String headers, OutputStream out) throws IOException, BadInputException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            add(
                    jar,
                    JarFile.MANIFEST_NAME,
                    ("Manifest-Version: 1.0\r\n" + headers + "\r\n").getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, URL> file :
                    BundledFiles.below(Simulation.class, folder).entrySet()) {
                add(jar, PACKAGES + "/" + file.getKey(), BundledFiles.read(file.getValue()));
            }
        }
        bytes.writeTo(out);
    }

    /** It is stored as it is, since JDKs deflate differently. */
    private static void add(ZipOutputStream jar, String name, byte[] content) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(checksum.getValue());
        entry.setTimeLocal(STAMP);
        jar.putNextEntry(entry);
        jar.write(content);
    }
}
