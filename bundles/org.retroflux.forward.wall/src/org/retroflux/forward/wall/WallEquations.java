package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.retroflux.core.SolverException;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.forward.conduction.Objections;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.Dissection;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseCholesky;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The equations of a section whose walls move. The pattern of the matrix and its ordering are worked out once, since a
 * sampler solves them many thousand times. Immutable.
 */
final class WallEquations {
    private final Section section;
    private final List<Wall> walls;
    private final Bulk bulk;
    private final Bulk.Placed drawn;
    private final List<List<Skin>> skins;
    private final double[] resting;
    private final SparseMatrix pattern;

    /** Where each entry goes in the pattern, in the order in which they are given. */
    private final int[] slots;

    private final Dissection dissection;
    private final int[] held;
    private final double[][] heldValues;

    /** The entries in the rows and columns of held nodes, but for the diagonal. */
    private final int[] cleared;

    /** Where no face sets the level, how an excess of inflow is drained; otherwise none. */
    private final double[] shares;

    private final List<Level> levels;

    /** Ties a floating state down: its mean under the weights is the value. */
    private record Level(double[] weights, double value) {}

    WallEquations(Section section, List<Wall> walls) {
        this.section = section;
        this.walls = walls;
        Mesh mesh = section.mesh();
        bulk = new Bulk(section);
        drawn = bulk.at(mesh.coordinates());
        skins = section.loadings().stream()
                .map(loading -> loading.faces().stream()
                        .filter(face -> !face.isHeld())
                        .map(face -> new Skin(mesh, face, section.unknowns().size()))
                        .toList())
                .toList();
        resting = mesh.coordinates().clone();
        walls.forEach(wall -> wall.addKnown(resting));
        SparseBuilder builder = new SparseBuilder(mesh.nodeCount(), mesh.nodeCount());
        double[] none = new double[section.unknowns().size()];
        entries(drawn, resting, none, builder);
        pattern = builder.build();
        IntStream.Builder places = IntStream.builder();
        entries(drawn, resting, none, (i, j, value) -> places.add(slot(i, j)));
        slots = places.build().toArray();
        dissection = new Dissection(pattern, mesh.coordinates());
        List<LinearBody> bodies = section.loadings().stream()
                .map(loading -> new LinearBody(
                        mesh, 1, pattern, none, loading.faces(), loading.sensors(), List.of(), List.of()))
                .toList();
        heldValues = bodies.stream().map(LinearBody::heldValues).toArray(double[][]::new);
        boolean floats = !Objections.hasLevel(section.problem());
        held = floats ? new int[] {0} : bodies.getFirst().held();
        shares = floats ? sharesOfFixedFaces() : new double[0];
        levels = section.loadings().stream().map(this::level).toList();
        cleared = Arrays.stream(held)
                .flatMap(i -> Arrays.stream(pattern.indices(), pattern.starts()[i], pattern.starts()[i + 1])
                        .filter(j -> j != i)
                        .flatMap(j -> IntStream.of(slot(i, j), slot(j, i))))
                .toArray();
    }

    private int slot(int row, int column) {
        return Arrays.binarySearch(pattern.indices(), pattern.starts()[row], pattern.starts()[row + 1], column);
    }

    /** An instrument's zero is arbitrary, so the level is that of the readings where there are any. */
    private Level level(Loading loading) {
        double[] read = loading.problem().readings().toFit();
        DoubleSummaryStatistics counted =
                Arrays.stream(read).filter(Double::isFinite).summaryStatistics();
        return shares.length == 0
                        || counted.getCount() == 0
                        || loading.problem().unknowns().isEmpty()
                ? new Level(shares, 0)
                : new Level(
                        loading.sensors()
                                .transposeTimes(Arrays.stream(read)
                                        .map(value -> Double.isFinite(value) ? 1.0 / counted.getCount() : 0)
                                        .toArray()),
                        counted.getAverage());
    }

    /** The shares of the faces that do not move. */
    private double[] sharesOfFixedFaces() {
        List<Cells> fixed = new ArrayList<>(section.mesh().faces());
        walls.forEach(wall -> fixed.removeAll(wall.cells()));
        Samples surface =
                Samples.of(section.mesh(), fixed.isEmpty() ? section.mesh().faces() : fixed);
        double area = Arrays.stream(surface.weights()).sum();
        return surface.load(surface.evaluate(point -> 1 / area));
    }

    private void entries(Bulk.Placed inside, double[] coordinates, double[] parameters, SparseMatrix.Entries matrix) {
        inside.conduction(matrix);
        section.contacts().forEach(matrix);
        skins.getFirst().forEach(skin -> skin.transfer(coordinates, parameters, matrix));
    }

    /** Solves every load case. */
    final class Solved {
        private final double[] parameters;
        private final double[] coordinates = resting.clone();
        private final Bulk.Placed inside;
        private final SparseCholesky factor;
        private final double[][] states =
                new double[skins.size()][section.mesh().nodeCount()];
        private final double[][] powers =
                section.loadings().stream().map(Loading::power).toArray(double[][]::new);

        Solved(double[] parameters) {
            this.parameters = parameters;
            walls.forEach(wall -> wall.addSought(parameters, coordinates));
            inside = bulk.at(coordinates);
            if (!inside.isUpright(drawn)) {
                throw new SolverException(
                        "The wall's loss reaches another face or a sensor, or turns elements inside out. Make it smaller or smoother, or draw the face nearer to where it is.");
            }
            double[] values = new double[pattern.values().length];
            int[] next = {0};
            entries(inside, coordinates, parameters, (i, j, value) -> values[slots[next[0]++]] += value);
            SparseMatrix matrix = new SparseMatrix(pattern.columns(), pattern.starts(), pattern.indices(), values);
            for (int l = 0; l < states.length; l++) {
                inside.addSources(powers[l], states[l]);
                for (Skin skin : skins.get(l)) {
                    skin.addLoad(coordinates, parameters, states[l]);
                }
                for (int node : held) {
                    matrix.addRow(node, -heldValues[l][node], states[l]);
                }
            }
            Arrays.stream(cleared).forEach(slot -> values[slot] = 0);
            try {
                factor = new SparseCholesky(matrix, dissection);
            } catch (ArithmeticException singular) {
                throw new SolverException(
                        "The state is not determined. Check that every separate piece of the body has a face that fixes its level.");
            }
            solve(states, l -> shares, l -> levels.get(l).weights());
            Arrays.setAll(states, l -> Vectors.plus(states[l], 1, heldValues[l]));
            for (int l = 0; shares.length > 0 && l < states.length; l++) {
                shift(states[l], levels.get(l).value());
            }
        }

        /** Overwrites loads with their responses, which are 0 at the held nodes. Swapping the weights transposes it. */
        private void solve(double[][] sides, IntFunction<double[]> drain, IntFunction<double[]> mean) {
            for (int l = 0; l < sides.length; l++) {
                double[] side = sides[l];
                Matrices.add(shares.length > 0 ? -Arrays.stream(side).sum() : 0, drain.apply(l), side);
                Arrays.stream(held).forEach(node -> side[node] = 0);
            }
            factor.solve(sides);
            for (int l = 0; shares.length > 0 && l < sides.length; l++) {
                shift(sides[l], -Vectors.dot(mean.apply(l), sides[l]));
            }
        }

        private static void shift(double[] state, double by) {
            Arrays.setAll(state, node -> state[node] + by);
        }

        double[] coordinates() {
            return coordinates;
        }

        double[][] states() {
            return states;
        }

        /** The change of each load case's state for a small change of the parameters. */
        double[][] tangent(double[] change) {
            double[] motion = new double[coordinates.length];
            walls.forEach(wall -> wall.addSought(change, motion));
            double[][] loads = new double[states.length][states[0].length];
            inside.addChange(motion, states, powers, loads);
            for (int l = 0; l < states.length; l++) {
                for (Skin skin : skins.get(l)) {
                    skin.addChange(coordinates, parameters, states[l], change, motion, loads[l]);
                }
            }
            solve(loads, l -> shares, l -> levels.get(l).weights());
            return loads;
        }

        /** The transpose of {@link #tangent}, for weights of some load cases' states, which it overwrites. */
        double[] adjoint(int[] loadings, double[][] weights) {
            solve(weights, i -> levels.get(loadings[i]).weights(), i -> shares);
            double[] byMotion = new double[coordinates.length];
            double[] byParameter = new double[parameters.length];
            inside.addPull(weights, pick(states, loadings), pick(powers, loadings), byMotion);
            for (int i = 0; i < loadings.length; i++) {
                for (Skin skin : skins.get(loadings[i])) {
                    skin.addPull(coordinates, parameters, states[loadings[i]], weights[i], byParameter, byMotion);
                }
            }
            walls.forEach(wall -> wall.addPull(byMotion, byParameter));
            return byParameter;
        }

        private static double[][] pick(double[][] all, int[] some) {
            return Arrays.stream(some).mapToObj(l -> all[l]).toArray(double[][]::new);
        }
    }
}
