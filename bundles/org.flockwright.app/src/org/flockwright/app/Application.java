package org.flockwright.app;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.flockwright.cli.Flockwright;
import org.flockwright.cli.Terminal;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The product's one entry point: it runs a command, or opens the editor. */
public final class Application implements IApplication {
    private boolean editorRan;

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = Stream.of((String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS))
                .map(Application::unescape)
                .toArray(String[]::new);
        Terminal terminal = Terminal.standard();
        warnOfUnresolvedBundles(terminal);
        // A lambda and not a method reference, so that a command loads no class of the user interface.
        int exitCode = Flockwright.run(arguments, terminal, scene -> {
            editorRan = EditorWindow.open(scene, arguments.length == 0);
            return editorRan;
        });
        // The editor's bundles save their settings as they stop, and so does the run that fills the product's caches.
        // A command has nothing to save, and the orderly way out is slow and prints to standard output.
        if (!editorRan && Platform.getConfigurationLocation().isReadOnly()) {
            System.exit(exitCode);
        }
        return exitCode;
    }

    /** The launcher escapes every argument, so that Equinox takes none for its own. */
    private static String unescape(String argument) {
        return argument.startsWith("=") ? URLDecoder.decode(argument.substring(1), StandardCharsets.UTF_8) : argument;
    }

    /** Equinox passes in silence over a dropped-in plug-in that lacks something. Starting it makes it say what. */
    private static void warnOfUnresolvedBundles(Terminal terminal) {
        for (Bundle bundle :
                Platform.getBundle(Platform.PI_RUNTIME).getBundleContext().getBundles()) {
            if (bundle.getState() == Bundle.INSTALLED) {
                try {
                    bundle.start(Bundle.START_TRANSIENT);
                } catch (BundleException e) {
                    String cause = e.getType() == BundleException.RESOLVE_ERROR
                            ? e.getMessage().strip().replaceAll("\\s+", " ")
                            : "it does not fit this product or this system";
                    terminal.messages()
                            .println("warning: the plug-in " + bundle.getSymbolicName() + " is left out: " + cause);
                }
            }
        }
    }

    @Override
    public void stop() {
        // Nothing asks the application to stop but its own window.
    }
}
