package org.flockwright.ui;

import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** Loads the SVG icons of our bundles. They are drawn in mid tones, so that one set reads in both themes. */
public final class Icons {
    private Icons() {}

    /** The icon {@code icons/NAME.svg} of the bundle that a class is in, or else of this one. It lives as long as the display. */
    public static Image image(Class<?> owner, String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "flockwright/" + name;
        if (registry.getDescriptor(key) == null) {
            String path = "icons/" + name + ".svg";
            registry.put(
                    key,
                    ResourceLocator.imageDescriptorFromBundle(owner, path)
                            .or(() -> ResourceLocator.imageDescriptorFromBundle(Icons.class, path))
                            .orElseThrow());
        }
        return registry.get(key);
    }
}
