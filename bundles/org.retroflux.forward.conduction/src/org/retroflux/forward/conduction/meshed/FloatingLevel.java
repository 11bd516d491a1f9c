package org.retroflux.forward.conduction.meshed;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Facets;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Vectors;

/** The level of a conductor that nothing grounds: its potential has the mean 0 over its surface. Immutable. */
final class FloatingLevel {
    /** The share of the currents that may be left over, since a mesh integrates a jump in them only roughly. */
    private static final double IMBALANCE = 0.02;

    private final double[] shares;

    FloatingLevel(Mesh mesh) {
        List<Cells> cells = Stream.concat(mesh.faces().stream(), new Facets(mesh).unnamed().stream())
                .toList();
        Samples surface = Samples.of(mesh, cells);
        double area = Arrays.stream(surface.weights()).sum();
        shares = surface.load(surface.evaluate(point -> 1 / area));
    }

    /** Throws unless as much current leaves the body as enters it. */
    static void requireBalance(Discretisation body) {
        double[] unknowns = new double[body.part().unknowns().size()];
        double net = 0;
        double gross = 0;
        for (Patch patch : body.patches()) {
            for (int point = 0; point < patch.samples().size(); point++) {
                double inflow = patch.samples().weights()[point] * patch.inflow(point, 0, 0, unknowns);
                net += inflow;
                gross += Math.abs(inflow);
            }
        }
        if (Math.abs(net) > IMBALANCE * gross) {
            throw body.part()
                    .problem()
                    .file()
                    .error(
                            body.part().problem().root(),
                            Literals.CASE__BOUNDARIES,
                            "nothing grounds the body, yet " + Numbers.format(100 * Math.abs(net) / gross, 2)
                                    + " % of its currents are not balanced by others",
                            "Let as much current leave as enters, or give a face a potential or an admittance.");
        }
    }

    /** Takes what a load has in excess of a balance out through the whole surface. */
    void drain(double[] load) {
        double excess = Arrays.stream(load).sum();
        Arrays.setAll(load, node -> load[node] - excess * shares[node]);
    }

    /** The transpose of {@link #drain}: shifts a state to the mean 0. */
    void centre(double[] state) {
        double mean = Vectors.dot(shares, state);
        Arrays.setAll(state, node -> state[node] - mean);
    }
}
