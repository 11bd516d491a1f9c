package org.retroflux.forward.melting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Solution;

/** One run of a melting body. It keeps the state at each time, and solves the stages again if it is differentiated. */
final class MeltingSolution implements Solution {
    private final MeltingModel model;
    private final double[] parameters;
    private final int count;
    private final double[][] states;
    private final Probe[] probes;
    private List<List<Balance>> stages;

    MeltingSolution(MeltingModel model, double[] parameters, Progress progress) {
        this.model = model;
        this.parameters = parameters;
        MovingMesh mesh = model.mesh();
        count = mesh.body().times().length;
        states = new double[count][];
        Contents contents = new Contents(mesh, mesh.initialState());
        states[0] = contents.state;
        for (int k = 1; k < count; k++) {
            progress.checkCancelled();
            contents = model.advance(k - 1, contents, unknowns(k - 1), unknowns(k), balance -> {});
            states[k] = contents.state;
        }
        probes = new Probe[model.sensors().size() * count];
        Arrays.setAll(probes, i -> Probe.of(mesh, model.sensors().get(i / count), states[i % count]));
    }

    private double[] unknowns(int k) {
        return IntStream.range(0, parameters.length / count)
                .mapToDouble(unknown -> parameters[unknown * count + k])
                .toArray();
    }

    /** For each interval, the two stages of one step after the other. */
    private synchronized List<List<Balance>> stages() {
        if (stages == null) {
            stages = new ArrayList<>();
            for (int k = 0; k < count - 1; k++) {
                stages.add(new ArrayList<>());
                model.advance(
                        k, new Contents(model.mesh(), states[k]), unknowns(k), unknowns(k + 1), stages.getLast()::add);
            }
        }
        return stages;
    }

    @Override
    public MeltingModel model() {
        return model;
    }

    @Override
    public double[] parameters() {
        return parameters;
    }

    @Override
    public double[] readings() {
        return Arrays.stream(probes).mapToDouble(Probe::reading).toArray();
    }

    @Override
    public double[] output(int index) {
        return IntStream.range(0, count)
                .mapToDouble(k -> model.output(index, k, states[k], unknowns(k)))
                .toArray();
    }

    @Override
    public double[] tangent(double[] change) {
        double[] readings = new double[probes.length];
        double[] state = new double[model.mesh().nodes()];
        for (int k = 0; k < count - 1; k++) {
            List<Balance> own = stages().get(k);
            for (int step = 0; step < own.size(); step += 2) {
                double[] first = tangent(own.get(step), k, change, state);
                state = tangent(own.get(step + 1), k, change, state, first);
            }
            for (int i = k + 1; i < probes.length; i += count) {
                readings[i] = probes[i].change(state, model.mesh().front());
            }
        }
        return readings;
    }

    private double[] tangent(Balance balance, int k, double[] change, double[]... earlier) {
        double[] sum = new double[earlier[0].length];
        for (int j = 0; j < earlier.length; j++) {
            balance.addCarried(j, earlier[j], sum);
        }
        double share = balance.stage().share();
        for (Balance.Load load : balance.loads()) {
            int at = load.unknown() * count + k;
            sum[load.node()] += load.rate() * ((1 - share) * change[at] + share * change[at + 1]);
        }
        return balance.matrix().solve(sum);
    }

    @Override
    public double[] adjoint(double[] weights) {
        double[] gradient = new double[parameters.length];
        double[] state = new double[model.mesh().nodes()];
        for (int k = count - 2; k >= 0; k--) {
            for (int i = k + 1; i < probes.length; i += count) {
                probes[i].addTransposed(weights[i], model.mesh().front(), state);
            }
            List<Balance> own = stages().get(k);
            for (int step = own.size() - 2; step >= 0; step -= 2) {
                double[] start = new double[state.length];
                double[] first = new double[state.length];
                adjoint(own.get(step + 1), k, state, gradient, start, first);
                adjoint(own.get(step), k, first, gradient, start);
                state = start;
            }
        }
        return gradient;
    }

    private void adjoint(Balance balance, int k, double[] weights, double[] gradient, double[]... earlier) {
        double[] solved = balance.matrix().solveTransposed(weights);
        for (int j = 0; j < earlier.length; j++) {
            balance.addCarriedTransposed(j, solved, earlier[j]);
        }
        double share = balance.stage().share();
        for (Balance.Load load : balance.loads()) {
            int at = load.unknown() * count + k;
            gradient[at] += (1 - share) * load.rate() * solved[load.node()];
            gradient[at + 1] += share * load.rate() * solved[load.node()];
        }
    }

    @Override
    public Solution refined(double tolerance, Progress progress) {
        return Refinement.of(this, tolerance, progress);
    }

    @Override
    public List<Warning> warnings() {
        return Stream.concat(model.shortcomings().stream(), Plausibility.warnings(model.mesh(), states).stream())
                .toList();
    }
}
