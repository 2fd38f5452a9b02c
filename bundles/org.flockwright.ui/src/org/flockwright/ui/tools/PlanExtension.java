package org.flockwright.ui.tools;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;

/** Adds tools and overlays to the plan of each scene. It is contributed to {@code org.flockwright.ui.planExtensions}. */
public interface PlanExtension {
    /** Sets itself up on a canvas, and returns its tools. */
    List<Tool> extend(ToolCanvas canvas);

    static List<PlanExtension> all() {
        List<PlanExtension> extensions = new ArrayList<>();
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.flockwright.ui.planExtensions")) {
            try {
                extensions.add((PlanExtension) element.createExecutableExtension("class"));
            } catch (CoreException e) {
                ILog.of(PlanExtension.class)
                        .error(
                                "Cannot start the tools of "
                                        + element.getContributor().getName(),
                                e);
            }
        }
        return extensions;
    }
}
