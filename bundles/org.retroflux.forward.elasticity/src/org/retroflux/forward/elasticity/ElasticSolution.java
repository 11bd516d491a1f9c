package org.retroflux.forward.elasticity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Field;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.io.mesh.PlainMesh;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Vectors;

/** The displacements of an elastic body: those along x at all nodes, and then those along y. */
final class ElasticSolution implements Solution {
    /** No mesh is asked to be better than this share of the largest displacement: corners converge too slowly. */
    private static final double FINEST = 1e-3;
    /** A mesh of more nodes is not halved again. */
    private static final int MAX_NODES = 20_000;

    private final ElasticModel model;
    private final LinearBody body;
    private final double[] parameters;
    private final double[] state;
    private double[] reactions;

    ElasticSolution(ElasticModel model, double[] parameters, double[] state) {
        this.model = model;
        this.parameters = parameters;
        this.state = state;
        body = model.linearBody();
    }

    @Override
    public ForwardModel model() {
        return model;
    }

    @Override
    public double[] parameters() {
        return parameters;
    }

    @Override
    public double[] readings() {
        return body.sensors().times(state);
    }

    @Override
    public double[] output(int index) {
        LinearBody.Readout readout = body.readouts().get(index);
        Face face = body.faces().get(readout.face());
        Samples points = model.points(index);
        if (readout.role() == LinearBody.Role.STATE || face.isHeld()) {
            double[] values = readout.role() == LinearBody.Role.STATE ? state : reactions();
            return points.values().times(body.component(values, face.component()));
        }
        return face.flux() instanceof Datum.Sought sought
                ? points.values().times(sought.spread().times(parameters))
                : points.evaluate(face.flux()::at);
    }

    /** The tractions on the held faces. */
    private synchronized double[] reactions() {
        if (reactions == null) {
            reactions = model.inflows().of(model.solver().reaction(state, model.load(parameters)));
        }
        return reactions;
    }

    @Override
    public double[] tangent(double[] change) {
        return model.tangent(change);
    }

    @Override
    public double[] adjoint(double[] weights) {
        return model.adjoint(weights);
    }

    @Override
    public Solution refined(double tolerance, Progress progress) {
        double wanted = Math.max(tolerance, FINEST * largest(state));
        ElasticSolution best = this;
        while (model.mayRefine()) {
            if (best.body.mesh().nodeCount() > MAX_NODES) {
                Warning doubt = new Warning(
                        "resolution",
                        "The mesh was not shown to be within " + Numbers.format(wanted, 2)
                                + " m, since a finer run would take too long. Take a mesh that is finer at the corners, or state its refinements.");
                return new ElasticSolution(best.model.finer(0, List.of(doubt)), parameters, best.state);
            }
            ElasticSolution next = best.model.finer(1, List.of()).solve(parameters, progress);
            if (largest(Vectors.plus(next.readings(), -1, best.readings())) <= wanted) {
                break;
            }
            best = next;
        }
        return best;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    @Override
    public List<Field> fields() {
        BodyMesh mesh = PlainMesh.of(body.mesh());
        return Stream.of(Direction.values())
                .map(along -> new Field(
                        "body",
                        along.measure(LinearBody.Role.STATE),
                        mesh,
                        new double[0],
                        Band.none(body.component(state, along.ordinal()))))
                .toList();
    }

    @Override
    public List<Warning> warnings() {
        return model.warnings();
    }
}
