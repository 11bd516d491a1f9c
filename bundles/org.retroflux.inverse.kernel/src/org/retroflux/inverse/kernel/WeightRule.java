package org.retroflux.inverse.kernel;

import java.util.List;
import java.util.Optional;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.Diagnostic.Axis;
import org.retroflux.numerics.regularisation.WeightScan;
import org.retroflux.numerics.regularisation.WeightScan.Point;

/** The ways to choose the weight of a penalty from the data alone. */
public enum WeightRule {
    LIKELIHOOD,
    GCV,
    L_CURVE,
    DISCREPANCY;

    /**
     * The index of the point that the rule takes.
     *
     * @param noiseMisfit the sum of the variances of all rows
     */
    public int choose(WeightScan scan, double noiseMisfit) {
        return switch (this) {
            case LIKELIHOOD -> scan.likelihood();
            case GCV -> scan.crossValidation();
            case L_CURVE -> scan.corner(noiseMisfit);
            case DISCREPANCY -> scan.discrepancy(noiseMisfit);
        };
    }

    /** The L-curve and the curve of cross-validation, on which a user can pick another value of the option. */
    public static List<Diagnostic> curves(WeightScan scan, int chosen, String option) {
        double[] weights = scan.values(Point::weight);
        Optional<Diagnostic.Choice> choice = Optional.of(new Diagnostic.Choice(option, weights));
        return List.of(
                new Diagnostic(
                        "L-curve",
                        new Axis("Sum of squared residuals", true, scan.values(Point::misfit)),
                        new Axis("Penalty", true, scan.values(Point::penalty)),
                        chosen,
                        choice),
                new Diagnostic(
                        "Generalised cross-validation",
                        new Axis("Weight", true, weights),
                        new Axis("Score", true, scan.values(Point::crossValidation)),
                        chosen,
                        choice));
    }
}
