package org.retroflux.ui.editor.widgets;

import java.util.Arrays;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.retroflux.model.RfxPackage.Literals;

/** The editor's icons. Each is an SVG file of its name in {@code icons/}. */
public enum Glyph {
    CASE(Literals.CASE),
    GEOMETRY(Literals.GEOMETRY),
    LAYER(Literals.LAYER),
    MATERIAL(Literals.MATERIAL),
    INITIAL(Literals.INITIAL_STATE),
    BOUNDARY(Literals.BOUNDARY),
    SOURCE(Literals.SOURCE),
    SENSOR(Literals.SENSOR),
    SCAN(Literals.GRID),
    WATER(Literals.WATER),
    DISCHARGE(Literals.DISCHARGE),
    CRACK(Literals.CRACK),
    DEFECT(Literals.DEFECT),
    RECORD(Literals.RECORD_FILE),
    LOAD(Literals.LOAD_CASE),
    STUDY(Literals.STUDY),
    UNKNOWN(Literals.UNKNOWN),
    PART(null),
    NEW(null),
    OPEN(null),
    ADD(null),
    REMOVE(null),
    UP(null),
    DOWN(null);

    private final EClass kind;

    Glyph(EClass kind) {
        this.kind = kind;
    }

    /** The icon for the instances of a class. */
    public static Glyph of(EClass type) {
        return Arrays.stream(values())
                .filter(glyph -> glyph.kind != null && glyph.kind.isSuperTypeOf(type))
                .findFirst()
                .orElse(PART);
    }

    public ImageDescriptor descriptor() {
        return ResourceLocator.imageDescriptorFromBundle(
                        Glyph.class, "icons/" + name().toLowerCase(Locale.ROOT) + ".svg")
                .orElseThrow();
    }

    /** The image, which lives as long as the display. */
    public Image image() {
        return JFaceResources.getResources().get(descriptor());
    }
}
