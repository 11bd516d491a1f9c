package org.retroflux.inverse.river;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.PatternSearch;
import org.retroflux.numerics.optimise.Vectors;

/**
 * One discharge from the dispersive flux at the inflow and the concentration at the outflow. The share of the mass that
 * goes upstream falls as e^(−vx/D) with the distance x, which gives the place.
 *
 * <p>Source: Hamdi, Inverse source problem in a 2D linear evolution transport equation: detection of pollution source
 * (2012).
 */
public final class ReachEnds implements InverseMethod {
    private static final Option<Remainder> REMAINDER = Option.choice(
            new Option.Text(
                    "remainder",
                    "How the mass that is still in the reach is found: by modes fitted to the end of the record, by a "
                            + "control on the inflow, which is exact for exact records but amplifies noise, or not at all.",
                    "modes"),
            Remainder.class);
    private static final Option<Integer> MODES =
            Option.count(new Option.Text("control-modes", "How many modes the control steers.", "5"), 1, 10);
    private static final Option<Rate> RATE = Option.choice(
            new Option.Text(
                    "rate",
                    "How the rate is found: from the responses of both ends, from Green's identity by least squares, or "
                            + "from that by a recursion, which runs away unless the discharge is close to the inflow.",
                    "responses"),
            Rate.class);

    /** The share of the outflow that the adjoint gets back when e^(vx/2D) times it has no slope there. */
    static final double REFLECTED = 0.5;

    private static final int TRIALS_ACROSS = 7;

    /** Places across the river whose χ² differ by less are not told apart. */
    private static final double TELLING = 12;

    private enum Remainder {
        MODES,
        CONTROL,
        NONE
    }

    private enum Rate {
        RESPONSES,
        IDENTITY,
        RECURSION
    }

    @Override
    public List<Option<?>> options() {
        return List.of(REMAINDER, ZoneBalance.QUIET_FROM, MODES, RATE);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Balance.objections(problem, balance -> {
            Survey survey = balance.survey();
            List<Survey.Section> sections = survey.sections();
            boolean measured = sections.size() >= 2
                    && survey.isInflow(sections.getFirst())
                    && survey.isOutflow(sections.getLast())
                    && !sections.getLast().concentrations().isEmpty();
            if (!measured) {
                return List.of("it needs the flux measured at the inflow, and the concentration at the outflow");
            }
            return balance.release().atMost() == 1 ? List.of() : List.of("it finds only one discharge");
        });
    }

    static Zone reach(Survey survey) {
        return new Zone(survey, survey.sections().getFirst(), survey.sections().getLast());
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Balance balance = new Balance(problem);
        Logs logs = balance.logs(progress);
        Zone reach = reach(balance.survey());
        progress.report("Balancing the mass", 0.1);
        Zone.Passed balanced = balanced(balance, logs, options, progress);
        Moments moments = balanced.moments();
        balance.note(new Fact("mass, with its decay undone", moments.mass(), "kg"));
        if (!(moments.mass() > Zone.SIGNIFICANT * balanced.doubt().mass())) {
            return balance.estimate(List.of(), logs, List.of(), progress);
        }
        if (!(moments.upstream() > Zone.SIGNIFICANT * balanced.doubt().upstream())) {
            throw new SolverException(
                    "The flux at the inflow is lost in its noise, so it cannot place the discharge: too "
                            + "little disperses that far against the flow. Take the method auto.");
        }
        double potential = reach.potentialOf(moments);
        double doubt = balance.net().along() * balanced.doubt().upstream() / moments.upstream();
        if (doubt > 0.02 * balance.net().length() || potential > balance.net().length()) {
            balance.warn(
                    "faint-upstream-flux",
                    "The flux at the inflow is close to its noise, so the place is uncertain by "
                            + Numbers.format(doubt / balance.spotAt(potential).speed(), 2) + " m or more.");
        }
        progress.report("Deconvolving the rate", 0.4);
        FlowNet.Spot spot = balance.spotAt(potential);
        balance.checkSpacing(reach, spot);
        Rate way = options.get(RATE).orElse(Rate.RESPONSES);
        balance.note(new Fact("rate", Option.word(way)));
        Supplier<Identity> identity =
                () -> new Identity(balance.survey(), logs.count(), logs.step(), REFLECTED, progress);
        double[] rate =
                switch (way) {
                    case RESPONSES ->
                        Rates.byResponses(reach, logs, hat(balance, spot, logs.count(), progress), progress);
                    case IDENTITY -> Rates.byIdentity(identity.get(), reach, spot, logs, progress);
                    case RECURSION -> Rates.byRecursion(identity.get(), reach, spot, logs, moments.mass());
                };
        FlowNet.Spot placed = balance.seeksAcross() ? across(balance, potential, rate, logs, progress) : spot;
        return balance.estimate(List.of(new Balance.Discharge(placed, rate)), logs, List.of(), progress);
    }

    static Logs hat(Balance balance, FlowNet.Spot spot, int times, Progress progress) {
        double[] rate = new double[times];
        rate[1] = 1;
        return balance.predicted(List.of(new Balance.Discharge(spot, rate)), progress);
    }

    /** What has passed the ends, plus what is still between them. */
    private static Zone.Passed balanced(Balance balance, Logs logs, Options options, Progress progress) {
        Zone reach = reach(balance.survey());
        Optional<Integer> quiet = options.get(ZoneBalance.QUIET_FROM).map(balance::indexOf);
        Remainder remainder = options.get(REMAINDER).orElse(Remainder.MODES);
        balance.note(new Fact("remainder", Option.word(remainder)));
        int last = logs.count() - 1;
        Moments stored = Moments.NONE;
        if (remainder == Remainder.MODES) {
            stored = reach.stored(ZoneBalance.finalState(balance, logs, quiet, progress));
        } else if (remainder == Remainder.CONTROL) {
            if (!balance.net().isUniform()) {
                throw new InputException(
                        "Option remainder", "the control needs the same velocity throughout", "Take modes.");
            }
            last = quiet.orElseGet(() -> new FinalState(balance.survey(), Modes.of(balance.net(), progress))
                    .fit(logs)
                    .first());
            balance.note(new Fact("quiet from", balance.time(last), "s"));
            stored = new BoundaryControl(reach, options.get(MODES).orElse(5)).stored(logs, last);
        }
        Zone.Passed passed = reach.passed(logs, last);
        double growth = Math.exp(balance.net().decay() * last * logs.step());
        return new Zone.Passed(passed.moments().plus(growth, stored), passed.doubt());
    }

    /** The balance says nothing of the place across the river, so the model is run for several and compared. */
    private static FlowNet.Spot across(Balance balance, double potential, double[] rate, Logs logs, Progress progress) {
        FlowNet net = balance.net();
        DoubleFunction<FlowNet.Spot> at = share -> net.locate(potential, share * net.breadth());
        DoubleUnaryOperator misfit = share -> {
            Logs predicted = balance.predicted(List.of(new Balance.Discharge(at.apply(share), rate)), progress);
            return balance.survey().gauges().stream()
                    .mapToDouble(gauge ->
                            misfit(logs.values()[gauge.sensor()], predicted.values()[gauge.sensor()]))
                    .sum();
        };
        double[] misfits = IntStream.range(0, TRIALS_ACROSS)
                .mapToDouble(i -> misfit.applyAsDouble(i / (TRIALS_ACROSS - 1.0)))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(misfits).summaryStatistics();
        double perReading = Math.max(
                range.getMin() / (logs.count() * balance.survey().gauges().size()), 1);
        if (range.getMax() - range.getMin() < TELLING * perReading) {
            balance.warn(
                    "mixed-across",
                    "The substance has mixed across the river before it reaches the sensors, so they cannot tell where "
                            + "between the banks it entered. The discharge is shown in mid-stream.");
            return at.apply(0.5);
        }
        double best = Arrays.stream(misfits).boxed().toList().indexOf(range.getMin()) / (TRIALS_ACROSS - 1.0);
        return at.apply(
                PatternSearch.maximise(
                        share -> share[0] < 0 || share[0] > 1 ? Double.NaN : -misfit.applyAsDouble(share[0]),
                        new double[] {best},
                        new double[] {0.5 / (TRIALS_ACROSS - 1)},
                        3,
                        0.1)[0]);
    }

    private static double misfit(double[] measured, double[] predicted) {
        double[] residuals = Vectors.plus(measured, -1, predicted);
        double variance =
                Math.max(Math.pow(Logs.scatter(measured), 2), 1e-6 * Vectors.dot(measured, measured) / measured.length);
        return variance > 0 ? Vectors.dot(residuals, residuals) / variance : 0;
    }
}
