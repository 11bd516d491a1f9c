package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Problem;
import org.retroflux.fem.lumped.Extents;
import org.retroflux.fem.lumped.OpenFaces;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.SteadyDiffusion;
import org.retroflux.forward.conduction.Dependence;
import org.retroflux.forward.conduction.StartingGuess;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.model.TimeScheme;

/** A meshed body on one mesh and one set of time steps. It marches if all its unknowns vary with time. */
sealed class MeshedModel implements ForwardModel, Extents, OpenFaces<ForwardModel>, SteadyDiffusion
        permits MarchingModel, EvolvingModel {
    private final Discretisation body;
    private final int level;
    private final TimeGrid grid;
    private final List<Gauge> gauges;
    private final List<Warning> shortcomings;

    MeshedModel(Discretisation body, int level, TimeGrid grid, List<Warning> shortcomings) {
        this.body = body;
        this.level = level;
        this.grid = grid;
        this.shortcomings = shortcomings;
        gauges = Gauge.allOf(body);
    }

    /**
     * A model of the right kind.
     *
     * @param level how often the elements of the case's mesh were halved
     * @param shortcomings warnings about its resolution, which all its solutions carry
     */
    static MeshedModel of(Discretisation body, int level, TimeGrid grid, List<Warning> shortcomings) {
        if (body.part().unknowns().stream()
                .noneMatch(unknown -> unknown.block().shape() == ParameterBlock.Shape.FIELD)) {
            return new MarchingModel(body, level, grid, shortcomings);
        }
        return EvolvingModel.suits(body)
                ? new EvolvingModel(body, level, grid, shortcomings)
                : new MeshedModel(body, level, grid, shortcomings);
    }

    Discretisation body() {
        return body;
    }

    int level() {
        return level;
    }

    TimeGrid grid() {
        return grid;
    }

    List<Gauge> gauges() {
        return gauges;
    }

    List<Warning> shortcomings() {
        return shortcomings;
    }

    @Override
    public List<ParameterBlock> blocks() {
        return body.part().unknowns().stream().map(UnknownField::block).toList();
    }

    @Override
    public List<Output> outputs() {
        return Stream.concat(
                        gauges.stream().map(Gauge::output),
                        Dependence.interiorOutputs(body.part().problem(), blocks()).stream())
                .toList();
    }

    @Override
    public boolean isLinear() {
        return body.isLinear();
    }

    @Override
    public double[] startingGuess() {
        return StartingGuess.of(blocks(), body.part().reference());
    }

    @Override
    public MeshedSolution solve(double[] parameters, Progress progress) {
        if (parameters.length != parameterCount()) {
            throw new IllegalArgumentException(parameters.length + " parameters for a model of " + parameterCount());
        }
        return new MeshedSolution(this, parameters, progress);
    }

    @Override
    public List<Fact> resolution() {
        List<Fact> facts = new ArrayList<>(List.of(
                new Fact(
                        (body.mesh().order() == 1 ? "linear" : "quadratic") + " elements",
                        body.mesh().cellCount(),
                        ""),
                new Fact("nodes", body.nodes(), ""),
                new Fact("refinements", level, "")));
        if (grid.intervals() > 0) {
            facts.add(new Fact(
                    "time steps", body.part().scheme() == TimeScheme.AUTO ? grid.steps() : grid.intervals(), ""));
        }
        return facts;
    }

    @Override
    public double[] extents(int block) {
        return body.part().unknowns().get(block).extents();
    }

    @Override
    public List<String> whyNotLinear() {
        return new SteadyView(body, outputs()).whyNotLinear();
    }

    @Override
    public LinearBody linearBody() {
        return new SteadyView(body, outputs()).linearBody();
    }

    @Override
    public double[] conductivity(String region) {
        return new SteadyView(body, outputs()).conductivity(region);
    }

    @Override
    public Optional<ForwardModel> withMeasuredExchange() {
        Problem problem = body.part().problem();
        if (problem.root().getBoundaries().stream()
                .allMatch(boundary -> MeasuredSurface.of(body.part(), boundary).isEmpty())) {
            return Optional.empty();
        }
        Part part = new Part(problem, true);
        return Optional.of(of(new Discretisation(part, part.caseMesh().mesh(level)), level, grid, shortcomings));
    }
}
