package org.retroflux.ui.look;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The icons. Each is an SVG file of its name in {@code icons/}, in colours that suit both themes. */
public enum Icon {
    RETROFLUX,
    SOLVE,
    SIMULATE,
    CANCEL,
    PLOT,
    RUNS,
    DIFFERENCE,
    EXPORT,
    ZOOM_RESET,
    HELP,
    DONE,
    WARNING,
    ERROR;

    public ImageDescriptor descriptor() {
        String file = "icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg";
        return ResourceLocator.imageDescriptorFromBundle(Icon.class, file).orElseThrow();
    }

    /** The image is shared: do not dispose of it. */
    public Image image() {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Icon.class.getName() + "." + name();
        if (registry.getDescriptor(key) == null) {
            registry.put(key, descriptor());
        }
        return registry.get(key);
    }
}
