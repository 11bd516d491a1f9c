package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.result.Measure;
import org.retroflux.fem.defects.Flaw;

/** Finds small inclusions by the topological gradient. See docs/topological-methods.md. */
public final class InclusionSearch implements InverseMethod {

    private static final Option<Indicator> INDICATOR = Option.choice(
            new Option.Text(
                    "indicator",
                    "What locates an inclusion. Normalised divides the gradient by the sensitivity at each place, and gives "
                            + "bands. Plain and weighted are the published ones: they find one inclusion, and are drawn to "
                            + "where the sensors see best. Weighted balances the load cases and the scans.",
                    "normalised"),
            Indicator.class);

    /** A shape that is not the stated one leaves about this share of the anomaly, which is no second inclusion. */
    private static final double MODEL_ERROR = 0.15;

    private static final Measure GRADIENT = new Measure("indicator", "Topological gradient over the misfit", "1/m²");

    private enum Indicator {
        NORMALISED,
        PLAIN,
        WEIGHTED
    }

    @Override
    public List<Option<?>> options() {
        return List.of(INDICATOR, Pursuit.COUNT, SearchArea.SPACING, SearchArea.MARGIN);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Sought.objections(problem, Flaw.Inclusion.class, "inclusion");
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Indicator indicator = options.get(INDICATOR).orElse(Indicator.NORMALISED);
        if (indicator != Indicator.NORMALISED && options.get(Pursuit.COUNT).orElse(1) > 1) {
            throw new InputException(
                    "Setting count",
                    "the indicator " + Option.word(indicator) + " finds only one inclusion",
                    "Leave out one of the two options.");
        }
        Survey survey = new Survey(problem, progress);
        Sought sought = Sought.of(problem, Flaw.Inclusion.class).orElseThrow();
        Run run = new Run(
                problem,
                survey,
                new Anomaly(survey, problem.readings()),
                new InclusionSignature(survey, sought),
                SearchArea.of(survey.terrain(), sought, options),
                progress);
        return indicator == Indicator.NORMALISED
                ? run.normalised(options.get(Pursuit.COUNT))
                : run.published(indicator);
    }

    private record Run(
            InverseProblem problem,
            Survey survey,
            Anomaly anomaly,
            Signature signature,
            SearchArea area,
            Progress progress) {

        Estimate normalised(Optional<Integer> count) {
            Responses responses = new Responses(survey, problem.readings(), anomaly.weights(), progress);
            Pursuit pursuit = new Pursuit(
                    anomaly,
                    new PlaceFit(responses, signature, area, progress),
                    new Pursuit.Plan(true, (linear, spots) -> linear, Optional.empty(), MODEL_ERROR));
            Pursuit.Finding found = pursuit.find(count);
            return report(
                            found.patches(),
                            pursuit.covariance(found).map(covariance -> widened(covariance, found.patches())))
                    .estimate(
                            PatchReport.EXPLAINED,
                            pursuit.indicator(found),
                            survey.change(signature, found.patches()),
                            withResolution(pursuit.facts(found)),
                            pursuit.diagnostics(found));
        }

        /**
         * Adds the error of taking the inclusions as small. Its share of the size is of the order of the squared ratio of
         * the radius to the distance from the surface, which counts as two standard deviations.
         */
        private double[][] widened(double[][] covariance, List<Patch> patches) {
            for (int i = 0; i < covariance.length; i++) {
                Patch patch = patches.get(i / 3);
                double radius = signature.shape(patch).majorRadius();
                double share = Math.pow(radius / patch.spot().clearance(), 2) / 2;
                covariance[i][i] += Math.pow(share * (i % 3 < 2 ? radius : patch.amounts()[0]), 2);
            }
            return covariance;
        }

        Estimate published(Indicator indicator) {
            InclusionGradient gradient = new InclusionGradient(survey, signature, area);
            List<InclusionGradient.Part> parts = gradient.parts(anomaly, problem.readings(), progress);
            IntFunction<double[]> upTo = count -> {
                List<InclusionGradient.Part> some =
                        parts.stream().filter(part -> part.loadCase() < count).toList();
                return indicator == Indicator.PLAIN ? gradient.sum(some) : gradient.weighted(some);
            };
            double[] map = upTo.apply(survey.loadCases());
            List<Patch> patches =
                    gradient.patch(gradient.minimum(map), anomaly).stream().toList();
            double half = anomaly.misfit() / 2;
            return report(patches, Optional.empty())
                    .estimate(
                            GRADIENT,
                            Arrays.stream(map)
                                    .map(value -> half > 0 ? value / half : 0)
                                    .toArray(),
                            survey.change(signature, patches),
                            withResolution(List.of(settling(count -> gradient.minimum(upTo.apply(count))))),
                            List.of());
        }

        /** The first load case that moves the place by no more than a cell; further ones were not needed. */
        private Fact settling(IntFunction<Spot> placeFrom) {
            for (int count = 2; count <= survey.loadCases(); count++) {
                Spot before = placeFrom.apply(count - 1);
                Spot after = placeFrom.apply(count);
                if (Math.hypot(after.x() - before.x(), after.y() - before.y())
                        <= survey.terrain().cellSize()) {
                    return new Fact("place settled", "with " + count + " load cases");
                }
            }
            return new Fact("place settled", "not shown; a further load case may move it");
        }

        private PatchReport report(List<Patch> patches, Optional<double[][]> covariance) {
            return new PatchReport("an inclusion", anomaly, area, signature, patches, covariance);
        }

        private List<Fact> withResolution(List<Fact> facts) {
            return Stream.concat(facts.stream(), problem.model().resolution().stream())
                    .toList();
        }
    }
}
