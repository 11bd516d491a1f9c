package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /** Where no face sets the level, the weights of the mean that is 0; otherwise none. */
    private final double[] shares;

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
        cleared = Arrays.stream(held)
                .flatMap(i -> Arrays.stream(pattern.indices(), pattern.starts()[i], pattern.starts()[i + 1])
                        .filter(j -> j != i)
                        .flatMap(j -> IntStream.of(slot(i, j), slot(j, i))))
                .toArray();
    }

    private int slot(int row, int column) {
        return Arrays.binarySearch(pattern.indices(), pattern.starts()[row], pattern.starts()[row + 1], column);
    }

    /** A level that rested on the hidden wall could not be measured. */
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
            solve(states);
            IntStream.range(0, states.length).forEach(l -> Matrices.add(1, heldValues[l], states[l]));
        }

        /** Overwrites loads with their responses, which are 0 at the held nodes. It is its own transpose. */
        private void solve(double[][] sides) {
            for (double[] side : sides) {
                Matrices.add(shares.length > 0 ? -Arrays.stream(side).sum() : 0, shares, side);
                Arrays.stream(held).forEach(node -> side[node] = 0);
            }
            factor.solve(sides);
            for (int l = 0; shares.length > 0 && l < sides.length; l++) {
                double[] side = sides[l];
                double level = Vectors.dot(shares, side);
                Arrays.setAll(side, node -> side[node] - level);
            }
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
            solve(loads);
            return loads;
        }

        /** The transpose of {@link #tangent}, for weights of some load cases' states, which it overwrites. */
        double[] adjoint(int[] loadings, double[][] weights) {
            solve(weights);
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
