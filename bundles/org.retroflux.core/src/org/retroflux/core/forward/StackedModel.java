package org.retroflux.core.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Dataset;
import org.retroflux.model.RfxPackage.Literals;

/** The models of several load cases as one. They share their parameters, and their readings follow each other. */
sealed class StackedModel implements ForwardModel {
    /** An output of one of the load cases, by their indices. */
    record Origin(int part, int output) {}

    private final List<Problem> loadCases;
    private final List<ForwardModel> parts;
    private final List<Output> outputs = new ArrayList<>();
    private final List<Origin> origins = new ArrayList<>();

    private StackedModel(List<Problem> loadCases, List<ForwardModel> parts) {
        this.loadCases = loadCases;
        this.parts = parts;
        for (int part = 0; part < parts.size(); part++) {
            List<Output> own = parts.get(part).outputs();
            for (int i = 0; i < own.size(); i++) {
                Output output = own.get(i);
                boolean shared = output.block() >= 0;
                if (!shared || part == 0) {
                    outputs.add(
                            shared
                                    ? output
                                    : new Output(
                                            subject(part, output.subject()), output.measure(), -1, output.points()));
                    origins.add(new Origin(part, i));
                }
            }
        }
    }

    static StackedModel of(List<Problem> loadCases, List<ForwardModel> parts) {
        Problem first = loadCases.getFirst();
        if (!parts.stream().allMatch(part -> Arrays.deepEquals(nodes(part), nodes(parts.getFirst())))) {
            throw first.file()
                    .error(
                            first.root(),
                            Literals.CASE__LOAD_CASES,
                            "they count together, but were given different meshes",
                            "State the body's elementSize.");
        }
        return first.isSteady() && parts.stream().allMatch(Reducible.class::isInstance)
                ? new Steady(loadCases, parts)
                : new StackedModel(loadCases, parts);
    }

    private static double[][] nodes(ForwardModel model) {
        return model.blocks().stream().map(block -> block.nodes().coordinates()).toArray(double[][]::new);
    }

    /** What differs from one load case to the next goes by both names. */
    String subject(int part, String subject) {
        return subject + " " + loadCases.get(part).loadCase();
    }

    Origin origin(int output) {
        return origins.get(output);
    }

    /** The same load cases on other meshes. */
    StackedModel with(List<ForwardModel> refined) {
        return of(loadCases, refined);
    }

    @Override
    public List<ParameterBlock> blocks() {
        return parts.getFirst().blocks();
    }

    @Override
    public List<Output> outputs() {
        return List.copyOf(outputs);
    }

    @Override
    public boolean isLinear() {
        return parts.stream().allMatch(ForwardModel::isLinear);
    }

    @Override
    public double[] startingGuess() {
        return parts.getFirst().startingGuess();
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        return new StackedSolution(
                this,
                parts.stream().map(part -> part.solve(parameters, progress)).toList());
    }

    @Override
    public List<Dataset> derived(List<Dataset> found) {
        return parts.getFirst().derived(found);
    }

    @Override
    public List<Fact> resolution() {
        List<Fact> facts = new ArrayList<>(parts.getFirst().resolution());
        facts.add(new Fact("load cases", parts.size(), ""));
        return facts;
    }

    /** A steady linearisation has no state, so the rows of the load cases need only be listed. */
    private static final class Steady extends StackedModel implements Reducible {
        /** A row of one load case's linearisation. */
        private record Row(StateSpace space, int index) {}

        private Steady(List<Problem> loadCases, List<ForwardModel> parts) {
            super(loadCases, parts);
        }

        @Override
        public StateSpace reduce(Solution about, Progress progress) {
            List<Row> sensors = new ArrayList<>();
            List<Row> outputs = new ArrayList<>();
            List<Solution> solutions = ((StackedSolution) about).parts();
            for (int part = 0; part < solutions.size(); part++) {
                Solution solution = solutions.get(part);
                StateSpace space = ((Reducible) solution.model()).reduce(solution, progress);
                IntStream.range(0, solution.readings().length).forEach(s -> sensors.add(new Row(space, s)));
                int row = 0;
                for (Output output : solution.model().outputs()) {
                    if (output.block() < 0 || part == 0) {
                        IntStream.range(row, row + output.width()).forEach(i -> outputs.add(new Row(space, i)));
                    }
                    row += output.width();
                }
            }
            return new Listed(sensors, outputs);
        }

        private record Listed(List<Row> sensors, List<Row> outputs) implements StateSpace {
            @Override
            public int order() {
                return 0;
            }

            @Override
            public double[] step(int k) {
                return new double[0];
            }

            @Override
            public void sensorRow(int k, int sensor, double[] row) {
                sensors.get(sensor).space().sensorRow(k, sensors.get(sensor).index(), row);
            }

            @Override
            public void outputRow(int k, int output, double[] row) {
                outputs.get(output).space().outputRow(k, outputs.get(output).index(), row);
            }
        }
    }
}
