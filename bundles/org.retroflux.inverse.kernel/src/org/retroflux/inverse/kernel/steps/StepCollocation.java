package org.retroflux.inverse.kernel.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.inverse.kernel.WeightRule;
import org.retroflux.numerics.regularisation.Penalties;
import org.retroflux.numerics.regularisation.RegularisedFit;
import org.retroflux.numerics.regularisation.RegularisedSystem;
import org.retroflux.numerics.regularisation.WeightScan;

/** Collocation of a staircase, regularised through the singular value decomposition of Duhamel's matrix. */
public final class StepCollocation implements InverseMethod {
    /** The decomposition takes time as the columns squared times the rows. */
    private static final int MAX_COLUMNS = 1200;

    private static final int MAX_ROWS = 5000;

    /** Below this share of the matrix's own size, a weight only lets the rules find false optima in rounding noise. */
    private static final double LEAST_WEIGHT = 1e-10;

    /** How the weak modes are suppressed. */
    enum Filter {
        TIKHONOV,
        TRUNCATION
    }

    private static final Option<Penalty> PENALTY = Option.choice(
            new Option.Text(
                    "penalty",
                    "What is kept small: the distance from the starting guess, the first or the second differences, or the distance and the slope together (the H¹ norm).",
                    "slope"),
            Penalty.class);
    private static final Option<Filter> FILTER = Option.choice(
            new Option.Text(
                    "filter",
                    "Whether weak modes are damped by a weight, or dropped.",
                    "truncation if modes is set, otherwise tikhonov"),
            Filter.class);
    private static final Option<WeightRule> RULE = Option.choice(
            new Option.Text(
                    "rule",
                    "How the weight is chosen. Truncation keeps the modes that this weight would damp by less than half.",
                    "likelihood"),
            WeightRule.class);
    private static final Option<Double> WEIGHT = Option.positive(
            new Option.Text(
                    "weight",
                    "The factor λ of the squared penalty, in the squared unit of a reading over that of the first unknown.",
                    "chosen by the rule"),
            "");
    private static final Option<Integer> MODES = Option.count(
            new Option.Text(
                    "modes",
                    "The number of modes that truncation keeps; all of them give plain collocation.",
                    "chosen by the rule"),
            1,
            MAX_COLUMNS);

    @Override
    public List<Option<?>> options() {
        return List.of(PENALTY, FILTER, RULE, WEIGHT, MODES);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return StepSystem.objections(
                problem,
                (steps, shapes, sensors) -> (long) steps * shapes > MAX_COLUMNS || (long) steps * sensors > MAX_ROWS
                        ? Optional.of("its dense matrix holds up to " + MAX_ROWS + " readings and " + MAX_COLUMNS
                                + " unknown values, and the case has " + (long) steps * sensors + " and "
                                + (long) steps * shapes)
                        : Optional.empty());
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        return solve(StepSystem.of(problem, progress), options, progress);
    }

    static Estimate solve(StepSystem system, Options options, Progress progress) {
        Collocation found = collocate(system, options, progress);
        return new Staircase(system, found.heights())
                .estimate(
                        random -> DuhamelMatrix.staircase(system, draw(found.spread(), random)),
                        found.chosen(),
                        found.diagnostics(),
                        found.warnings(),
                        progress);
    }

    /**
     * A staircase, and how it was chosen.
     *
     * @param spread a factor of its covariance, for the scaled heights
     */
    record Collocation(
            double[] heights,
            DMatrixRMaj spread,
            List<Fact> chosen,
            List<Diagnostic> diagnostics,
            List<Warning> warnings) {}

    static Collocation collocate(StepSystem system, Options options, Progress progress) {
        progress.report("Decomposing the matrix", 0.4);
        progress.checkCancelled();
        DuhamelMatrix duhamel = DuhamelMatrix.of(system);
        Penalty penalty = options.get(PENALTY).orElse(Penalty.SLOPE);
        DMatrixRMaj roughness = Penalties.interleaved(
                penalty.matrix(system.targets().times()), system.shapes().size());
        RegularisedSystem modes = penalty == Penalty.SIZE
                ? RegularisedSystem.of(duhamel.matrix())
                : RegularisedSystem.of(duhamel.matrix(), roughness);
        progress.checkCancelled();
        RegularisedFit fit = modes.fit(duhamel.data());
        double least = LEAST_WEIGHT
                * Math.pow(NormOps_DDRM.inducedPInf(duhamel.matrix()) / NormOps_DDRM.inducedPInf(roughness), 2);
        WeightScan scan = fit.scan(least, Math.max(fit.scan().points().getLast().weight(), least));
        WeightRule rule = options.get(RULE).orElse(WeightRule.LIKELIHOOD);
        int index = rule.choose(scan, duhamel.noiseMisfit());
        double weight = options.get(WEIGHT).orElse(scan.weight(index));
        boolean stated = options.get(WEIGHT).isPresent() || options.get(MODES).isPresent();

        List<Fact> chosen = new ArrayList<>(List.of(new Fact("penalty", Option.word(penalty))));
        List<Warning> warnings = new ArrayList<>();
        if (!stated) {
            chosen.add(new Fact("rule", Option.word(rule)));
            overfit(scan.points().get(index), duhamel).ifPresent(warnings::add);
        }
        double[] filter = modes.filter(weight);
        if (options.get(FILTER).orElse(options.get(MODES).isPresent() ? Filter.TRUNCATION : Filter.TIKHONOV)
                == Filter.TRUNCATION) {
            int byRule =
                    (int) Arrays.stream(filter).filter(share -> share > 0.5).count();
            int kept = Math.clamp(options.get(MODES).orElse(byRule), modes.freeModes(), modes.rank());
            filter = modes.truncation(kept);
            weight = kept < filter.length
                    ? Math.max(Math.pow(modes.singularValues()[kept - modes.freeModes()], 2), least)
                    : least;
            chosen.add(new Fact("modes", kept, ""));
        } else {
            chosen.add(new Fact("weight", weight, ""));
        }
        DMatrixRMaj spread = modes.posteriorSpread(weight);
        CommonOps_DDRM.scale(duhamel.noise(), spread);
        double[] heights =
                Confinement.of(system, DuhamelMatrix.staircase(system, fit.filtered(filter)), spread, progress);
        List<Diagnostic> diagnostics = WeightRule.curves(scan, stated ? -1 : index, WEIGHT.name());
        return new Collocation(heights, spread, chosen, diagnostics, warnings);
    }

    private static double[] draw(DMatrixRMaj spread, Random random) {
        return CommonOps_DDRM.mult(spread, RandomMatrices_DDRM.rectangleGaussian(spread.numCols, 1, 0, 1, random), null)
                .data;
    }

    private static Optional<Warning> overfit(WeightScan.Point point, DuhamelMatrix duhamel) {
        return point.misfit() < 0.1 * duhamel.noiseMisfit()
                ? Optional.of(
                        new Warning(
                                "hardly-regularised",
                                "The rule chose a weight at which the fit is far closer than the noise. That is harmless if the readings are exact or the sensor is near the surface; otherwise the estimate follows the noise, so try rule=discrepancy."))
                : Optional.empty();
    }
}
