package org.retroflux.inverse.topological;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Field;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Outline;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Positions;
import org.retroflux.fem.defects.Background;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.fem.defects.Flaw;
import org.retroflux.io.mesh.PlainMesh;
import org.retroflux.model.quantity.Numbers;

/** Draws obstacles in a flow as a level set of the topological gradient. See docs/topological-methods.md. */
public final class ObstacleImaging implements InverseMethod {

    private static final Option<Form> SHAPE = Option.choice(
            new Option.Text(
                    "shape",
                    "Level-set is the published method. Best also fits one obstacle of the case's shape, starting from the "
                            + "level set, and gives that with its bands if it fits the readings better.",
                    "best, unless a level is set"),
            Form.class);
    private static final Option<Double> LEVEL = Option.parsed(
            new Option.Text(
                    "level",
                    "The obstacle is where the gradient is within this share of its minimum, so more makes it larger.",
                    "the one that fits the readings best"),
            "a number between 0 and 1",
            typed -> Optional.of(Numbers.parse(typed)).filter(share -> share > 0 && share < 1));

    private static final Measure GRADIENT = new Measure("indicator", "Relative topological gradient", "1");

    private enum Form {
        BEST,
        LEVEL_SET
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SHAPE, LEVEL);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        return Sought.objections(problem, Flaw.Obstacle.class, "obstacle");
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        Optional<Double> level = options.get(LEVEL);
        return new Run(problem, progress)
                .estimate(level, options.get(SHAPE).orElse(level.isPresent() ? Form.LEVEL_SET : Form.BEST));
    }

    /** Some obstacles, and what they change in the readings. */
    private record Drawing(
            String shape, Positions positions, List<Points> outlines, double[] change, List<Warning> warnings) {}

    private static final class Run {

        private final InverseProblem problem;
        private final Progress progress;
        private final Sought sought;
        private final Flaw.Obstacle obstacle;
        private final Survey survey;
        private final Anomaly anomaly;
        private final ObstacleImage image;
        private final BodyMesh mesh;

        Run(InverseProblem problem, Progress progress) {
            this.problem = problem;
            this.progress = progress;
            sought = Sought.of(problem, Flaw.Obstacle.class).orElseThrow();
            obstacle = (Flaw.Obstacle) sought.flaw();
            survey = new Survey(problem, progress);
            anomaly = new Anomaly(survey, problem.readings());
            image = new ObstacleImage(survey, anomaly, sought);
            mesh = PlainMesh.of(survey.terrain().mesh());
        }

        Estimate estimate(Optional<Double> level, Form form) {
            LevelScan scan = new LevelScan(
                    anomaly,
                    share -> survey.change(
                            List.of(new Flaw.Blockage(image.level(share), obstacle.permeability())), progress),
                    progress);
            List<Fact> chosen = new ArrayList<>();
            List<Drawing> drawings = new ArrayList<>();
            if (image.descends()) {
                LevelScan.Trial trial = level.map(scan::at).orElseGet(scan::best);
                chosen.add(new Fact("level", trial.share(), ""));
                List<LevelSet.Loop> loops = LevelSet.loops(mesh, image.level(trial.share()));
                drawings.add(levelSet(loops, trial.change()));
                if (form == Form.BEST && isEvident(trial.change())) {
                    drawings.add(fitted(Collections.max(loops, Comparator.comparingDouble(LevelSet.Loop::area))));
                }
            }
            Drawing best = drawings.stream()
                    .filter(drawing -> level.isPresent() || isEvident(drawing.change()))
                    .min(Comparator.comparingDouble(drawing -> anomaly.misfit(drawing.change())))
                    .orElseGet(this::none);
            chosen.add(new Fact("found", best.positions().places().size(), ""));
            chosen.add(new Fact("shape", best.shape()));
            if (anomaly.misfit() > 0) {
                chosen.add(new Fact("share of the misfit left", anomaly.misfit(best.change()) / anomaly.misfit(), ""));
            }
            chosen.addAll(problem.model().resolution());
            List<Outline.Line> lines = best.outlines().stream()
                    .map(points -> new Outline.Line(points, true))
                    .toList();
            return anomaly.estimate(
                    List.of(
                            best.positions(),
                            new Outline(sought.name(), lines, Optional.of(mesh)),
                            new Field(sought.name(), GRADIENT, mesh, new double[0], Band.none(image.relative()))),
                    best.change(),
                    chosen,
                    scan.diagnostics(LEVEL.name()),
                    best.warnings());
        }

        private boolean isEvident(double[] change) {
            return anomaly.isEvidence(anomaly.misfit(), anomaly.misfit(change), anomaly.count() - 3);
        }

        private Drawing none() {
            return new Drawing(
                    "none",
                    Positions.none(sought.name(), 2, Optional.of(mesh)),
                    List.of(),
                    new double[anomaly.values().length],
                    List.of(anomaly.noEvidence("an obstacle")));
        }

        private Drawing levelSet(List<LevelSet.Loop> loops, double[] change) {
            List<LevelSet.Loop> solid = loops.stream()
                    .filter(loop -> loop.area() > 0)
                    .sorted(Comparator.comparingDouble(LevelSet.Loop::area).reversed())
                    .toList();
            Positions positions = Positions.withoutCovariance(
                    sought.name(),
                    new Points(
                            2,
                            solid.stream()
                                    .flatMapToDouble(loop -> DoubleStream.of(loop.x(), loop.y(), 0))
                                    .toArray()),
                    List.of(Signature.radii(
                            Band.none(solid.stream()
                                    .mapToDouble(LevelSet.Loop::area)
                                    .toArray()),
                            Ellipse.circle(0, 0, 1))),
                    Optional.of(mesh));
            return new Drawing(
                    "level set",
                    positions,
                    loops.stream().map(LevelSet.Loop::points).toList(),
                    change,
                    solid.stream()
                            .limit(1)
                            .flatMap(largest -> blur(largest).stream())
                            .toList());
        }

        private Drawing fitted(LevelSet.Loop start) {
            progress.report("Fitting the obstacle's own shape", 0.75);
            ObstacleFit fit = ObstacleFit.from(
                    obstacle.shape().moved(start.x(), start.y(), start.area()),
                    problem.model(),
                    survey,
                    anomaly,
                    progress);
            return new Drawing(
                    "as stated, fitted",
                    fit.positions(sought.name(), mesh),
                    List.of(new Points(2, fit.shape().outline(PatchReport.OUTLINE_POINTS))),
                    fit.change(),
                    List.of());
        }

        /** A disturbance spreads over the root of the permeability, and the image is no sharper than that. */
        private Optional<Warning> blur(LevelSet.Loop largest) {
            double reach =
                    Math.sqrt(((Background.Porous) survey.background(0).medium()).permeability()[image.lowest()]);
            return reach <= 2 * Math.sqrt(largest.area() / Math.PI)
                    ? Optional.empty()
                    : Optional.of(
                            new Warning(
                                    "image-blurred",
                                    "The bed is so open that a disturbance spreads farther than the obstacle is wide. The image is then "
                                            + "drawn toward the fastest flow, and may miss the place by more than the obstacle's size."));
        }
    }
}
