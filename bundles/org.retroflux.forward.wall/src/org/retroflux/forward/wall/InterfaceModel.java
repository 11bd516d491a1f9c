package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Locator;
import org.retroflux.fem.steady.Face;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.model.Boundary;
import org.retroflux.model.Corner;
import org.retroflux.model.Interface;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Unknown;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** A section with an interface, for all load cases that share a matrix. The parameters are the pieces' coefficients. */
public final class InterfaceModel implements ForwardModel {
    /** Along the whole interface, before any refinement. */
    private static final int PANELS = 80;

    private static final int MOST_PANELS = 1400;

    private final Section section;
    private final Interface line;
    private final List<Panel> panels = new ArrayList<>();
    private final Points middles;
    private final double[] areas;
    private final double[] known;
    private final double[] ambient;
    private final Background background;

    InterfaceModel(Section section) {
        this.section = section;
        Problem problem = section.problem();
        line = problem.root().getInterfaces().getFirst();
        middles = divide();
        areas = panels.stream()
                .mapToDouble(panel -> panel.length() * (section.mesh().axisymmetric() ? panel.at(0.5)[0] : 1))
                .toArray();
        Function<EAttribute, double[]> means = quantity -> {
            ToDoubleFunction<double[]> law =
                    Section.known(problem, line, quantity).orElse(point -> 0);
            return panels.stream().mapToDouble(panel -> panel.mean(law)).toArray();
        };
        known = means.apply(Literals.INTERFACE__HTC);
        ambient = means.apply(Literals.INTERFACE__FLUID_TEMPERATURE);
        background = DiscBackground.of(section, panels).orElseGet(() -> Background.meshed(section, panels));
    }

    /** Cuts the sides into panels, and returns the middle of each piece's middle side. */
    private Points divide() {
        List<Corner> corners = line.getCorners();
        boolean uniform = Elements.boundsOf(line, Literals.INTERFACE__HTC)
                .filter(Unknown::isUniform)
                .isPresent();
        List<Object> names = corners.stream()
                .<Object>map(corner -> uniform ? line : Objects.requireNonNullElse(corner.getFace(), corner))
                .toList();
        List<Object> pieces = names.stream().distinct().toList();
        IntFunction<double[]> place = i -> new double[] {
            corners.get(i % corners.size()).getX(),
            corners.get(i % corners.size()).getY(),
            0
        };
        List<Panel> sides = IntStream.range(0, corners.size())
                .mapToObj(i -> new Panel(place.apply(i), place.apply(i + 1), pieces.indexOf(names.get(i))))
                .toList();
        double step =
                sides.stream().mapToDouble(Panel::length).sum() / Math.min(PANELS << section.level(), MOST_PANELS);
        Locator body = new Locator(section.mesh(), section.mesh().regions());
        for (int i = 0; i < sides.size(); i++) {
            Panel side = sides.get(i);
            if (side.length() == 0) {
                throw section.problem()
                        .file()
                        .error(
                                corners.get(i),
                                Literals.CORNER__X,
                                "the next corner is at the same place",
                                "Remove one of them; the line closes by itself.");
            }
            long count = Math.max(Math.round(side.length() / step), 1);
            for (double p = 0; p < count; p++) {
                panels.add(new Panel(side.at(p / count), side.at((p + 1) / count), side.piece()));
                Section.place(
                        section.problem(),
                        body,
                        panels.getLast().from(),
                        corners.get(i),
                        Literals.CORNER__X,
                        "outside the body");
            }
        }
        return new Points(
                2,
                IntStream.range(0, pieces.size())
                        .mapToObj(piece -> sides.stream()
                                .filter(side -> side.piece() == piece)
                                .toList())
                        .flatMapToDouble(
                                own -> Arrays.stream(own.get(own.size() / 2).at(0.5)))
                        .toArray());
    }

    /** The same with every element and panel halved. */
    public InterfaceModel finer() {
        return new InterfaceModel(section.finer());
    }

    /** The corners of the faces that any load case drives with a flux. */
    public Points drivenPoints() {
        return new Points(
                2,
                driven().flatMapToDouble(boundary -> Arrays.stream(
                                section.unknowns().cornerPoints(boundary).coordinates()))
                        .toArray());
    }

    private Stream<Boundary> driven() {
        Map<String, Boundary> byFace = new LinkedHashMap<>();
        section.loadings().stream()
                .flatMap(loading -> loading.problem().root().getBoundaries().stream())
                .filter(boundary -> boundary.getFlux() != null)
                .forEach(boundary -> byFace.putIfAbsent(Bodies.face(boundary), boundary));
        return byFace.values().stream();
    }

    /** The flux of a load case at the {@link #drivenPoints}. */
    public double[] flux(int loadCase) {
        return driven().flatMapToDouble(boundary -> {
                    Points points = section.unknowns().cornerPoints(boundary);
                    List<Face> own = section.loadings().get(loadCase).faces().stream()
                            .filter(face -> face.cells().equals(section.mesh().face(Bodies.face(boundary))))
                            .toList();
                    return IntStream.range(0, points.size())
                            .mapToDouble(p -> own.stream()
                                    .mapToDouble(face ->
                                            face.flux().at(new double[] {points.get(p, 0), points.get(p, 1), 0}))
                                    .sum());
                })
                .toArray();
    }

    /** The piece that each panel lies in. */
    public int[] pieces() {
        return panels.stream().mapToInt(Panel::piece).toArray();
    }

    /** That of each panel; per metre of depth, or per radian. */
    public double[] areas() {
        return areas;
    }

    /** Whether no face fixes the level of the state. */
    public boolean floats() {
        return background.floats();
    }

    /** One for each load case. */
    public List<Condensed.Drive> drives() {
        return background.loads().stream()
                .map(load -> new Condensed.Drive(Vectors.plus(load.onPanels(), -1, ambient), load.inflow()))
                .toList();
    }

    /** For each sensor of a load case, its reading for a unit released on each panel of a body without the interface. */
    public double[][] echoes(int loadCase) {
        return background.loads().get(loadCase).echoes();
    }

    /** The body for a coefficient on each piece. */
    public Condensed condensed(double[] coefficients) {
        return new Condensed(
                background,
                IntStream.range(0, areas.length)
                        .mapToDouble(p -> areas[p]
                                * (coefficients.length > 0
                                        ? coefficients[panels.get(p).piece()]
                                        : known[p]))
                        .toArray());
    }

    @Override
    public List<ParameterBlock> blocks() {
        return section.problem().unknowns().stream()
                .map(unknown -> new ParameterBlock(
                        unknown,
                        ParameterBlock.Shape.FIELD,
                        0,
                        middles.size(),
                        middles.size() > 1 ? middles : Points.NONE))
                .toList();
    }

    @Override
    public List<Output> outputs() {
        Measure measure = ElectricMeasures.in(section.problem(), Measure.HTC);
        return blocks().stream()
                .map(block -> new Output(line.getName(), measure, 0, block.nodes()))
                .toList();
    }

    @Override
    public boolean isLinear() {
        return false;
    }

    /** By default, where the interface conducts as well as a layer of the body as thick as the interface is long. */
    @Override
    public double[] startingGuess() {
        double natural = section.conductivity(section.mesh().regionNames().getFirst())[0]
                / panels.stream().mapToDouble(Panel::length).sum();
        return blocks().stream()
                .map(ParameterBlock::unknown)
                .flatMapToDouble(unknown -> {
                    double usual = Double.isFinite(unknown.max())
                            ? (unknown.min() + unknown.max()) / 2
                            : unknown.clamp(natural);
                    return DoubleStream.generate(() -> Double.isNaN(unknown.guess()) ? usual : unknown.guess())
                            .limit(middles.size());
                })
                .toArray();
    }

    @Override
    public Solution solve(double[] parameters, Progress progress) {
        return solve(parameters, progress, List.of());
    }

    private Solution solve(double[] parameters, Progress progress, List<Warning> warnings) {
        progress.checkCancelled();
        Condensed body = condensed(parameters);
        progress.checkCancelled();
        return new Run(
                this, parameters, body, drives().stream().map(body::respond).toList(), warnings);
    }

    @Override
    public List<Fact> resolution() {
        List<Fact> facts = section.resolution();
        facts.add(new Fact("panels", panels.size(), ""));
        return facts;
    }

    private record Run(
            InterfaceModel model,
            double[] parameters,
            Condensed body,
            List<Condensed.Response> responses,
            List<Warning> warnings)
            implements Solution {
        private double[] overLoadCases(IntFunction<double[]> readings) {
            return IntStream.range(0, responses.size())
                    .mapToObj(readings)
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
        }

        /** What the sensors of a load case read of the panels' draught and the level. */
        private double[] felt(int loadCase, double[] drawn, double level) {
            return Arrays.stream(Matrices.times(model.echoes(loadCase), drawn))
                    .map(drop -> level - drop)
                    .toArray();
        }

        @Override
        public double[] readings() {
            return overLoadCases(l -> Vectors.plus(
                    model.background.loads().get(l).readings(),
                    1,
                    felt(
                            l,
                            body.drawn(responses.get(l).excess()),
                            responses.get(l).level())));
        }

        @Override
        public double[] output(int index) {
            return parameters;
        }

        @Override
        public double[] tangent(double[] change) {
            int[] pieces = model.pieces();
            return overLoadCases(l -> {
                double[] extra = new double[pieces.length];
                Arrays.setAll(
                        extra,
                        p -> model.areas[p]
                                * change[pieces[p]]
                                * responses.get(l).excess()[p]);
                double[] drop = Matrices.times(model.background.green(), extra);
                Condensed.Response relief = body.respond(
                        new Condensed.Drive(drop, Arrays.stream(extra).sum()));
                return felt(l, Vectors.plus(extra, -1, body.drawn(relief.excess())), -relief.level());
            });
        }

        /** By reciprocity, the weights are a load that is released at the sensors. */
        @Override
        public double[] adjoint(double[] weights) {
            int[] pieces = model.pieces();
            double[] gradient = new double[parameters.length];
            for (int l = 0, first = 0; l < responses.size(); l++) {
                double[] own = Arrays.copyOfRange(weights, first, first + model.echoes(l).length);
                first += own.length;
                double[] adjoint = body.respond(new Condensed.Drive(
                                Matrices.transposeTimes(model.echoes(l), own, pieces.length),
                                Arrays.stream(own).sum()))
                        .excess();
                for (int p = 0; p < pieces.length; p++) {
                    gradient[pieces[p]] -=
                            model.areas[p] * adjoint[p] * responses.get(l).excess()[p];
                }
            }
            return gradient;
        }

        @Override
        public Solution refined(double tolerance, Progress progress) {
            return model.section.refine(
                    this, tolerance, (finer, notes) -> new InterfaceModel(finer).solve(parameters, progress, notes));
        }
    }
}
