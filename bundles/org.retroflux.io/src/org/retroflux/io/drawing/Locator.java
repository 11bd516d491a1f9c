package org.retroflux.io.drawing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.model.Sensor;

/** Leads from a point of a drawing back into the body, so that a sensor can be dragged. */
@FunctionalInterface
public interface Locator {
    /** The coordinates in m that put a sensor at a point of the drawing, or as near to it as the body's extent allows. */
    Map<EAttribute, Double> locate(Sensor sensor, double x, double y);

    /** A length rounded to the power of ten nearest to a hundredth of the body's size, and kept within two limits. */
    static double snap(double length, double size, double least, double greatest) {
        int decimals = size > 0 ? (int) -Math.round(Math.log10(size / 100)) : 0;
        double rounded = BigDecimal.valueOf(length)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
        return BigDecimal.valueOf(Math.clamp(rounded, least, greatest))
                .setScale(12, RoundingMode.HALF_UP)
                .doubleValue();
    }
}
