package org.retroflux.inverse.river;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.result.Table;
import org.retroflux.model.quantity.Numbers;

/**
 * Discharges zone by zone, from concentration and dispersive flux along cross-sections. Three moments of a zone's balance
 * tell whether it holds a discharge, and where.
 *
 * <p>Source: Detection-Identification of multiple unknown time-dependent point sources in a 2D transport equation:
 * application to accidental pollution (2016).
 */
public final class ZoneBalance implements InverseMethod {
    static final Option<Double> QUIET_FROM = Option.positive(
            new Option.Text(
                    "quiet-from",
                    "A time by which every discharge has stopped. The readings after it show what is still in the river.",
                    "the earliest from which the readings fade as they would without a discharge"),
            "s");
    private static final Option<Double> THRESHOLD = Option.positive(
            new Option.Text(
                    "threshold",
                    "The index above which a zone holds a discharge. The index is about the zone's mean rate.",
                    "four times its noise, and at least 2 % of the highest index"),
            "kg/s");
    private static final Option<Rate> RATE = Option.choice(
            new Option.Text(
                    "rate",
                    "How Green's identity is solved for a rate: by least squares, or by a recursion, which runs away "
                            + "unless the discharge is close to the inflow.",
                    "identity"),
            Rate.class);

    private static final double LEAST_SHARE = 0.02;

    private enum Rate {
        IDENTITY,
        RECURSION
    }

    @Override
    public List<Option<?>> options() {
        return List.of(QUIET_FROM, THRESHOLD, RATE);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Balance.objections(problem, balance -> {
            Survey survey = balance.survey();
            List<Zone> zones = zones(survey);
            if (zones.isEmpty()
                    || zones.stream()
                            .anyMatch(zone -> zone.lower().concentrations().isEmpty())
                    || !(survey.isInflow(zones.getFirst().upper())
                            || !zones.getFirst().upper().concentrations().isEmpty())) {
                return List.of("it needs at least two cross-sections at right angles to the flow, each with sensors of "
                        + "the flux and, below the inflow, of the concentration");
            }
            boolean across = zones.stream()
                    .allMatch(zone -> zone.lower().concentrations().size() >= 3
                            && !survey.bank(true, zone.upper(), zone.lower()).isEmpty()
                            && !survey.bank(false, zone.upper(), zone.lower()).isEmpty());
            return across || !balance.seeksAcross()
                    ? List.of()
                    : List.of("to find y it needs three sensors or more across each section, and some on both banks");
        });
    }

    static List<Zone> zones(Survey survey) {
        List<Survey.Section> sections = survey.sections();
        return IntStream.range(1, sections.size())
                .mapToObj(i -> new Zone(survey, sections.get(i - 1), sections.get(i)))
                .toList();
    }

    /** The concentration at the last time, at the nodes. */
    static double[] finalState(Balance balance, Logs logs, Optional<Integer> quiet, Progress progress) {
        FinalState state = new FinalState(balance.survey(), Modes.of(balance.net(), progress));
        FinalState.Found found = quiet.map(first -> state.fit(logs, first)).orElseGet(() -> state.fit(logs));
        balance.note(new Fact("quiet from", balance.time(found.first()), "s"));
        balance.note(new Fact("modes of the remainder", found.count(), ""));
        double highest = balance.survey().gauges().stream()
                .filter(gauge -> !gauge.flux())
                .flatMapToDouble(gauge -> Arrays.stream(logs.values()[gauge.sensor()]))
                .max()
                .orElse(0);
        boolean remains = balance.survey().gauges().stream()
                .anyMatch(
                        gauge -> !gauge.flux() && logs.values()[gauge.sensor()][found.first()] > LEAST_SHARE * highest);
        if (!found.fits() && remains) {
            balance.warn(
                    "not-quiet",
                    "The readings from " + Numbers.format(balance.time(found.first()), 6) + " s on do not fade as they "
                            + "would without a discharge, so the mass that is still in the river is uncertain, and with "
                            + "it every place. Record for longer, or take the method auto.");
        }
        return found.concentration();
    }

    /** The moments of a zone over the whole record. */
    static Zone.Passed balanced(Zone zone, Logs logs, double[] finalState) {
        Zone.Passed passed = zone.passed(logs, logs.count() - 1);
        double growth = Math.exp(zone.survey().net().decay() * logs.span());
        return new Zone.Passed(passed.moments().plus(growth, zone.stored(finalState)), passed.doubt());
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Balance balance = new Balance(problem);
        Logs logs = balance.logs(progress);
        progress.report("Finding what is still in the river", 0.1);
        Optional<Integer> quiet = options.get(QUIET_FROM).map(balance::indexOf);
        double[] state = finalState(balance, logs, quiet, progress);
        Map<Zone, Zone.Passed> balances = new LinkedHashMap<>();
        zones(balance.survey()).forEach(zone -> balances.put(zone, balanced(zone, logs, state)));
        progress.report("Deconvolving the rates", 0.4);
        Identity identity = new Identity(balance.survey(), logs.count(), logs.step(), 0, progress);
        List<Balance.Discharge> discharges = new ArrayList<>();
        for (Zone zone : active(balance, balances, options.get(THRESHOLD).map(index -> index * logs.span()))) {
            Zone.Passed passed = balances.get(zone);
            locate(balance, zone, passed)
                    .ifPresent(spot -> discharges.add(new Balance.Discharge(
                            spot,
                            options.get(RATE).orElse(Rate.IDENTITY) == Rate.IDENTITY
                                    ? Rates.byIdentity(identity, zone, spot, logs, progress)
                                    : Rates.byRecursion(
                                            identity,
                                            zone,
                                            spot,
                                            logs,
                                            passed.moments().mass()))));
        }
        double stopped = quiet.map(index -> index * logs.step()).orElse(logs.span());
        return balance.estimate(discharges, logs, List.of(table(balance, balances, logs.span(), stopped)), progress);
    }

    /** The zones with a discharge, from upstream down; the strongest, if the case allows fewer. */
    private static List<Zone> active(Balance balance, Map<Zone, Zone.Passed> balances, Optional<Double> leastMass) {
        ToDoubleFunction<Zone> mass = zone -> balances.get(zone).moments().mass();
        double highest = balances.keySet().stream().mapToDouble(mass).max().orElseThrow();
        List<Zone> active = balances.keySet().stream()
                .filter(zone -> mass.applyAsDouble(zone)
                        > leastMass.orElse(Math.max(
                                LEAST_SHARE * highest,
                                Zone.SIGNIFICANT * balances.get(zone).doubt().mass())))
                .toList();
        int atMost = balance.release().atMost();
        if (active.size() > atMost) {
            balance.warn(
                    "more-sources",
                    active.size() + " zones hold a discharge, and the case allows " + atMost
                            + ", so the weakest were left out. Raise atMost.");
        }
        return active.stream()
                .sorted(Comparator.comparingDouble(mass).reversed())
                .limit(atMost)
                .sorted(Comparator.comparingDouble(zone -> zone.upper().potential()))
                .toList();
    }

    static Optional<FlowNet.Spot> locate(Balance balance, Zone zone, Zone.Passed passed) {
        Moments moments = passed.moments();
        double potential = zone.potentialOf(moments);
        if (!(moments.upstream() > Zone.SIGNIFICANT * passed.doubt().upstream())
                || !(potential > zone.upper().potential()
                        && potential < zone.lower().potential())) {
            balance.warn(
                    "not-placed",
                    "The zone " + zone.describe()
                            + " holds a discharge, but its fluxes do not place it within the zone. "
                            + "They may be too faint or too noisy, or the discharge may lie on a section.");
            return Optional.empty();
        }
        FlowNet.Spot spot = balance.seeksAcross()
                ? balance.net().locate(potential, moments.lateral() / moments.mass())
                : balance.spotAt(potential);
        balance.checkSpacing(zone, spot);
        return Optional.of(spot);
    }

    /** The index is the mean of rate·e^(Rt), so it bounds the mean rate from above, and e^(−Rt) times it from below. */
    private static Table table(Balance balance, Map<Zone, Zone.Passed> balances, double span, double stopped) {
        Function<ToDoubleFunction<Zone>, double[]> each =
                value -> balances.keySet().stream().mapToDouble(value).toArray();
        ToDoubleFunction<Zone> index = zone -> balances.get(zone).moments().mass() / span;
        double kept = Math.exp(-balance.net().decay() * stopped);
        return new Table(
                balance.release().amount().name(),
                "zones",
                "Balance of each zone",
                List.of(),
                List.of(
                        new Table.Column("from x", "m", each.apply(zone -> zone.x(zone.upper()))),
                        new Table.Column("to x", "m", each.apply(zone -> zone.x(zone.lower()))),
                        new Table.Column("index", "kg/s", each.apply(index)),
                        new Table.Column(
                                "its noise",
                                "kg/s",
                                each.apply(zone -> balances.get(zone).doubt().mass() / span)),
                        new Table.Column(
                                "least mean rate", "kg/s", each.apply(zone -> kept * index.applyAsDouble(zone)))));
    }
}
