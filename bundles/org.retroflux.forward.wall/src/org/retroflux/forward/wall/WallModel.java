package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Profile;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.fem.steady.SteadyDiffusion;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.forward.conduction.StartingGuess;
import org.retroflux.io.mesh.PlainMesh;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseMatrix;

/** A section with lost wall, for all load cases that share a matrix. It lays open the body as it is drawn. */
final class WallModel implements ForwardModel, SteadyDiffusion {
    /** The share of the thickness that may be lost. */
    private static final double DEEPEST = 0.95;

    private final Section section;
    private final List<Wall> walls;
    private final WallEquations equations;
    private final List<Gauge> gauges;
    private final List<ParameterBlock> blocks;

    WallModel(Section section) {
        this.section = section;
        walls = section.problem().root().getBoundaries().stream()
                .filter(boundary -> boundary.getWallLoss() != null)
                .map(boundary -> new Wall(section, boundary))
                .toList();
        equations = new WallEquations(section, walls);
        gauges = Gauge.allOf(section, walls);
        blocks = section.unknowns().blocks().stream().map(this::withinTheBody).toList();
    }

    private ParameterBlock withinTheBody(ParameterBlock block) {
        UnknownQuantity unknown = block.unknown();
        if (unknown.attribute() != Literals.BOUNDARY__WALL_LOSS) {
            return block;
        }
        double reach = DEEPEST
                * walls.stream()
                        .filter(wall -> wall.boundary() == unknown.element())
                        .findAny()
                        .orElseThrow()
                        .thickness();
        if (unknown.min() >= reach || unknown.guess() >= reach) {
            throw section.problem()
                    .file()
                    .error(
                            unknown.element(),
                            unknown.attribute(),
                            "its min or guess is beyond the " + Numbers.format(reach, 3) + " m that the wall can lose",
                            "Correct it; lengths are in metres.");
        }
        double min = Double.isFinite(unknown.min()) ? unknown.min() : Math.min(unknown.max(), 0) - reach;
        return new ParameterBlock(
                new UnknownQuantity(
                        unknown.element(), unknown.attribute(), min, Math.min(unknown.max(), reach), unknown.guess()),
                block.shape(),
                block.offset(),
                block.size(),
                block.nodes());
    }

    @Override
    public List<ParameterBlock> blocks() {
        return blocks;
    }

    @Override
    public List<Output> outputs() {
        return gauges.stream().map(Gauge::output).toList();
    }

    @Override
    public boolean isLinear() {
        return blocks.stream()
                .map(block -> block.unknown().attribute())
                .noneMatch(quantity -> quantity == Literals.BOUNDARY__WALL_LOSS || quantity == Literals.BOUNDARY__HTC);
    }

    @Override
    public double[] startingGuess() {
        return StartingGuess.of(
                blocks,
                StartingGuess.temperatureRead(section.problem().readings()).orElse(0));
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        return solve(parameters, progress, List.of());
    }

    private Solution solve(double[] parameters, Progress progress, List<Warning> warnings) {
        progress.checkCancelled();
        WallEquations.Solved solved = equations.new Solved(parameters);
        progress.checkCancelled();
        return new Run(this, parameters, solved, warnings);
    }

    @Override
    public List<Fact> resolution() {
        return section.resolution();
    }

    @Override
    public List<Dataset> derived(List<Dataset> found) {
        List<Dataset> outlines = new ArrayList<>();
        for (Wall wall : walls) {
            List<Dataset> own = found.stream()
                    .filter(dataset -> dataset.subject().equals(wall.boundary().getName()))
                    .toList();
            own.stream()
                    .filter(dataset -> dataset.measure().equals(Gauge.WALL_LOSS)
                            && own.stream().noneMatch(Outline.class::isInstance))
                    .forEach(loss -> outlines.add(WallOutline.of(
                            wall,
                            loss instanceof Profile profile
                                    ? profile.points()
                                    : section.unknowns().cornerPoints(wall.boundary()),
                            loss.values(),
                            section.mesh())));
        }
        return outlines;
    }

    @Override
    public List<String> whyNotLinear() {
        return walls.stream().allMatch(wall -> wall.loss().isSought())
                ? List.of()
                : List.of("it needs the faces where they are drawn, without a stated wallLoss");
    }

    /** That of the first load case. */
    @Override
    public LinearBody linearBody() {
        return section.loadings()
                .getFirst()
                .linearBody(section, gauges.stream().map(Gauge::readout).toList());
    }

    @Override
    public double[] conductivity(String region) {
        return section.conductivity(region);
    }

    private record Run(WallModel model, double[] parameters, WallEquations.Solved solved, List<Warning> warnings)
            implements Solution {
        private double[] read(double[][] states) {
            List<Loading> loadings = model.section.loadings();
            return IntStream.range(0, states.length)
                    .mapToObj(l -> loadings.get(l).sensors().times(states[l]))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }

        @Override
        public double[] readings() {
            return read(solved.states());
        }

        @Override
        public double[] output(int index) {
            return model.gauges.get(index).rule().apply(parameters, solved.states());
        }

        @Override
        public double[] tangent(double[] change) {
            return read(solved.tangent(change));
        }

        @Override
        public double[] adjoint(double[] weights) {
            IntStream.Builder active = IntStream.builder();
            List<double[]> byState = new ArrayList<>();
            for (int l = 0, first = 0; l < solved.states().length; l++) {
                SparseMatrix sensors = model.section.loadings().get(l).sensors();
                double[] own = Arrays.copyOfRange(weights, first, first + sensors.rows());
                first += own.length;
                if (Vectors.dot(own, own) != 0) {
                    active.add(l);
                    byState.add(sensors.transposeTimes(own));
                }
            }
            return solved.adjoint(active.build().toArray(), byState.toArray(double[][]::new));
        }

        @Override
        public Solution refined(double tolerance, Progress progress) {
            return model.section.refine(
                    this, tolerance, (finer, notes) -> new WallModel(finer).solve(parameters, progress, notes));
        }

        @Override
        public List<Field> fields() {
            Section section = model.section;
            Mesh drawn = section.mesh();
            BodyMesh moved =
                    PlainMesh.of(new Mesh(drawn.axisymmetric(), solved.coordinates(), drawn.regions(), drawn.faces()));
            Measure measure = ElectricMeasures.in(section.problem(), Measure.BODY_TEMPERATURE);
            return IntStream.range(0, solved.states().length)
                    .mapToObj(l -> new Field(
                            section.subject("body", l), measure, moved, new double[0], Band.none(solved.states()[l])))
                    .toList();
        }
    }
}
