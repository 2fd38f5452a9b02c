package org.flockwright.exporter.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.Enumeration;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flockwright.files.BadInputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The files that a plug-in carries for exports. */
public final class BundledFiles {
    private BundledFiles() {}

    /** All files below a folder of the plug-in that a class is in, by their paths from that folder. */
    public static SortedMap<String, URL> below(Class<?> inPlugIn, String folder) throws BadInputException {
        Bundle bundle = FrameworkUtil.getBundle(inPlugIn);
        Enumeration<URL> entries = bundle.findEntries(folder, null, true);
        if (entries == null) {
            throw new BadInputException("the plug-in " + bundle.getSymbolicName() + " has no folder " + folder);
        }
        SortedMap<String, URL> files = new TreeMap<>();
        for (URL entry : Collections.list(entries)) {
            if (!entry.getPath().endsWith("/")) {
                files.put(entry.getPath().substring(("/" + folder + "/").length()), entry);
            }
        }
        return files;
    }

    public static byte[] read(URL file) throws IOException {
        try (InputStream in = file.openStream()) {
            return in.readAllBytes();
        }
    }
}
