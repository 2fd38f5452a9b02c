package org.flockwright.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** Loads the SVG icons of our bundles. They are drawn in mid tones, so that one set reads in both themes. */
public final class Icons {
    private Icons() {}

    /** The icon {@code icons/NAME.svg} of the bundle that a class is in. */
    public static ImageDescriptor descriptor(Class<?> owner, String name) {
        return ResourceLocator.imageDescriptorFromBundle(owner, "icons/" + name + ".svg")
                .orElseThrow();
    }

    /** An image that lives as long as the display does. */
    public static Image image(Class<?> owner, String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "flockwright/" + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor(owner, name));
        }
        return registry.get(key);
    }
}
