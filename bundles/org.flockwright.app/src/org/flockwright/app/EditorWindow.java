package org.flockwright.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.flockwright.examples.SceneSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Starts the workbench. */
public final class EditorWindow {
    private EditorWindow() {}

    /** Runs the editor on this thread until it is closed. Returns false if there is no display. */
    public static boolean open(SceneSource scene, boolean welcomes) {
        boolean needsVariable = Platform.getOS().equals(Platform.OS_LINUX);
        if (needsVariable
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .map(System::getenv)
                        .allMatch(value -> value == null || value.isEmpty())) {
            return false;
        }
        Display display;
        try {
            Display.setAppName("Flockwright");
            display = new Display();
        } catch (SWTError | UnsatisfiedLinkError unreachable) {
            return false;
        }
        try {
            chooseSettingsFolder();
            startServices();
            // The layout is ours to give, so a saved one would only hide what a new release adds.
            System.setProperty("persistState", "false");
            PlatformUI.createAndRunWorkbench(display, new Advisor(scene, welcomes));
            return true;
        } finally {
            display.dispose();
        }
    }

    /** The workbench needs these running. The product does not start them, because they would slow every command. */
    private static void startServices() {
        for (String name : List.of("org.apache.felix.scr", "org.eclipse.equinox.event")) {
            try {
                Platform.getBundle(name).start(Bundle.START_TRANSIENT);
            } catch (BundleException e) {
                throw new IllegalStateException("The product is damaged: " + name + " does not start", e);
            }
        }
    }

    /** The folder is not locked, so that several editors can be open. */
    private static void chooseSettingsFolder() {
        Location location = Platform.getInstanceLocation();
        try {
            if (!location.isSet()) {
                Path folder = Path.of(System.getProperty("user.home"), ".flockwright");
                boolean usable = (Files.isDirectory(folder) || folder.toFile().mkdirs()) && Files.isWritable(folder);
                location.set(
                        IPath.fromPath(usable ? folder : Files.createTempDirectory("flockwright"))
                                .addTrailingSeparator()
                                .toFile()
                                .toURI()
                                .toURL(),
                        false);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("No folder for the editor's settings", e);
        }
    }
}
