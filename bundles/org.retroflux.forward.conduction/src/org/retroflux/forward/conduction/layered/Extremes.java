package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.forward.conduction.layered.Body.Face;
import org.retroflux.forward.conduction.layered.Body.Linearity;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Range;

/** The lowest and highest temperature of each node over a run, and whether the case covers them. */
final class Extremes {
    private final Mesh mesh;
    private final double[] lowest;
    private final double[] highest;

    Extremes(Mesh mesh) {
        this.mesh = mesh;
        lowest = new double[mesh.nodes()];
        highest = new double[mesh.nodes()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
    }

    /** Throws if a state has no physical meaning. A linear model with unknowns is left to hold everywhere. */
    static void check(Mesh mesh, double time, double[] state) {
        Body body = mesh.body();
        if (body.is(Linearity.LINEAR) && body.unknownCount() > 0) {
            return;
        }
        for (int layer = 0; layer < body.shells().size(); layer++) {
            double min = Double.POSITIVE_INFINITY;
            double max = Double.NEGATIVE_INFINITY;
            for (int node = mesh.firstNode(layer); node <= mesh.lastNode(layer); node++) {
                min = state[node] < min ? state[node] : min;
                max = state[node] > max ? state[node] : max;
            }
            if (isBelowAbsoluteZero(min)) {
                throw new SolverException("The temperature falls below absolute zero"
                        + (body.problem().isSteady() ? "" : " at " + Numbers.format(time, 6) + " s")
                        + ". Check the size and sign of the loads: flux is positive into the body.");
            }
            body.shells().get(layer).solid().check(min, max);
        }
    }

    private static boolean isBelowAbsoluteZero(double temperature) {
        return temperature < Range.TEMPERATURE.min() - 0.01; // a body may rest at it, give or take the scheme's error
    }

    void add(double[] state) {
        for (int node = 0; node < lowest.length; node++) {
            lowest[node] = Math.min(lowest[node], state[node]);
            highest[node] = Math.max(highest[node], state[node]);
        }
    }

    List<Warning> warnings() {
        Body body = mesh.body();
        List<Warning> warnings = new ArrayList<>();
        for (int layer = 0; layer < body.shells().size(); layer++) {
            int from = mesh.firstNode(layer);
            int to = mesh.lastNode(layer) + 1;
            warnings.addAll(body.shells()
                    .get(layer)
                    .solid()
                    .warnings(
                            Arrays.stream(lowest, from, to).min().orElseThrow(),
                            Arrays.stream(highest, from, to).max().orElseThrow()));
        }
        for (Face face : body.faces()) {
            warnings.addAll(face.condition().warnings(lowest[mesh.node(face, 0)], highest[mesh.node(face, 0)]));
        }
        if (Arrays.stream(lowest).anyMatch(Extremes::isBelowAbsoluteZero)) {
            warnings.add(new Warning(
                    "below-absolute-zero",
                    "The estimate takes the body below absolute zero. Check the sensors' depths and the properties."));
        }
        return warnings.stream().distinct().toList();
    }
}
