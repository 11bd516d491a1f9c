package org.retroflux.model.validation;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.model.Adjustment;
import org.retroflux.model.Fit;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Tolerance;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Adjustments;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Range;

/** The rules for tolerances and fits. */
record AdjustmentRules(Faults faults) {
    /** Each fitted row costs two runs of the model in every iteration. */
    private static final int MAX_ROWS = 100;

    void check(Adjustment adjustment) {
        EObject element = adjustment.eContainer();
        if (adjustment.getOf() == null) {
            return;
        }
        if (Adjustments.attribute(adjustment).isEmpty()) {
            String known = Adjustments.candidates(element).stream()
                    .map(attribute -> Features.name(element, attribute))
                    .collect(Collectors.joining(", "));
            faults.error(
                    adjustment,
                    Literals.ADJUSTMENT__OF,
                    Elements.label(element) + " states no number, table or formula \"" + adjustment.getOf() + "\"",
                    known.isEmpty() ? "State it first." : "State it first, or use one of " + known + ".");
            return;
        }
        Adjustment first = Adjustments.all(element, Adjustment.class).stream()
                .filter(other ->
                        other.eContainer() == element && adjustment.getOf().equals(other.getOf()))
                .findFirst()
                .orElseThrow();
        if (first != adjustment) {
            faults.error(
                    adjustment, Literals.ADJUSTMENT__OF, "this value already has a tolerance or a fit", "Keep one.");
        } else if (adjustment instanceof Tolerance tolerance) {
            checkSize(tolerance);
        } else if (adjustment instanceof Fit fit) {
            checkStart(fit);
        }
    }

    private void checkSize(Tolerance tolerance) {
        if ((tolerance.getDeviation() == null) == (tolerance.getPercent() == null)) {
            faults.error(
                    tolerance,
                    Literals.TOLERANCE__DEVIATION,
                    "it needs either a deviation or a percent",
                    "State one of them.");
        } else if (tolerance.getPercent() != null
                && Adjustments.value(tolerance).equals(new Constant(0))) {
            faults.error(
                    tolerance,
                    Literals.TOLERANCE__PERCENT,
                    "the value is 0, and so is any share of it",
                    "State a deviation.");
        }
    }

    private void checkStart(Fit fit) {
        Law value = Adjustments.value(fit);
        double[] start = Adjustments.start(fit);
        Range range =
                Features.range(fit.eContainer(), Adjustments.attribute(fit).orElseThrow());
        double min = Objects.requireNonNullElse(fit.getMin(), Double.NEGATIVE_INFINITY);
        double max = Objects.requireNonNullElse(fit.getMax(), Double.POSITIVE_INFINITY);
        if (start.length > MAX_ROWS) {
            faults.error(
                    fit,
                    Literals.ADJUSTMENT__OF,
                    "the table has more than " + MAX_ROWS + " rows",
                    "Thin it out, or fit a factor.");
        } else if (min >= max || Arrays.stream(start).anyMatch(number -> number < min || number > max)) {
            faults.error(
                    fit,
                    Literals.FIT__MIN,
                    "the fit starts from "
                            + (Adjustments.isFactor(fit) ? "a factor of 1" : Numbers.excerpt(value.text()))
                            + ", which is not within its bounds",
                    "Correct the bounds or the value.");
        } else if (range.min() >= 0 && Arrays.stream(start).anyMatch(number -> number == 0)) {
            faults.error(
                    fit,
                    Literals.ADJUSTMENT__OF,
                    "a value that cannot be negative cannot start from 0",
                    "State a rough guess of it.");
        }
    }
}
