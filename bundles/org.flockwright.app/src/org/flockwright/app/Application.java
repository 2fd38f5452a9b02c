package org.flockwright.app;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.flockwright.cli.Flockwright;
import org.flockwright.cli.Terminal;

/** The product's one entry point: it runs a command, or opens the editor. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // A lambda and not a method reference, so that a command loads no class of the user interface.
        int exitCode = Flockwright.run(arguments, Terminal.standard(), scene -> EditorWindow.open(scene));
        // Keeps the launcher from adding a complaint of its own about an exit code other than 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        return exitCode;
    }

    @Override
    public void stop() {
        // Nothing asks the application to stop but its own window.
    }
}
