package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;

/**
 * A few temperature fields that carry nearly all that passes from the unknowns to the sensors. They are the responses,
 * over times from one step to the whole record, to each parameter or, where the sensors are fewer, to a source at each
 * sensor: by reciprocity either makes the projected model exact at those time scales. This is a rational Krylov space.
 */
final class Subspace {
    /** With no more parameters than this at a time, their responses are always the ones taken. */
    private static final int FEW = 8;

    /** The ratio of one time scale to the next, for few and for many fields at each. */
    private static final double CLOSE = 2.5;

    private static final double WIDE = 4;

    /** A response that the earlier ones span to within this share adds nothing. */
    private static final double SPANNED = 2e-4;

    private final Discretisation body;
    private final boolean followsUnknowns;
    private final Balance metric;
    private final List<double[]> fields = new ArrayList<>();
    private final List<double[]> weighted = new ArrayList<>();
    private Preconditioner slowest;

    Subspace(MeshedSolution about, Progress progress) {
        body = about.model().body();
        double[] times = body.part().times();
        int last = times.length - 1;
        int width = body.part().width();
        followsUnknowns = width <= Math.max(FEW, body.sensors().rows());
        metric = about.balance(last / 2);
        double usualStep = IntStream.range(0, last)
                .mapToDouble(k -> times[k + 1] - times[k])
                .sorted()
                .skip(last / 2)
                .findFirst()
                .orElseThrow();
        boolean few = followsUnknowns && width <= FEW;
        double shortest = usualStep / (few ? 16 : 2);
        double range = (times[last] - times[0]) / shortest;
        int scales = (int) Math.ceil(Math.log(range) / Math.log(few ? CLOSE : WIDE));
        List<Balance> states =
                few && !body.isAutonomous() ? List.of(about.balance(1), about.balance(last), metric) : List.of(metric);
        if (!body.isAutonomous()) { // weighting the balance with 1 is what conserves energy while the properties change
            add(DoubleStream.generate(() -> 1).limit(body.size()).toArray());
        }
        for (Balance balance : states) {
            for (int scale = 0; scale <= scales; scale++) {
                progress.checkCancelled();
                slowest = new Preconditioner(balance, shortest * Math.pow(range, (double) scale / scales));
                double[][] responses = starts(balance);
                slowest.solve(balance, responses);
                Arrays.stream(responses).forEach(this::add);
            }
        }
    }

    private double[][] starts(Balance balance) {
        double[][] starts = new double
                [followsUnknowns ? body.part().width() : body.sensors().rows()][body.size()];
        for (int i = 0; i < starts.length; i++) {
            if (followsUnknowns) {
                double[] unit = new double[starts.length];
                unit[i] = 1;
                starts[i] = balance.drive(unit);
            } else {
                body.sensors().addRow(i, 1, starts[i]);
            }
        }
        return starts;
    }

    /** Gram–Schmidt, twice over, with the heat capacity as the weight. */
    private void add(double[] field) {
        Arrays.fill(field, body.nodes(), field.length, 0);
        double before = Math.sqrt(Vectors.dot(field, metric.times(0, field)));
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < fields.size(); i++) {
                Vectors.add(-Vectors.dot(weighted.get(i), field), fields.get(i), field);
            }
        }
        double after = Math.sqrt(Vectors.dot(field, metric.times(0, field)));
        if (after > SPANNED * before) {
            Arrays.setAll(field, node -> field[node] / after);
            fields.add(field);
            weighted.add(metric.transposeTimes(0, field));
        }
    }

    /** The fields as states, followed by a unit vector for each sensor that lags. */
    double[][] basis() {
        Stream<double[]> lags = IntStream.range(body.nodes(), body.size()).mapToObj(entry -> {
            double[] unit = new double[body.size()];
            unit[entry] = 1;
            return unit;
        });
        return Stream.concat(fields.stream(), lags).toArray(double[][]::new);
    }

    /** Whether the fields follow every response to the unknowns, and not only what the sensors see of it. */
    boolean isComplete() {
        return followsUnknowns;
    }

    /** A state in the middle of the record. */
    Balance typical() {
        return metric;
    }

    /** The factor for that state and a step as long as the record. */
    Preconditioner slowest() {
        return slowest;
    }
}
