package org.flockwright.app;

import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.flockwright.cli.Flockwright;
import org.flockwright.cli.Terminal;

/** The product's one entry point: it runs a command, or opens the editor. */
public final class Application implements IApplication {
    private boolean editorRan;

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // A lambda and not a method reference, so that a command loads no class of the user interface.
        int exitCode = Flockwright.run(arguments, Terminal.standard(), scene -> {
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

    @Override
    public void stop() {
        // Nothing asks the application to stop but its own window.
    }
}
