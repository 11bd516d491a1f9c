package org.retroflux.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.Warning;
import org.retroflux.core.method.Estimate;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.ScanSpan;
import org.retroflux.core.result.Points;
import org.retroflux.core.result.SensorFit;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Bodies;

/** How an estimate fits the sensors of one load case. The points of a scan are judged as one. */
final class Fits {
    private final Readings readings;
    private final String suffix;
    private final double[] fitted;
    private final double[] noise;

    /** @param first the index of the load case's first sensor among all */
    Fits(Problem loadCase, Estimate estimate, int first) {
        readings = loadCase.readings();
        suffix = loadCase.loadCase().isEmpty() ? "" : " " + loadCase.loadCase();
        int start = first * readings.times().length;
        fitted = Arrays.copyOfRange(estimate.fitted(), start, start + readings.values().length);
        noise = Arrays.copyOfRange(
                estimate.noise(), first, first + readings.sensors().size());
    }

    /** The fit of every sensor; adds what is wrong with them to the warnings. */
    List<SensorFit> check(List<Warning> warnings) {
        double[] times = readings.times();
        List<SensorFit> fits = new ArrayList<>();
        while (fits.size() < readings.sensors().size()) {
            int first = fits.size();
            Optional<ScanSpan> scan = readings.scanOf(first);
            int count = scan.map(ScanSpan::count).orElse(1);
            String subject = scan.map(span -> "scan \"" + span.name())
                            .orElse("sensor \"" + readings.sensors().get(first).getName())
                    + suffix + "\"";
            FitCheck check = check(subject, first, count);
            check.warning(i -> "at "
                            + (scan.isPresent()
                                    ? "point " + (i / times.length + 1)
                                    : Numbers.format(times[i], 6) + " s"))
                    .ifPresent(warnings::add);
            for (int s = first; s < first + count; s++) {
                fits.add(fit(s, (count == 1 ? check : check(subject, s, 1)).misfit(), check.fits(), scan));
            }
        }
        return fits;
    }

    private FitCheck check(String subject, int first, int count) {
        int from = first * readings.times().length;
        int to = from + count * readings.times().length;
        return new FitCheck(
                subject,
                readings.sensors().get(first),
                Arrays.copyOfRange(readings.values(), from, to),
                Arrays.copyOfRange(fitted, from, to),
                noise[first]);
    }

    private SensorFit fit(int s, double misfit, boolean fits, Optional<ScanSpan> scan) {
        Sensor sensor = readings.sensors().get(s);
        return new SensorFit(
                sensor.getName() + suffix,
                !sensor.isCheckOnly(),
                readings.ofSensor(s, readings.values()),
                readings.ofSensor(s, fitted),
                noise[s],
                misfit,
                fits,
                readings.measure(s),
                scan.map(span -> span.name() + suffix).orElse(""),
                scan.isPresent() ? new Points(sensor.getZ() == null ? 2 : 3, Bodies.point(sensor)) : Points.NONE);
    }
}
