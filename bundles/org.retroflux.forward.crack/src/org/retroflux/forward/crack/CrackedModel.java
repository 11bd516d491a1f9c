package org.retroflux.forward.crack;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.SolverException;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Measure;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.CrackedBody;
import org.retroflux.fem.steady.Panel;
import org.retroflux.fem.steady.Rim;
import org.retroflux.fem.steady.Segment;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.Crack;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Differences;
import org.retroflux.numerics.optimise.Matrices;

/** What conduction and waves share: the rim, the parameters, and derivatives by central differences. */
abstract sealed class CrackedModel implements ForwardModel, CrackedBody permits ConductingModel, WaveModel {
    /** The step of a difference, as a share of the crack's length or of an impedance of 1. */
    private static final double STEP = 1e-5;

    /** The rim's nodes integrate a field that is singular this many of their panel's lengths away. */
    private static final double CLEARANCE = 0.5;

    /** Two cracks keep this share of the longer one apart. */
    private static final double APART = 0.03;

    private static final double SHORTEST = 1e-6;
    private static final int TRIED_PLACES = 200;

    final Problem problem;
    final CrackParameters unknowns;
    private final Rim rim;

    /** Takes the greatest length of a panel in m. */
    CrackedModel(Problem problem, CaseMesh body, double longest) {
        this.problem = problem;
        unknowns = new CrackParameters(problem);
        Mesh mesh = body.mesh(0);
        if (mesh.dimension() != 2 || mesh.axisymmetric()) {
            throw problem.file()
                    .error(
                            problem.root(),
                            Literals.CASE__GEOMETRY,
                            "cracks and waves need a plane body",
                            "Take a section that is not axisymmetric.");
        }
        rim = new Rim(mesh, longest, body.statedRefinements().orElse(0));
    }

    /** The readings for parameters, whose cracks need not be admitted. */
    abstract double[] predict(double[] parameters);

    @Override
    public Rim rim() {
        return rim;
    }

    @Override
    public List<Segment> cracks(double[] parameters) {
        return problem.root().getCracks().stream()
                .map(crack -> unknowns.segment(crack, parameters))
                .toList();
    }

    @Override
    public boolean admits(List<Segment> cracks) {
        return IntStream.range(0, cracks.size()).allMatch(i -> {
            Segment crack = cracks.get(i);
            return crack.length() > SHORTEST * rim.diagonal().length()
                    && rim.contains(crack.startX(), crack.startY())
                    && rim.nodes().stream()
                            .allMatch(node -> crack.distance(node.x(), node.y())
                                    > CLEARANCE * node.panel().length())
                    && cracks.stream()
                            .limit(i)
                            .allMatch(
                                    other -> crack.distance(other) > APART * Math.max(crack.length(), other.length()));
        });
    }

    /** The surface at a sensor that reads a flux. */
    Panel.Spot surfaceAt(Sensor sensor) {
        return rim.locate(sensor.getX(), sensor.getY())
                .orElseThrow(() -> problem.file()
                        .error(
                                sensor,
                                Literals.SENSOR__X,
                                "a flux is measured on the surface, and the sensor is not on it",
                                "Move it there; lengths are in metres."));
    }

    @Override
    public List<ParameterBlock> blocks() {
        return unknowns.blocks();
    }

    /** Each coordinate that is unknown, and each such impedance at the middle of its crack. */
    @Override
    public List<Output> outputs() {
        return blocks().stream()
                .map(block -> {
                    String id = block.unknown()
                            .attribute()
                            .getName()
                            .replaceAll("[A-Z]", "-$0")
                            .toLowerCase(Locale.ROOT);
                    String label = Character.toUpperCase(id.charAt(0))
                            + id.substring(1).replace('-', ' ');
                    return new Output(
                            block.unknown().name(),
                            new Measure(id, label, block.unknown().unit()),
                            block.size() == 1 ? blocks().indexOf(block) : -1);
                })
                .toList();
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    /** A crack without a guess starts short, as near to the middle of the body as there is room. */
    @Override
    public double[] startingGuess() {
        double[] guess = new double[parameterCount()];
        Segment diagonal = rim.diagonal();
        List<Segment> candidates = rim.grid(TRIED_PLACES).stream()
                .sorted(Comparator.comparingDouble(
                        point -> Math.hypot(point[0] - diagonal.x(0), point[1] - diagonal.y(0))))
                .map(point -> Segment.about(point[0], point[1], diagonal.length() / 20, diagonal.angle()))
                .toList();
        List<Crack> cracks = problem.root().getCracks();
        for (Crack crack : cracks) {
            Predicate<Segment> fits = candidate -> {
                place(crack, candidate, guess);
                return admits(cracks(guess).subList(0, cracks.indexOf(crack) + 1));
            };
            if (candidates.stream().noneMatch(fits)) {
                throw misplaced(crack);
            }
        }
        return guess;
    }

    private void place(Crack crack, Segment candidate, double[] guess) {
        blocks().stream().filter(block -> block.unknown().element() == crack).forEach(block -> {
            UnknownQuantity unknown = block.unknown();
            int tip = CrackParameters.tip(block);
            double value = !Double.isNaN(unknown.guess())
                    ? unknown.guess()
                    : tip < 0 ? 0 : candidate.tips()[tip];
            Arrays.fill(guess, block.offset(), block.offset() + block.size(), unknown.clamp(value));
        });
    }

    private InputException misplaced(Crack crack) {
        double clearance = CLEARANCE
                * rim.panels().stream().mapToDouble(Panel::length).max().orElseThrow();
        return problem.file()
                .error(
                        crack,
                        Literals.CRACK__START_X,
                        "the crack must have a length, lie inside the body, and keep clear of other cracks and "
                                + Numbers.format(clearance, 2) + " m of the surface",
                        "Correct its tips or their guesses; each of the body's refinements halves that distance.");
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        progress.checkCancelled();
        if (!admits(cracks(parameters))) {
            startingGuess(); // names the crack if the fault is the case's
            throw new SolverException("A crack has left the body, or has met another.");
        }
        return new Run(parameters, predict(parameters), progress);
    }

    @Override
    public List<Fact> resolution() {
        return List.of(new Fact("panels", rim.panels().size(), ""));
    }

    private final class Run implements Solution {
        private final double[] parameters;
        private final double[] readings;
        private final Progress progress;
        private double[][] columns;

        Run(double[] parameters, double[] readings, Progress progress) {
            this.parameters = parameters;
            this.readings = readings;
            this.progress = progress;
        }

        private synchronized double[][] columns() {
            if (columns == null) {
                double[] steps = blocks().stream()
                        .flatMapToDouble(block ->
                                DoubleStream.generate(() -> step(block)).limit(block.size()))
                        .toArray();
                columns = Differences.columns(
                        moved -> {
                            progress.checkCancelled();
                            return predict(moved);
                        },
                        parameters,
                        steps);
            }
            return columns;
        }

        private double step(ParameterBlock block) {
            return STEP
                    * (CrackParameters.tip(block) < 0
                            ? 1
                            : unknowns.segment((Crack) block.unknown().element(), parameters)
                                    .length());
        }

        @Override
        public ForwardModel model() {
            return CrackedModel.this;
        }

        @Override
        public double[] parameters() {
            return parameters;
        }

        @Override
        public double[] readings() {
            return readings;
        }

        @Override
        public double[] output(int index) {
            ParameterBlock block = blocks().get(index);
            return new double[] {parameters[block.offset() + block.size() / 2]};
        }

        @Override
        public double[] tangent(double[] change) {
            return Matrices.transposeTimes(columns(), change, readings.length);
        }

        @Override
        public double[] adjoint(double[] weights) {
            return Matrices.times(columns(), weights);
        }
    }
}
