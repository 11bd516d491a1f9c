package org.retroflux.forward.conduction.meshed;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.StateSpace;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The linearisation of a transient, projected on a {@link Subspace}. With one that was built from the sensors, the
 * derivatives are taken only at the times of the problem, and are linear between. What it misses at the surface is detail,
 * which settles quickly; the outputs get it at once, at the size that it would reach over the record.
 */
final class ReducedBody implements StateSpace {
    private final MeshedSolution about;
    private final Discretisation body;
    private final Subspace subspace;
    private final double[][] basis;
    private final double[][] steps;
    private final double[][] sensors;
    private final List<OutputValue> values;
    private final Projection.Projector projector;
    private final Map<SparseMatrix, double[][]> gaugeRows = new ConcurrentHashMap<>();
    private final Map<Sample, Detail> details = new ConcurrentHashMap<>();
    private final Projection typical;
    private Balance latest;
    private int latestTime = -1;

    /** A point of a gauge; the matrix is a record of arrays, so it equals only itself. */
    private record Sample(SparseMatrix samples, int point) {}

    /** The weights of the inflows at the nodes in the detail at a sample, and the same for the typical state's B. */
    private record Detail(double[] byInflow, double[] byParameter) {}

    ReducedBody(MeshedSolution about, Progress progress) {
        this.about = about;
        body = about.model().body();
        subspace = new Subspace(about, progress);
        basis = subspace.basis();
        if (basis.length == body.lagging().length) {
            throw new SolverException(
                    "The unknowns have no effect on the body at their starting values. Give them a guess.");
        }
        projector = new Projection.Projector(body, basis);
        typical = projector.project(subspace.typical());
        values = OutputValue.allOf(about.model());
        sensors = IntStream.range(0, body.sensors().rows())
                .mapToObj(s -> Arrays.stream(basis)
                        .mapToDouble(field -> body.reading(s, field))
                        .toArray())
                .toArray(double[][]::new);
        TimeGrid grid = about.model().grid();
        steps = new double[grid.intervals()][];
        if (body.isAutonomous()) {
            Map<TimeGrid.Pattern, double[]> alike = new HashMap<>();
            Arrays.setAll(
                    steps,
                    k -> grid.pattern(k)
                            .map(pattern ->
                                    alike.computeIfAbsent(pattern, key -> typical.step(share -> typical, grid, k)))
                            .orElseGet(() -> typical.step(share -> typical, grid, k)));
        } else if (subspace.isComplete()) {
            Derivatives derivatives = new Derivatives(about);
            for (int k = 0; k < steps.length; k++) {
                progress.checkCancelled();
                Deque<Projection> stages = new ArrayDeque<>(derivatives.stages(k).stream()
                        .map(stage -> projector.project(stage.balance()))
                        .toList());
                steps[k] = stages.pop().step(share -> stages.pop(), grid, k);
            }
        } else {
            List<Projection> projections = IntStream.rangeClosed(0, steps.length)
                    .parallel()
                    .mapToObj(k -> {
                        progress.checkCancelled();
                        return projector.project(about.balance(k));
                    })
                    .toList();
            Arrays.parallelSetAll(
                    steps,
                    k -> projections
                            .get(k)
                            .step(share -> projections.get(k).toward(projections.get(k + 1), share), grid, k));
        }
    }

    @Override
    public int order() {
        return basis.length;
    }

    @Override
    public double[] step(int k) {
        return steps[k];
    }

    @Override
    public void sensorRow(int k, int sensor, double[] row) {
        if (body.fluxGauges().holds(sensor)) {
            double[] byState = new double[body.size()];
            double[] byParameter = new double[body.part().width()];
            about.sensors(k).addGradient(sensor, byState, byParameter);
            IntStream.range(0, order()).forEach(i -> row[i] = Vectors.dot(byState, basis[i]));
            System.arraycopy(byParameter, 0, row, order(), byParameter.length);
            return;
        }
        System.arraycopy(sensors[sensor], 0, row, 0, order());
        Arrays.fill(row, order(), order() + body.part().width(), 0);
    }

    @Override
    public void outputRow(int k, int output, double[] row) {
        Gauge gauge = values.get(output).gauge();
        Gauge.Gradient gradient = about.gradient(gauge, values.get(output).index(), k);
        double[][] rows = gaugeRows.computeIfAbsent(gauge.samples(), projector::rows);
        double[] byParameter = gradient.byParameter();
        Arrays.fill(row, 0, order(), 0);
        for (int i = 0; i < gradient.bySample().length; i++) {
            Vectors.add(gradient.bySample()[i], rows[gradient.first() + i], row);
        }
        if (!subspace.isComplete() && gradient.bySample().length == 1 && gradient.bySample()[0] != 0 && k > 0) {
            Detail detail = details.computeIfAbsent(
                    new Sample(gauge.samples(), gradient.first()), sample -> detail(sample, rows[sample.point()]));
            Vectors.add(
                    gradient.bySample()[0],
                    body.isAutonomous() ? detail.byParameter() : balance(k).transposeDrive(detail.byInflow()),
                    byParameter);
        }
        System.arraycopy(byParameter, 0, row, order(), byParameter.length);
    }

    /** The response to a source at the sample over the whole record, less the part of it that the basis has. */
    private Detail detail(Sample sample, double[] projected) {
        double weight = subspace.slowest().weight();
        double[] response = new double[body.size()];
        sample.samples().addRow(sample.point(), weight, response);
        subspace.slowest().solveTransposed(subspace.typical(), response);
        Projection transposed = new Projection(
                CommonOps_DDRM.transpose(typical.capacity(), null),
                CommonOps_DDRM.transpose(typical.conductance(), null),
                typical.drive());
        DMatrixRMaj known = transposed.solve(weight, new DMatrixRMaj(projected));
        for (int i = 0; i < basis.length; i++) {
            Vectors.add(-weight * known.get(i), basis[i], response);
        }
        return new Detail(
                body.isAutonomous() ? new double[0] : response,
                subspace.typical().transposeDrive(response));
    }

    private synchronized Balance balance(int k) {
        if (k != latestTime) {
            latest = about.balance(k);
            latestTime = k;
        }
        return latest;
    }
}
