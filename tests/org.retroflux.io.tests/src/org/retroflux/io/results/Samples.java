package org.retroflux.io.results;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Fact;
import org.retroflux.core.Warning;
import org.retroflux.core.method.StopReason;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Diagnostic;
import org.retroflux.core.result.History;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.MethodInfo;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.Profile;
import org.retroflux.core.result.Provenance;
import org.retroflux.core.result.Result;
import org.retroflux.core.result.Scalar;
import org.retroflux.core.result.SensorFit;
import org.retroflux.core.result.Simulation;
import org.retroflux.io.plot.Markup;

/** Results made by hand, with every kind of part. */
public final class Samples {
    /** Tries to be a path, a formula, markup and a command at once. */
    public static final String AWKWARD = "=../../x\\<script>&\"'\n*END STEP $/EXIT;@ü";

    private static final String CASE = """
            <case xmlns="urn:retroflux:case:1" title="NAME" notes="NAME">
              <slab><layer material="NAME" thickness="0.01"/></slab>
              <material name="NAME" conductivity="16" density="7900" specificHeat="500"/>
              <boundary name="NAME" face="front" flux="unknown"/>
              <sensor name="NAME" depth="0.002"/>
            </case>""";

    private Samples() {}

    /** A seeded result in which a boundary, a sensor and all free text have the given name. */
    public static Result result(String name, int rows, long seed) {
        Random random = new Random(seed);
        double[] times = IntStream.range(0, rows).mapToDouble(k -> 0.1 * k).toArray();
        Diagnostic.Axis axis = new Diagnostic.Axis(name, true, new double[] {1e-9, 1, Double.NaN});
        Points points = new Points(2, new double[] {0, 0.5, 0, 1e-3, 0.5, 0});
        return new Result(
                new MethodInfo("auto", name, name, name, name),
                List.of(
                        new History(name, Measure.FLUX, times, band(random, rows)),
                        new History(name, Measure.TEMPERATURE, times, Band.none(values(random, rows))),
                        new Curve(
                                name,
                                Curve.BOILING_CURVE,
                                Measure.TEMPERATURE,
                                values(random, rows),
                                Measure.HTC,
                                band(random, rows)),
                        new Scalar("back", Measure.HTC, band(random, 1)),
                        new Profile("side", Measure.FLUX, points, times, band(random, 2 * rows)),
                        new Profile("side", Measure.HTC, points, new double[0], band(random, 2))),
                times,
                List.of(
                        new SensorFit(name, true, values(random, rows), values(random, rows), 0.1, 0.2, true),
                        new SensorFit("TC2", false, values(random, rows), values(random, rows), Double.NaN, 3, false)),
                List.of(
                        new Fact(name, name),
                        new Fact("weight", 2.0, "K"),
                        new Fact("cells", 40, ""),
                        new Fact("seed", 1L << 40, "")),
                List.of(new Diagnostic(
                        name, axis, axis, 1, Optional.of(new Diagnostic.Choice("weight", new double[] {1, 2, 3})))),
                StopReason.ITERATION_LIMIT,
                List.of(new Warning("sensor-misfit", name)),
                provenance(name));
    }

    /** A simulation of one sensor; steady if it has one row. */
    public static Simulation simulation(String name, int rows) {
        Result result = result(name, rows, 1);
        return new Simulation(
                result.times(),
                List.of(new Simulation.Column(
                        name, "°C", result.fits().getFirst().fitted())),
                result.datasets().subList(0, 1),
                result.chosen(),
                result.warnings(),
                result.provenance());
    }

    /** The same result with other datasets and provenance. */
    public static Result with(Result result, List<Dataset> datasets, Provenance provenance) {
        return new Result(
                result.method(),
                datasets,
                result.times(),
                result.fits(),
                result.chosen(),
                result.diagnostics(),
                result.stop(),
                result.warnings(),
                provenance);
    }

    private static Provenance provenance(String name) {
        return new Provenance(
                "1.0.0",
                CASE.replace("NAME", Markup.escape(name).replace("\n", "&#10;")),
                List.of(new Provenance.Input(name, "00ff", List.of(new Fact("rows", name)))));
    }

    private static Band band(Random random, int size) {
        return Band.gaussian(values(random, size), random.doubles(size).toArray());
    }

    /** Of every size and sign, some of them whole and some missing. */
    private static double[] values(Random random, int size) {
        return DoubleStream.generate(() -> switch (random.nextInt(10)) {
                    case 0 -> Double.NaN;
                    case 1 -> random.nextInt();
                    default -> random.nextGaussian() * Math.pow(10, random.nextInt(-12, 13));
                })
                .limit(size)
                .toArray();
    }
}
