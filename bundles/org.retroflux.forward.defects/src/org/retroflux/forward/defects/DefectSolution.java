package org.retroflux.forward.defects;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Field;
import org.retroflux.io.mesh.PlainMesh;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The steady states of a body with defects. The equations depend smoothly on the few parameters, so their derivative by
 * each is a central difference of the residual, which is good to about eight digits and needs no solve.
 */
record DefectSolution(DefectModel model, double[] parameters, List<Newton.Root> roots, List<Warning> warnings)
        implements Solution {

    /** No mesh is asked to be better than this share of the span of the readings. */
    private static final double FINEST = 1e-4;

    static double[] stacked(List<Newton.Root> roots, Function<Newton.Root, double[]> part) {
        return roots.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }

    @Override
    public double[] readings() {
        return stacked(roots, Newton.Root::readings);
    }

    @Override
    public double[] output(int index) {
        return new double[] {parameters[index]};
    }

    /** −∂R/∂p: the load that a unit change of a parameter amounts to. */
    private double[] load(Newton.Root root, int parameter) {
        double change = model.defects()
                .smallChange(parameter, parameters, model.cubature().cellSize(0));
        double[] load = Vectors.plus(residual(root, parameter, -change), -1, residual(root, parameter, change));
        Arrays.setAll(load, i -> load[i] / (2 * change));
        return load;
    }

    private double[] residual(Newton.Root root, int parameter, double change) {
        double[] moved = parameters.clone();
        moved[parameter] += change;
        return root.equations().with(model.defects().flaws(moved)).residual(root.state());
    }

    @Override
    public double[] tangent(double[] change) {
        return stacked(roots, root -> {
            double[] load = new double[root.state().length];
            for (int parameter = 0; parameter < change.length; parameter++) {
                if (change[parameter] != 0) {
                    Matrices.add(change[parameter], load(root, parameter), load);
                }
            }
            return root.equations().sensors().times(root.factors().solve(load));
        });
    }

    @Override
    public double[] adjoint(double[] weights) {
        double[] gradient = new double[parameters.length];
        int first = 0;
        for (Newton.Root root : roots) {
            SparseMatrix sensors = root.equations().sensors();
            double[] own = Arrays.copyOfRange(weights, first, first + sensors.rows());
            double[] adjoint = root.factors().solveTransposed(sensors.transposeTimes(own));
            Arrays.setAll(gradient, parameter -> gradient[parameter] + Vectors.dot(adjoint, load(root, parameter)));
            first += sensors.rows();
        }
        return gradient;
    }

    @Override
    public Solution refined(double tolerance, Progress progress) {
        DoubleSummaryStatistics span = Arrays.stream(readings()).summaryStatistics();
        double wanted = Math.max(tolerance, FINEST * (span.getMax() - span.getMin()));
        DefectSolution best = this;
        double error = Double.NaN;
        for (Optional<DefectModel> finer = model.finer(); finer.isPresent(); finer = best.model.finer()) {
            DefectSolution next = finer.orElseThrow().solve(parameters, progress);
            double change = Newton.largest(Vectors.plus(next.readings(), -1, best.readings()));
            if (change <= wanted) {
                return next;
            }
            best = next;
            error = change; // a rim within cells leaves an error of first order, of which halving takes half
        }
        return model.body().isAdjustable() ? best.doubting(error) : best;
    }

    private DefectSolution doubting(double error) {
        String finding = Double.isNaN(error)
                ? "The error of the mesh was not checked"
                : "The mesh may put a reading off by about " + Numbers.format(error, 2) + " in its unit";
        Warning warning = new Warning(
                "resolution",
                finding + ", since a finer run would take too long. State the body's refinements to choose the mesh.");
        return new DefectSolution(model, parameters, roots, List.of(warning));
    }

    @Override
    public List<Field> fields() {
        BodyMesh mesh = PlainMesh.of(model.body().mesh());
        List<Field> fields = new ArrayList<>();
        for (int loadCase = 0; loadCase < roots.size(); loadCase++) {
            String subject = model.subject(loadCase);
            Newton.Root root = roots.get(loadCase);
            root.equations()
                    .fields(root.state())
                    .forEach((measure, values) ->
                            fields.add(new Field(subject, measure, mesh, new double[0], Band.none(values))));
        }
        return fields;
    }
}
