package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * How the body would behave without its interface, as far as the panels and the sensors are concerned. Where it floats,
 * the state's mean over the surface is 0, and whatever enters in excess leaves evenly through that.
 *
 * @param green the mean state on each panel for a unit released on each; symmetric
 * @param loads one for each load case
 * @param floats whether no face fixes the level
 */
record Background(double[][] green, List<Load> loads, boolean floats) {
    /**
     * One load case.
     *
     * @param onPanels the mean state on each panel
     * @param echoes for each sensor, its reading for a unit released on each panel
     * @param inflow all that enters the body
     */
    record Load(double[] onPanels, double[] readings, double[][] echoes, double inflow) {}

    /** By finite elements, whose edges need not follow the panels. */
    static Background meshed(Section section, List<Panel> panels) {
        Mesh mesh = section.mesh();
        Locator locator = new Locator(mesh, mesh.regions());
        SparseBuilder builder = new SparseBuilder(panels.size(), mesh.nodeCount());
        for (int p = 0; p < panels.size(); p++) {
            int row = p;
            panels.get(p)
                    .forEachPoint((point, weight) -> locator.nearest(point)
                            .addRow(row, (i, node, value) -> builder.add(i, node, weight * value)));
        }
        SparseMatrix means = builder.build();
        List<LinearBody> bodies = section.loadings().stream()
                .map(loading -> loading.linearBody(section, List.of()))
                .toList();
        SparseMatrix matrix = bodies.getFirst().matrix();
        MixedSolver solver = bodies.getFirst().solver(matrix);
        double[][] green = new double[panels.size()][];
        double[][][] echoes = new double[bodies.size()][panels.size()][];
        IntStream.range(0, panels.size()).parallel().forEach(p -> {
            double[] release = new double[mesh.nodeCount()];
            means.addRow(p, 1, release);
            double[] state = solver.solve(release);
            green[p] = means.times(state);
            IntStream.range(0, echoes.length)
                    .forEach(l -> echoes[l][p] = bodies.get(l).sensors().times(state));
        });
        List<Load> loads = new ArrayList<>();
        for (LinearBody body : bodies) {
            double[] load = body.load();
            double[] state = solver.solve(load, body.heldValues());
            loads.add(new Load(
                    means.times(state),
                    body.sensors().times(state),
                    Matrices.transposed(echoes[loads.size()], body.sensors().rows()),
                    Arrays.stream(load).sum()));
        }
        return new Background(green, loads, bodies.getFirst().held().length == 0 && MixedSolver.floats(matrix));
    }
}
