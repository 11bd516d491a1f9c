package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.model.RfxPackage.Literals;

/** Finds a coefficient on the hidden faces by minimising the Kohn–Vogelius gap, from coarse detail to fine. */
public final class EnergyGap implements InverseMethod {
    /** The condensed matrices are full, and are factored at every step. */
    private static final int MAX_NODES = 1500;

    private static final int MAX_DETAIL = 64;
    private static final double LEAST_WEIGHT = 2e-13;
    private static final Option<GapDescent.Search> SEARCH = Option.choice(
            new Option.Text(
                    "search",
                    "How the gap is minimised. Newton steps add a penalty on bending, and alone give a band. The others are regularised by the detail and by stopping early; relaxation treats one harmonic after the other.",
                    "newton"),
            GapDescent.Search.class);
    private static final Option<Double> WEIGHT = Option.positive(
            new Option.Text(
                    "weight",
                    "For Newton steps, the weight of the penalty on the first harmonic, relative to what the gap makes of a uniform change.",
                    "the one that predicts the readings best"),
            "");
    private static final Option<WallBasis.Kind> BASIS = Option.choice(
            new Option.Text(
                    "basis",
                    "For gradient steps, the functions along the hidden face whose sum is the coefficient. Inner hats make it 0 at the ends.",
                    "fourier"),
            WallBasis.Kind.class);
    private static final Option<Integer> DETAIL = Option.count(
            new Option.Text(
                    "detail",
                    "The highest harmonic, or the number of spans between hats.",
                    "what the readings and the mesh resolve, or without a penalty what predicts the readings best"),
            0,
            MAX_DETAIL);
    private static final Option<Integer> FIRST_DETAIL = Option.count(
            new Option.Text(
                    "first-detail",
                    "Without a penalty, the detail to start with. Each level starts from the result of the last.",
                    "0"),
            0,
            MAX_DETAIL);
    private static final Option<Integer> ITERATIONS = Option.count(
            new Option.Text(
                    "iterations",
                    "The most steps or sweeps on each level.",
                    "30 Newton steps, 75 gradient steps or 50 sweeps"),
            1,
            100_000);
    private static final Option<Switch> ANTI_DAMPING = Option.choice(
            new Option.Text(
                    "anti-damping",
                    "Magnifies the gradient of harmonic j by √j, which brings out oscillations sooner, false ones too.",
                    "off"),
            Switch.class);

    /** One stage of the way from coarse to fine. */
    private record Level(int detail, double weight) {}

    /** The result of a level, with its χ² and the number of amounts that the readings decide. */
    private record Trial(Level level, GapLandscape.Spot spot, double misfit, double freedom) {
        /** Mallows' estimate of the error of a prediction. */
        double score() {
            return misfit + 2 * freedom;
        }
    }

    /** The values of an option that is on or off. */
    enum Switch {
        OFF,
        ON
    }

    @Override
    public List<Option<?>> options() {
        return List.of(
                SEARCH,
                WEIGHT,
                BASIS,
                DETAIL,
                FIRST_DETAIL,
                ITERATIONS,
                ANTI_DAMPING,
                Account.SMOOTHING,
                Account.DRAWS);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<UnknownQuantity> unknowns = problem.problem().unknowns();
        return Suitability.first(
                () -> unknowns.stream()
                        .filter(unknown -> unknown.attribute() != Literals.BOUNDARY__HTC)
                        .map(unknown -> "it finds only the transfer coefficient of a face, not " + unknown.label())
                        .toList(),
                () -> Suitability.unless(
                        unknowns.stream()
                                        .map(unknown -> List.of(unknown.min(), unknown.max()))
                                        .distinct()
                                        .count()
                                == 1,
                        "it needs the same bounds on every hidden face"),
                () -> problem.loadCases().stream()
                        .flatMap(part -> Suitability.first(
                                () -> Suitability.onFaces(part),
                                () -> Suitability.measured(part, EnergyGap::objections))
                                .stream())
                        .toList());
    }

    private static List<String> objections(Experiment experiment) {
        return Suitability.first(
                () -> Suitability.unless(
                        experiment.body().mesh().dimension() == 2, "it needs a body in two dimensions"),
                () -> Suitability.unless(
                        experiment.hiddenEntries().length <= MAX_NODES,
                        "it takes at most " + MAX_NODES + " nodes on the hidden faces"));
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Account account = new Account(problem, options, progress);
        GapDescent.Search search = options.get(SEARCH).orElse(GapDescent.Search.NEWTON);
        WallBasis.Kind kind = options.get(BASIS)
                .filter(any -> search == GapDescent.Search.GRADIENT)
                .orElse(WallBasis.Kind.FOURIER);
        GapDescent descent =
                new GapDescent(search, options.get(ANTI_DAMPING).orElse(Switch.OFF) == Switch.ON, progress);
        int iterations = options.get(ITERATIONS).orElse(search.usualIterations);
        GapProblem gaps = new GapProblem(account.surveys(), kind, progress);
        boolean penalised = search == GapDescent.Search.NEWTON;
        int most = options.get(DETAIL).orElse(gaps.mostDetail(MAX_DETAIL));
        List<Level> levels = penalised
                ? byWeight(most, options.get(WEIGHT))
                : byDetail(kind, options.get(FIRST_DETAIL).orElse(0), most);
        boolean stated = penalised
                ? options.get(WEIGHT).isPresent()
                : options.get(DETAIL).isPresent();

        GapLandscape.Spot spot = penalised ? descent.from(gaps.start(), iterations) : gaps.start();
        double unit = spot.gapCurvature()[0][0];
        List<Trial> trials = new ArrayList<>();
        int best = 0;
        for (Level level : levels) {
            progress.report("Closing the gap", 0.5 * trials.size() / levels.size());
            spot = descent.from(gaps.refined(spot, level.detail(), unit * level.weight()), iterations);
            trials.add(new Trial(level, spot, gaps.misfit(spot), spot.freedom()));
            best = stated || trials.getLast().score() < trials.get(best).score() ? trials.size() - 1 : best;
            if (progress.isCancelled()) {
                account.stop(StopReason.CANCELLED);
                break;
            }
            // While the readings are still missed by far, a few levels may bring nothing before the next one does.
            if (trials.size() - best > (trials.get(best).misfit() < 2 * gaps.count() ? 2 : 6)) {
                break;
            }
        }
        Trial taken = trials.get(best);
        account.choose(DETAIL.name(), taken.level().detail());
        account.choose("gap", taken.spot().gap());
        if (penalised) {
            account.choose(WEIGHT.name(), taken.level().weight());
        } else {
            account.withoutBand();
        }
        account.plot(
                penalised ? WEIGHT : DETAIL,
                penalised,
                trials.stream()
                        .mapToDouble(trial -> penalised
                                ? trial.level().weight()
                                : trial.level().detail())
                        .toArray(),
                trials.stream().mapToDouble(Trial::misfit).toArray(),
                best);
        return account.estimate(
                gaps.complete(taken.spot()),
                () -> gaps.complete(descent.from(
                                gaps.refined(
                                        taken.spot(), most, unit * taken.level().weight() / 10),
                                iterations))
                        .outputs(),
                drawn -> gaps.complete(descent.from(
                                gaps.redrawn(
                                        taken.spot(),
                                        drawn,
                                        unit * taken.level().weight()),
                                1))
                        .outputs());
    }

    private static List<Level> byWeight(int detail, Optional<Double> last) {
        double least = last.orElse(LEAST_WEIGHT);
        return DoubleStream.concat(
                        DoubleStream.iterate(1, weight -> weight > least, weight -> weight / Math.sqrt(10)),
                        DoubleStream.of(least))
                .mapToObj(weight -> new Level(detail, weight))
                .toList();
    }

    private static List<Level> byDetail(WallBasis.Kind kind, int first, int last) {
        return IntStream.concat(IntStream.iterate(first, detail -> detail < last, kind::after), IntStream.of(last))
                .mapToObj(detail -> new Level(detail, 0))
                .toList();
    }
}
