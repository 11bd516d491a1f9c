package org.retroflux.core.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Warning;
import org.retroflux.core.record.Channel;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.Study;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Studies;

/** Chooses the times of a problem, and puts the sensors' readings on them. */
final class Timeline {
    private static final int MAX_SIMULATED_READINGS = 10_000_000;
    private static final int MAX_READINGS = 200_000_000;
    private static final int MIN_TIMES = 5;

    /** Times closer than this share of the shortest step differ only by rounding, as from lining up several files. */
    private static final double SAME_TIME = 1e-4;

    /** The steps up to the last snapshot, where nothing else gives times. */
    private static final int STEPS_TO_SNAPSHOT = 50;

    private final CaseFile file;
    private final Scans scans;
    private final List<Sensor> sensors;
    private final Study study;
    private final double start;
    private final double end;

    Timeline(CaseFile file, Scans scans) {
        this.scans = scans;
        this.file = file;
        sensors = List.copyOf(file.root().getSensors());
        study = file.root().getStudy() == null
                ? RfxFactory.eINSTANCE.createStudy()
                : file.root().getStudy();
        start = study.getStartTime() == null ? 0 : study.getStartTime();
        end = study.getEndTime() == null ? Double.POSITIVE_INFINITY : study.getEndTime();
    }

    /** Whether the study alone gives the times of a simulation. */
    boolean isStated() {
        return Studies.isSteady(file.root()) || (study.getEndTime() != null && study.getTimeStep() != null);
    }

    Readings simulated(RecordSet records) {
        double[] times = {0};
        if (!Studies.isSteady(file.root())) {
            times = isStated() ? evenTimes(end) : recordedTimes(records);
            if (!isStated() && study.getTimeStep() != null) {
                times = evenTimes(times[times.length - 1]);
            }
        }
        return new Readings(sensors, times, missing(times), scans.spans());
    }

    Readings measured(RecordSet records, List<Warning> warnings) {
        double[] times = Studies.isSteady(file.root()) ? new double[] {0} : bridgeGaps(recordedTimes(records));
        double[] values = missing(times);
        for (int s = 0; s < sensors.size(); s++) {
            Sensor sensor = sensors.get(s);
            Channel channel = records.channel(sensor);
            if (Studies.isSteady(file.root())) {
                values[s] = (scans.own(sensor).orElse(null) == channel ? mean(channel.values()) : mean(channel))
                        - sensor.getOffset();
            } else {
                place(channel, sensor.getOffset(), times, values, s * times.length);
            }
            if (!scans.holds(sensor) && inWindow(channel).findAny().isEmpty()) {
                warnings.add(new Warning(
                        "sensor-unused",
                        "Sensor \"" + sensor.getName() + "\" has no valid reading in the time span and is left out."));
            }
        }
        Readings readings = new Readings(sensors, times, values, scans.spans());
        if (Arrays.stream(readings.toFit()).filter(Double::isFinite).count() < Math.min(MIN_TIMES, times.length)) {
            throw file.error(
                    file.root(),
                    Literals.CASE__SENSORS,
                    "those that count have too few valid readings in the time span",
                    "Check the record and the study's startTime and endTime.");
        }
        return readings;
    }

    /** The mean over the window, which stands for the column in a steady study; NaN if it has no reading there. */
    double mean(Channel channel) {
        return inWindow(channel).mapToDouble(i -> channel.values()[i]).average().orElse(Double.NaN);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }

    /** The indices of the readings from the start to the end of the study. */
    private IntStream inWindow(Channel channel) {
        double[] times = channel.times();
        double slack = slack(channel).orElse(0);
        return IntStream.range(0, times.length).filter(i -> times[i] >= start - slack && times[i] <= end + slack);
    }

    private static OptionalDouble slack(Channel channel) {
        double[] times = channel.times();
        return IntStream.range(1, times.length)
                .mapToDouble(i -> SAME_TIME * (times[i] - times[i - 1]))
                .min();
    }

    private double[] missing(double[] times) {
        if ((long) sensors.size() * times.length > MAX_READINGS) {
            throw file.error(
                    file.root(),
                    Literals.CASE__SENSORS,
                    sensors.size() + " sensors at " + times.length + " times are more than the limit of " + MAX_READINGS
                            + " readings",
                    "Use fewer sensors, or narrow the study's startTime and endTime.");
        }
        double[] values = new double[sensors.size() * times.length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private void place(Channel channel, double offset, double[] times, double[] values, int first) {
        int k = 0;
        for (int i : inWindow(channel).toArray()) {
            while (k + 1 < times.length && times[k + 1] <= channel.times()[i]) {
                k++;
            }
            values[first + k] = channel.values()[i] - offset;
        }
    }

    private double[] evenTimes(double last) {
        double steps = Math.floor((last - start) / study.getTimeStep() + 1e-9);
        if (steps < 1 || steps * sensors.size() > MAX_SIMULATED_READINGS) {
            throw file.error(
                    study,
                    Literals.STUDY__TIME_STEP,
                    "it gives " + Numbers.format(steps) + " steps, and a simulation needs at least one and has at most "
                            + MAX_SIMULATED_READINGS + " readings",
                    "Change timeStep or endTime.");
        }
        // In decimals, 3 × 0.1 is the 0.3 that the user means, so a jump stated at that time falls on a reading.
        BigDecimal first = BigDecimal.valueOf(start);
        BigDecimal step = BigDecimal.valueOf(study.getTimeStep());
        return IntStream.rangeClosed(0, (int) steps)
                .mapToDouble(
                        k -> first.add(step.multiply(BigDecimal.valueOf(k))).doubleValue())
                .toArray();
    }

    /** The start, where the initial state holds, and every later time at which some sensor has a reading. */
    private double[] recordedTimes(RecordSet records) {
        List<Channel> channels =
                sensors.stream().map(records::channel).distinct().toList();
        double slack = channels.stream()
                .flatMapToDouble(channel -> slack(channel).stream())
                .min()
                .orElse(1e-12 * scans.lastSnapshot().orElse(0));
        DoubleStream read = channels.stream()
                .flatMapToDouble(channel -> inWindow(channel).mapToDouble(i -> Math.max(channel.times()[i], start)));
        double[] all = DoubleStream.concat(besideReadings(), read).sorted().toArray();
        int count = 1;
        for (double time : all) {
            if (time > all[count - 1] + slack) {
                all[count++] = time;
            }
        }
        if (count < MIN_TIMES) {
            throw file.error(
                    file.root(),
                    Literals.CASE__RECORDS,
                    "the sensors have fewer than " + MIN_TIMES + " valid readings in the time span",
                    "Check the record and the study's startTime and endTime; for a steady state, make the study steady.");
        }
        return Arrays.copyOf(all, count);
    }

    /** The start and, since snapshots alone are too far apart for a model's steps, even times up to the last. */
    private DoubleStream besideReadings() {
        if (!sensors.stream().allMatch(scans::isSnapshot)) {
            return DoubleStream.of(start);
        }
        double last = Math.min(scans.lastSnapshot().orElseThrow(), end);
        return study.getTimeStep() != null
                ? Arrays.stream(evenTimes(last))
                : IntStream.range(0, STEPS_TO_SNAPSHOT)
                        .mapToDouble(k -> start + (last - start) * k / STEPS_TO_SNAPSHOT);
    }

    /**
     * Adds times without readings where the logger paused. An unknown is linear between times, so without them it
     * could not vary in a gap, and its band would not widen there.
     */
    private static double[] bridgeGaps(double[] times) {
        DoubleStream.Builder bridged = DoubleStream.builder().add(times[0]);
        for (int k = 1; k < times.length; k++) {
            double step = times[k] - times[k - 1];
            double usual = 0;
            for (int j = Math.max(k - 4, 1); j <= Math.min(k + 4, times.length - 1); j++) {
                usual = j == k ? usual : Math.max(usual, times[j] - times[j - 1]);
            }
            int parts = step > 3.5 * usual ? (int) Math.min(Math.round(step / usual), 100) : 1;
            for (int part = 1; part < parts; part++) {
                bridged.add(times[k - 1] + step * part / parts);
            }
            bridged.add(times[k]);
        }
        return bridged.build().toArray();
    }
}
