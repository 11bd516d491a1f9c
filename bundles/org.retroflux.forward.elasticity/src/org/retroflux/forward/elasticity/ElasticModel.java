package org.retroflux.forward.elasticity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.Inflows;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.LinearStatics;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** An elastic body on one mesh. Its displacements are an affine function of the parameters. */
final class ElasticModel implements ForwardModel, LinearStatics {
    private final Structure structure;
    private final int level;
    private final List<Warning> warnings;
    private final LinearBody body;
    private final double[] load;
    private final double[] heldValues;
    /** Take the parameters to what they add to the load, and to the held values. */
    private final SparseMatrix loading;

    private final SparseMatrix moving;
    private final List<Samples> points = new ArrayList<>();
    private final Inflows inflows;
    private MixedSolver solver;

    /**
     * Assembles the equations.
     *
     * @param level how often the elements of the case's mesh are halved
     * @param warnings about its resolution
     */
    ElasticModel(Structure structure, int level, List<Warning> warnings) {
        this.structure = structure;
        this.level = level;
        this.warnings = warnings;
        body = structure.body(level);
        requireSupport();
        load = body.load();
        heldValues = body.heldValues();
        SparseBuilder loads = new SparseBuilder(body.size(), parameterCount());
        SparseBuilder moves = new SparseBuilder(body.size(), parameterCount());
        // Where faces meet, a stated displacement goes before an unknown one.
        BitSet taken = new BitSet();
        body.faces().stream()
                .filter(face -> face.held() instanceof Datum.Known)
                .forEach(face -> Arrays.stream(body.indices(face)).forEach(taken::set));
        for (Face face : body.faces()) {
            int first = body.index(face.component(), 0);
            if (face.held() instanceof Datum.Sought sought) {
                sought.spread()
                        .forEach((node, column, weight) ->
                                moves.add(first + node, column, taken.get(first + node) ? 0 : weight));
                Arrays.stream(body.indices(face)).forEach(taken::set);
            } else if (face.flux() instanceof Datum.Sought sought) {
                SparseMatrix mass = Assembly.mass(body.mesh(), face.cells());
                sought.spread().forEach((node, column, weight) -> {
                    for (int at = mass.starts()[node]; at < mass.starts()[node + 1]; at++) {
                        loads.add(first + mass.indices()[at], column, weight * mass.values()[at]);
                    }
                });
            }
        }
        loading = loads.build();
        moving = moves.build();
        inflows = new Inflows(body, body.faces().stream().filter(Face::isHeld).toList());
        for (int i = 0; i < outputs().size(); i++) {
            points.add(Samples.at(
                    body.mesh(),
                    body.faces().get(body.readouts().get(i).face()).cells(),
                    outputs().get(i).points().coordinates()));
        }
    }

    /** Holds along x stop a turn if they differ in y, and those along y if they differ in x. */
    private void requireSupport() {
        Mesh mesh = body.mesh();
        double extent = Arrays.stream(mesh.coordinates()).map(Math::abs).max().orElseThrow();
        List<DoubleSummaryStatistics> levers = IntStream.range(0, 2)
                .mapToObj(axis -> Arrays.stream(body.held())
                        .filter(entry -> entry / mesh.nodeCount() == axis)
                        .mapToDouble(entry -> mesh.point(entry % mesh.nodeCount())[1 - axis])
                        .summaryStatistics())
                .toList();
        if (levers.stream().anyMatch(lever -> lever.getCount() == 0)
                || levers.stream().allMatch(lever -> lever.getMax() - lever.getMin() <= 1e-9 * extent)) {
            throw structure
                    .problem()
                    .file()
                    .error(
                            structure.problem().root(),
                            Literals.CASE__BOUNDARIES,
                            "they leave the body free to shift or turn",
                            "Give a face a displacementX and a displacementY; they may be unknown.");
        }
    }

    synchronized MixedSolver solver() {
        if (solver == null) {
            try {
                solver = body.solver(body.stiffness());
            } catch (ArithmeticException e) {
                throw new SolverException(
                        "The displacements are not determined. Check that every separate piece of the body is held.");
            }
        }
        return solver;
    }

    /** Where an output is given. */
    Samples points(int output) {
        return points.get(output);
    }

    Inflows inflows() {
        return inflows;
    }

    /** The loads on the nodes, for these parameters. */
    double[] load(double[] parameters) {
        return Vectors.plus(load, 1, loading.times(parameters));
    }

    double[] tangent(double[] change) {
        return body.sensors().times(solver().solve(loading.times(change), moving.times(change)));
    }

    double[] adjoint(double[] weights) {
        double[] forces = body.sensors().transposeTimes(weights);
        double[] dual = solver().solve(forces);
        return Vectors.plus(loading.transposeTimes(dual), -1, moving.transposeTimes(solver().reaction(dual, forces)));
    }

    boolean mayRefine() {
        return structure.mayRefine();
    }

    /** The same body with its elements halved so many times more. */
    ElasticModel finer(int halvings, List<Warning> shortcomings) {
        return new ElasticModel(structure, level + halvings, shortcomings);
    }

    List<Warning> warnings() {
        return warnings;
    }

    @Override
    public ElasticSolution solve(double[] parameters, Progress progress) {
        progress.checkCancelled();
        return new ElasticSolution(
                this,
                parameters,
                solver().solve(load(parameters), Vectors.plus(heldValues, 1, moving.times(parameters))));
    }

    @Override
    public List<ParameterBlock> blocks() {
        return structure.blocks();
    }

    @Override
    public List<Output> outputs() {
        return structure.outputs();
    }

    @Override
    public boolean isLinear() {
        return true;
    }

    @Override
    public double[] startingGuess() {
        double[] guess = new double[parameterCount()];
        for (ParameterBlock block : blocks()) {
            double stated = block.unknown().guess();
            Arrays.fill(
                    guess,
                    block.offset(),
                    block.offset() + block.size(),
                    block.unknown().clamp(Double.isNaN(stated) ? 0 : stated));
        }
        return guess;
    }

    @Override
    public List<Fact> resolution() {
        return List.of(
                new Fact(
                        (body.mesh().order() == 1 ? "linear" : "quadratic") + " elements",
                        body.mesh().cellCount(),
                        ""),
                new Fact("nodes", body.mesh().nodeCount(), ""),
                new Fact("refinements", level, ""));
    }

    @Override
    public List<String> whyNotLinear() {
        return List.of();
    }

    @Override
    public LinearBody linearBody() {
        return body;
    }
}
