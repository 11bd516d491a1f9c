package org.retroflux.inverse.topological;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.model.RfxPackage.Literals;

/** Finds the number, the places and the sizes or velocities of leaks. See docs/topological-methods.md. */
public final class LeakSearch implements InverseMethod {

    private static final Option<Order> EXPANSION = Option.choice(
            new Option.Text(
                    "expansion",
                    "What ranks the subsets of the lattice. Least squares leaves out how the leaks act on each other and on themselves.",
                    "second-order"),
            Order.class);
    private static final Option<Places> PLACES = Option.choice(
            new Option.Text(
                    "places",
                    "Whether the leaks are fitted freely from the best subsets, or stay on the lattice and get no bands.",
                    "free"),
            Places.class);

    /** The share of their effect to which the model of small leaks is trusted. */
    private static final double MODEL_ERROR = 1e-3;

    private enum Order {
        SECOND_ORDER,
        LEAST_SQUARES
    }

    private enum Places {
        FREE,
        LATTICE
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Pursuit.COUNT, PLACES, EXPANSION, SearchArea.SPACING, SearchArea.MARGIN);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Sought.of(problem, Flaw.Leak.class)
                        .filter(sought -> sought.lacksPlaceAndRadius()
                                || sought.lacksPlaceAnd(Literals.LEAK__VELOCITY_X, Literals.LEAK__VELOCITY_Y))
                        .isPresent()
                ? Sought.tooFewReadings(problem)
                : List.of(
                        "it needs one <leak> whose x, y and either radius or both velocities are unknown, and no other unknown");
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Sought sought = Sought.of(problem, Flaw.Leak.class).orElseThrow();
        Survey survey = new Survey(problem, progress);
        Anomaly anomaly = new Anomaly(survey, problem.readings());
        Responses responses = new Responses(survey, problem.readings(), anomaly.weights(), progress);
        LeakSignature signature = new LeakSignature(survey, sought);
        SearchArea area = SearchArea.of(survey.terrain(), sought, options);
        Function<List<Patch>, double[]> exact =
                patches -> survey.change(patches.stream().map(signature::flaw).toList(), progress);
        Pursuit pursuit = new Pursuit(
                anomaly,
                new PlaceFit(responses, signature, area, progress),
                new Pursuit.Plan(
                        options.get(PLACES).orElse(Places.FREE) == Places.FREE,
                        (linear, spots) -> options.get(EXPANSION).orElse(Order.SECOND_ORDER) == Order.SECOND_ORDER
                                ? new SecondOrder(signature, spots, progress)
                                        .complete(linear, responses, responses.gather(anomaly.values()))
                                : linear,
                        Optional.of(exact),
                        MODEL_ERROR));
        Pursuit.Finding found = pursuit.find(options.get(Pursuit.COUNT));
        return new PatchReport("a leak", anomaly, area, signature, found.patches(), pursuit.covariance(found))
                .estimate(
                        PatchReport.EXPLAINED,
                        pursuit.indicator(found),
                        exact.apply(found.patches()),
                        Stream.concat(pursuit.facts(found).stream(), problem.model().resolution().stream())
                                .toList(),
                        pursuit.diagnostics(found));
    }
}
