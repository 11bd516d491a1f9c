package org.retroflux.inverse.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.forward.Output;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseMatrix;

/** Derives the outputs of a model from the state and the inflow on its hidden faces. Immutable. */
final class Readouts {
    /** A coefficient is left out where the difference that drives it is below this share of its largest. */
    private static final double LEAST_DIFFERENCE = 0.05;

    private final LinearBody body;
    private final List<Samples> places = new ArrayList<>();

    Readouts(Experiment experiment) {
        body = experiment.body();
        List<Output> outputs = experiment.problem().model().outputs();
        for (int i = 0; i < outputs.size(); i++) {
            places.add(Samples.at(
                    body.mesh(), face(i).cells(), outputs.get(i).points().coordinates()));
        }
    }

    private Face face(int output) {
        return body.faces().get(body.readouts().get(output).face());
    }

    /** Both are laid out like a state, and count only on the hidden faces. */
    List<double[]> of(double[] state, double[] inflow) {
        return IntStream.range(0, places.size())
                .mapToObj(i -> {
                    SparseMatrix values = places.get(i).values();
                    int component = face(i).component();
                    return derive(
                            i,
                            values.times(body.component(state, component)),
                            values.times(body.component(inflow, component)));
                })
                .toList();
    }

    /** The outputs for a coefficient that is a function of x, y and z. */
    List<double[]> of(double[] state, ToDoubleFunction<double[]> coefficient) {
        return IntStream.range(0, places.size())
                .mapToObj(i -> {
                    double[] transfer = places.get(i).evaluate(coefficient);
                    double[] surface = places.get(i).values().times(state);
                    double[] inflow = new double[surface.length];
                    Arrays.setAll(inflow, p -> {
                        double[] point = places.get(i).point(p);
                        return face(i).flux().at(point)
                                + transfer[p] * (face(i).ambient().at(point) - surface[p]);
                    });
                    return body.readouts().get(i).role() == LinearBody.Role.TRANSFER
                            ? transfer
                            : derive(i, surface, inflow);
                })
                .toList();
    }

    private double[] derive(int output, double[] state, double[] inflow) {
        Face face = face(output);
        Samples points = places.get(output);
        double[] difference = Vectors.plus(points.evaluate(face.ambient()::at), -1, state);
        double[] exchanged = Vectors.plus(inflow, -1, points.evaluate(face.flux()::at));
        double[] transfer = points.evaluate(face.transfer()::at);
        double least = LEAST_DIFFERENCE
                * Arrays.stream(difference).map(Math::abs).max().orElse(0);
        double[] values = new double[state.length];
        Arrays.setAll(values, p -> switch (body.readouts().get(output).role()) {
            case STATE -> state[p];
            case INFLOW -> inflow[p];
            case FLUX -> inflow[p] - transfer[p] * difference[p];
            case TRANSFER -> Math.abs(difference[p]) > least ? exchanged[p] / difference[p] : Double.NaN;
            case AMBIENT -> transfer[p] > 0 ? state[p] + exchanged[p] / transfer[p] : Double.NaN;
            case OTHER -> Double.NaN;
        });
        return values;
    }
}
