package org.retroflux.core.result;

import java.util.Arrays;

/**
 * A quantity throughout a meshed body, linear between its nodes.
 *
 * @param times in s, ascending, and only a selection of a long run's; none if steady
 * @param values that of node n at time k at {@code k * mesh.nodes().size() + n}
 */
public record Field(String subject, Measure measure, BodyMesh mesh, double[] times, Band values) implements Dataset {
    public Field {
        if (values.size() != mesh.nodes().size() * Math.max(times.length, 1)) {
            throw new IllegalArgumentException(
                    values.size() + " values for " + mesh.nodes().size() + " nodes at " + times.length + " times");
        }
    }

    public boolean isSteady() {
        return times.length == 0;
    }

    /** The values at every node at the k-th time; k is 0 if steady. */
    public double[] atTime(int k) {
        int nodes = mesh.nodes().size();
        return Arrays.copyOfRange(values.estimate(), k * nodes, (k + 1) * nodes);
    }

    @Override
    public String id() {
        return measure.id() + "-field";
    }
}
