package org.retroflux.inverse.crack.gap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.method.InverseMethod;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Option;
import org.retroflux.core.method.Options;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Dataset;
import org.retroflux.fem.steady.CrackedBody;
import org.retroflux.fem.steady.Rim;
import org.retroflux.fem.steady.Segment;
import org.retroflux.inverse.crack.CrackReport;
import org.retroflux.inverse.crack.Experiment;
import org.retroflux.inverse.crack.StatedCrack;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/** One straight crack, directly from integrals of the readings over the whole surface. */
public final class ReciprocityGap implements InverseMethod {
    /** So many records of pure noise show what noise alone makes of the jumps. */
    private static final int REHEARSALS = 12;

    /** So many draws give the width of a band to 7 %. */
    private static final int DRAWS = 100;

    private static final double TRACE = 1e-3;

    private static final double USUAL_EVIDENCE = 4;

    private static final Option<Double> EVIDENCE = Option.positive(
            new Option.Text(
                    "evidence",
                    "How many times larger than from noise alone the jumps must be, for a crack to be reported.",
                    Numbers.format(USUAL_EVIDENCE)),
            "");

    @Override
    public List<Option<?>> options() {
        return List.of(EVIDENCE);
    }

    @Override
    public List<String> objections(InverseProblem problem) {
        List<Experiment> experiments = Experiment.of(problem);
        if (experiments.isEmpty()) {
            return List.of(Experiment.NEEDED);
        }
        CrackedBody body = experiments.getFirst().body();
        List<StatedCrack> cracks = StatedCrack.of(problem, body);
        if (body instanceof CrackedBody.Conducting) {
            if (cracks.size() > 1 || cracks.getFirst().unknowns().size() < 4) {
                return List.of("it finds a single crack, of which both tips are unknown");
            }
        } else if (line(cracks.getFirst().tips(), body.rim()).isEmpty()) {
            return List.of(
                    "with waves it needs the line of the crack: the same known x or y at both tips, or guesses for both tips on that line");
        }
        return experiments.stream()
                .flatMap(experiment -> new Gap(experiment).objection().stream())
                .limit(1)
                .toList();
    }

    /** A stretch of the line that the case states; along an axis, it needs no guesses. */
    private static Optional<Segment> line(Segment tips, Rim rim) {
        Segment box = rim.diagonal();
        if (tips.length() > 0) {
            return Optional.of(tips);
        }
        if (tips.startY() == tips.endY()) {
            return Optional.of(new Segment(box.startX(), tips.startY(), box.endX(), tips.startY()));
        }
        return Optional.of(new Segment(tips.startX(), box.startY(), tips.startX(), box.endY()))
                .filter(upright -> tips.startX() == tips.endX());
    }

    @Override
    public Estimate solve(InverseProblem problem, Options options, Progress progress) {
        List<Experiment> experiments = Experiment.of(problem);
        problem.model().startingGuess(); // refuses a crack that is stated where none can be
        CrackedBody body = experiments.getFirst().body();
        StatedCrack stated = StatedCrack.of(problem, body).getFirst();
        progress.report("Integrating over the surface", 0.1);
        List<Gap> gaps = experiments.stream().map(Gap::new).toList();
        List<Gap.Cauchy> data =
                gaps.stream().map(gap -> gap.cauchy(gap.signal())).toList();
        List<double[]> noise = gaps.stream().map(gap -> gap.noise(experiments)).toList();
        Function<List<Gap.Cauchy>, LineScan> scan = some -> new LineScan(
                some,
                experiments.stream()
                        .map(experiment -> experiment.problem().root().getWave())
                        .toList(),
                line(stated.tips(), body.rim()).orElseThrow());
        ToDoubleFunction<List<Gap.Cauchy>> strength = body instanceof CrackedBody.Conducting
                ? some -> new JumpMoments(some).strength()
                : some -> scan.apply(some).strength();
        double evidence = strength.applyAsDouble(data) / byChance(gaps, noise, strength, progress);

        CrackReport report = new CrackReport(problem);
        List<Dataset> datasets = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        Optional<List<Segment>> toFit = Optional.empty();
        if (!(evidence > options.get(EVIDENCE).orElse(USUAL_EVIDENCE))) {
            datasets.addAll(report.none(stated.name()));
            warnings.add(CrackReport.noEvidence(stated.name()));
            toFit = Optional.of(List.of());
        } else if (body instanceof CrackedBody.Conducting) {
            Segment direct = new JumpMoments(data).crack();
            Segment crack = stated.like(direct);
            datasets.addAll(
                    direct.length() > 0
                            ? report.found(stated.name(), crack, covariance(gaps, noise, direct, progress))
                            : report.found(stated.name(), crack));
            toFit = Optional.of(List.of(crack)).filter(body::admits);
            if (toFit.isEmpty()) {
                warnings.add(
                        new Warning(
                                "crack-vague",
                                "The readings show a crack, but its moments give no length, or tips outside the body. Noise or a second crack is the likely cause; take the method crack-gauss-newton."));
            }
        } else {
            datasets.addAll(alongLine(stated, scan.apply(data), report, warnings));
        }
        List<Fact> chosen = List.of(new Fact("evidence found", evidence, ""));
        return new Estimate(
                datasets,
                fitted(experiments, toFit),
                noise.stream().flatMapToDouble(Arrays::stream).toArray(),
                chosen,
                List.of(),
                StopReason.CONVERGED,
                warnings);
    }

    private static List<Dataset> alongLine(
            StatedCrack stated, LineScan scan, CrackReport report, List<Warning> warnings) {
        Segment crack = stated.like(scan.crack());
        List<Dataset> datasets = new ArrayList<>(report.found(stated.name(), crack));
        List<Dataset> impedances = scan.impedances(stated.name(), crack);
        datasets.addAll(impedances);
        datasets.add(scan.jumps(stated.name()));
        if (impedances.stream()
                .anyMatch(part -> Arrays.stream(part.values().estimate()).anyMatch(Double::isNaN))) {
            warnings.add(
                    new Warning(
                            "face-in-shadow",
                            "A part of a face of crack \"" + stated.name()
                                    + "\" lies in shadow, so its impedance is left out there and is doubtful nearby. Add a load case with a wave from the other side."));
        }
        return datasets;
    }

    /** The root mean square of a strength that noise alone gives. */
    private static double byChance(
            List<Gap> gaps, List<double[]> noise, ToDoubleFunction<List<Gap.Cauchy>> strength, Progress progress) {
        Random random = new Random(1);
        double sum = 0;
        for (int draw = 0; draw < REHEARSALS; draw++) {
            progress.checkCancelled();
            progress.report("Rehearsing with noise alone", 0.2 + 0.7 * draw / REHEARSALS);
            sum += Math.pow(
                    strength.applyAsDouble(IntStream.range(0, gaps.size())
                            .mapToObj(i -> gaps.get(i).cauchy(draw(noise.get(i), random)))
                            .toList()),
                    2);
        }
        return Math.sqrt(sum / REHEARSALS);
    }

    /** That of the tips, linearised: each draw adds only a trace of noise to the signal. */
    private static double[][] covariance(List<Gap> gaps, List<double[]> noise, Segment crack, Progress progress) {
        List<double[]> signals = gaps.stream().map(Gap::signal).toList();
        Random random = new Random(2);
        double[][] shifts = new double[DRAWS][];
        for (int draw = 0; draw < DRAWS; draw++) {
            progress.checkCancelled();
            Segment moved = new JumpMoments(IntStream.range(0, gaps.size())
                            .mapToObj(i ->
                                    gaps.get(i).cauchy(Vectors.plus(signals.get(i), TRACE, draw(noise.get(i), random))))
                            .toList())
                    .crack();
            Segment aligned = crack.along(moved.endX(), moved.endY()) > 0 ? moved : moved.reversed();
            shifts[draw] = Arrays.stream(Vectors.plus(aligned.tips(), -1, crack.tips()))
                    .map(shift -> shift / (TRACE * Math.sqrt(DRAWS)))
                    .toArray();
        }
        return Matrices.gram(shifts, 4);
    }

    private static double[] draw(double[] noise, Random random) {
        return Arrays.stream(noise).map(size -> size * random.nextGaussian()).toArray();
    }

    /** The readings for no crack or an insulating one; NaN if the model cannot be run for what was found. */
    private static double[] fitted(List<Experiment> experiments, Optional<List<Segment>> cracks) {
        return experiments.stream()
                .flatMapToDouble(experiment -> cracks.map(some -> Arrays.stream(
                                experiment.body() instanceof CrackedBody.Conducting body
                                        ? body.readings(some)
                                        : experiment.body().intact()))
                        .orElseGet(() ->
                                Arrays.stream(experiment.readings().values()).map(value -> Double.NaN)))
                .toArray();
    }
}
