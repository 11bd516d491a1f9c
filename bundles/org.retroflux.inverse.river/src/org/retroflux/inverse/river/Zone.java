package org.retroflux.inverse.river;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.retroflux.fem.Cubature;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Vectors;

/** The water between two cross-sections. */
record Zone(Survey survey, Survey.Section upper, Survey.Section lower) {
    /** A moment counts only above so many standard deviations of its noise. */
    static final double SIGNIFICANT = 4;

    /** What left the zone up to a time, and the standard deviations of that. */
    record Passed(Moments moments, Moments doubt) {}

    Passed passed(Logs logs, int last) {
        FlowNet net = survey.net();
        ToDoubleFunction<FlowNet.Spot> one = spot -> 1;
        double[] banks = Vectors.plus(
                logs.sum(survey.bank(true, upper, lower), one), -1, logs.sum(survey.bank(false, upper, lower), one));
        double[][] series = Stream.of(
                        outward(logs, Survey.Section::all, one),
                        outward(logs, Survey.Section::fluxes, spot -> fading(spot.potential())),
                        Vectors.plus(outward(logs, Survey.Section::all, FlowNet.Spot::stream), net.across(), banks))
                .map(each -> logs.grown(each, net.decay(), last))
                .toArray(double[][]::new);
        return new Passed(
                new Moments(logs.integral(series[0]), logs.integral(series[1]), logs.integral(series[2])),
                new Moments(logs.doubt(series[0]), logs.doubt(series[1]), logs.doubt(series[2])));
    }

    private double[] outward(
            Logs logs, Function<Survey.Section, List<Survey.Share>> shares, ToDoubleFunction<FlowNet.Spot> weight) {
        return Vectors.plus(logs.sum(shares.apply(lower), weight), -1, logs.sum(shares.apply(upper), weight));
    }

    /** e^ψ. */
    private double fading(double potential) {
        return Math.exp((upper.potential() - potential) / survey.net().along());
    }

    /** The moments of what is still in the zone, for a concentration at the nodes. */
    Moments stored(double[] concentration) {
        FlowNet net = survey.net();
        Cubature cubature = net.cubature();
        double[] values = cubature.evaluate(Cubature.Factor.VALUE, concentration);
        double[] potential = cubature.evaluate(Cubature.Factor.VALUE, net.potential());
        double[] stream = cubature.evaluate(Cubature.Factor.VALUE, net.stream());
        Moments stored = Moments.NONE;
        for (int i = 0; i < values.length; i++) {
            if (potential[i] >= upper.potential() && potential[i] < lower.potential()) {
                double mass = net.depth() * cubature.samples().weights()[i] * values[i];
                stored = stored.plus(mass, new Moments(1, fading(potential[i]), stream[i]));
            }
        }
        return stored;
    }

    /** The potential at which one discharge has these moments. */
    double potentialOf(Moments moments) {
        return upper.potential() + survey.net().along() * Math.log(moments.mass() / moments.upstream());
    }

    /**
     * The share of a discharge's mass that the sums across the sections may miss. They take a wave across the river that
     * is as long as their spacing for a constant, and such a wave fades with the distance from the discharge.
     */
    double unresolved(FlowNet.Spot spot) {
        FlowNet net = survey.net();
        return Stream.of(upper, lower)
                .filter(section ->
                        section.all().stream().noneMatch(share -> share.gauge().mean()))
                .mapToDouble(section -> {
                    int gaps = Math.max(
                            Math.max(
                                            section.concentrations().size(),
                                            section.fluxes().size())
                                    - 1,
                            1);
                    double wave = 2 * Math.PI * gaps / net.breadth();
                    double fading =
                            (Math.sqrt(1 + 4 * net.along() * net.across() * wave * wave) - 1) / (2 * net.along());
                    return 2 * Math.exp(-fading * Math.abs(section.potential() - spot.potential()));
                })
                .max()
                .orElse(0);
    }

    /** For a message: "from x = 200 to 400 m". */
    String describe() {
        return "from x = " + Numbers.format(x(upper), 4) + " to " + Numbers.format(x(lower), 4) + " m";
    }

    /** The x in m of a section in mid-stream. */
    double x(Survey.Section section) {
        return Math.rint(1e6
                        * survey.net()
                                .locate(section.potential(), survey.net().breadth() / 2)
                                .x())
                / 1e6;
    }
}
