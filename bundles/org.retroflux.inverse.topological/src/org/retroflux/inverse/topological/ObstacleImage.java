package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.retroflux.core.InputException;
import org.retroflux.fem.Mesh;

/**
 * The topological gradient of a flow's misfit: a little drag over a small area at a node changes the misfit by their
 * product times the gradient. Its level sets are the candidates for an obstacle.
 */
final class ObstacleImage {

    private final Mesh mesh;
    private final double[] gradient;
    private final boolean[] allowed;
    private final int lowest;

    ObstacleImage(Survey survey, Anomaly anomaly, Sought sought) {
        mesh = survey.terrain().mesh();
        int nodes = mesh.nodeCount();
        gradient = new double[nodes];
        for (int loadCase = 0; loadCase < survey.loadCases(); loadCase++) {
            double[] flow = survey.background(loadCase).state();
            double[] adjoint = survey.background(loadCase).adjoint(survey.part(loadCase, anomaly.weighted()));
            Arrays.setAll(
                    gradient, i -> gradient[i] + 2 * (flow[i] * adjoint[i] + flow[nodes + i] * adjoint[nodes + i]));
        }
        allowed = new boolean[nodes];
        IntStream.range(0, nodes)
                .forEach(node -> allowed[node] = sought.allowsPlace(mesh.point(node)[0], mesh.point(node)[1]));
        lowest = IntStream.range(0, nodes)
                .filter(node -> allowed[node])
                .reduce((one, other) -> gradient[other] < gradient[one] ? other : one)
                .orElseThrow(() -> new InputException(
                        "The search for \"" + sought.name() + "\"",
                        "the bounds of x and y leave nothing of the body",
                        "Correct them."));
    }

    double[] gradient() {
        return gradient;
    }

    /** The node within the bounds at which the gradient is lowest. */
    int lowest() {
        return lowest;
    }

    /** Whether drag anywhere would lower the misfit. */
    boolean descends() {
        return gradient[lowest] < 0;
    }

    /** The gradient over the depth of its minimum, where it is −1. */
    double[] relative() {
        return Arrays.stream(gradient)
                .map(value -> descends() ? -value / gradient[lowest] : 0)
                .toArray();
    }

    /** Negative where the gradient is within this share of its minimum, and the bounds allow an obstacle. */
    double[] level(double share) {
        double[] level = relative();
        Arrays.setAll(level, node -> (allowed[node] ? level[node] : Math.max(level[node], 0)) + 1 - share);
        return level;
    }
}
