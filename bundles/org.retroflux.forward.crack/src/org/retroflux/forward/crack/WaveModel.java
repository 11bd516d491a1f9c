package org.retroflux.forward.crack;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.hipparchus.complex.Complex;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.result.Points;
import org.retroflux.fem.steady.Segment;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.Crack;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.Wave;
import org.retroflux.model.quantity.Numbers;

/** A plane wave that a crack scatters in an open medium. The body is only the outline on which slopes are measured. */
final class WaveModel extends CrackedModel {
    /** The phase over a panel at which its nodes still integrate the product of two waves to 1e-9. */
    private static final double PANEL_PHASE = 1.5;

    /** The most wavelengths across the body; the crack's matrix takes time as their cube. */
    private static final int MAX_WAVELENGTHS = 40;

    private final PlaneWave wave;
    private final List<Probe> probes;

    /** The nodes on the crack. They suffice for the longest one, so that the readings are smooth in its length. */
    private final int nodes;

    private record Probe(double x, double y, double normalX, double normalY) {}

    WaveModel(Problem problem, CaseMesh body) {
        super(problem, body, PANEL_PHASE / wavenumber(problem, body));
        wave = new PlaneWave(
                problem.root().getWave().getWavenumber(),
                Math.toRadians(problem.root().getWave().getDirection()));
        nodes = 40 + (int) (1.2 * wave.wavenumber() * rim().diagonal().length());
        probes = problem.readings().sensors().stream().map(this::probe).toList();
    }

    private static double wavenumber(Problem problem, CaseMesh body) {
        Points points = new Points(2, body.mesh(0).coordinates());
        double size = IntStream.range(0, 2)
                .mapToObj(axis -> Arrays.stream(points.along(axis)).summaryStatistics())
                .mapToDouble(range -> range.getMax() - range.getMin())
                .max()
                .orElseThrow();
        Wave wave = problem.root().getWave();
        double wavelengths = wave.getWavenumber() * size / (2 * Math.PI);
        if (wavelengths > MAX_WAVELENGTHS) {
            throw problem.file()
                    .error(
                            wave,
                            Literals.WAVE__WAVENUMBER,
                            "the body is " + Numbers.format(wavelengths, 3) + " wavelengths across, and the limit is "
                                    + MAX_WAVELENGTHS,
                            "Take a longer wave; the wavenumber is in 1/m.");
        }
        return wave.getWavenumber();
    }

    private Probe probe(Sensor sensor) {
        boolean readsSlope =
                sensor.getMeasures() == Observable.FLUX || sensor.getMeasures() == Observable.IMAGINARY_FLUX;
        // A value takes the normal too where there is one, so that all four readings of a point share their work.
        return (readsSlope ? Optional.of(surfaceAt(sensor)) : rim().locate(sensor.getX(), sensor.getY()))
                .map(spot -> new Probe(sensor.getX(), sensor.getY(), spot.normalX(), spot.normalY()))
                .orElseGet(() -> new Probe(sensor.getX(), sensor.getY(), 1, 0));
    }

    @Override
    double[] predict(double[] parameters) {
        if (problem.root().getCracks().isEmpty()) {
            return intact();
        }
        Crack crack = problem.root().getCracks().getFirst();
        Segment segment = unknowns.segment(crack, parameters);
        Scatterer scatterer = new Scatterer(
                segment,
                wave,
                place -> {
                    ToDoubleFunction<EAttribute> part = quantity ->
                            unknowns.value(crack, quantity, parameters, place, segment.x(place), segment.y(place));
                    Complex left = new Complex(
                            part.applyAsDouble(Literals.CRACK__LEFT_IMPEDANCE),
                            part.applyAsDouble(Literals.CRACK__LEFT_IMAGINARY));
                    Complex right = new Complex(
                            part.applyAsDouble(Literals.CRACK__RIGHT_IMPEDANCE),
                            part.applyAsDouble(Literals.CRACK__RIGHT_IMAGINARY));
                    if (!Double.isFinite(left.norm() + right.norm())) {
                        throw problem.file()
                                .error(
                                        crack,
                                        Literals.NAMED__NAME,
                                        "an impedance has no value on a part of the crack",
                                        "Correct its formula.");
                    }
                    return new Scatterer.Impedances(left, right);
                },
                nodes);
        return read(probe -> scatterer.at(probe.x, probe.y, probe.normalX, probe.normalY));
    }

    @Override
    public double[] intact() {
        return read(probe -> wave.at(probe.x, probe.y, probe.normalX, probe.normalY));
    }

    private double[] read(Function<Probe, PlaneWave.Local> field) {
        Map<Probe, PlaneWave.Local> known = new HashMap<>();
        double[] readings = new double[probes.size()];
        Arrays.setAll(readings, s -> {
            PlaneWave.Local local = known.computeIfAbsent(probes.get(s), field);
            return switch (problem.readings().sensors().get(s).getMeasures()) {
                case IMAGINARY -> local.value().getImaginary();
                case FLUX -> local.slope().getReal();
                case IMAGINARY_FLUX -> local.slope().getImaginary();
                default -> local.value().getReal();
            };
        });
        return readings;
    }
}
