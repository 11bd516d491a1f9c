package org.retroflux.io.drawing;

import org.eclipse.emf.ecore.EObject;
import org.retroflux.io.plot.Colour;

/** One part of a drawing. A list of points holds x and y of one after the other. */
public sealed interface Shape {
    /** The element of the case that it shows. */
    EObject element();

    /** A filled polygon with a thin outline. */
    record Area(EObject element, double[] points, Colour fill) implements Shape {}

    /** A line through points. */
    record Stroke(EObject element, double[] points, Colour colour, double width) implements Shape {}

    /** A disc with a white rim. */
    record Dot(EObject element, double x, double y, double radius, Colour colour) implements Shape {
        /** The small ones come in rows, where a rim would hide the neighbours. */
        public boolean hasRim() {
            return radius > 2;
        }
    }

    /**
     * One line of text, 12 pixels high.
     *
     * @param y of its baseline
     */
    record Label(EObject element, double x, double y, String text, Anchor anchor, Colour colour) implements Shape {
        /** A generous estimate of the width of a text. */
        public static double width(String text) {
            return 6.6 * text.length();
        }
    }

    /** The part of a label that lies at its x. */
    enum Anchor {
        START,
        MIDDLE,
        END
    }
}
