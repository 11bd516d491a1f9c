package org.retroflux.core.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.Warning;
import org.retroflux.core.record.Channel;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.Study;
import org.retroflux.model.quantity.Numbers;

/** Chooses the times of a problem, and puts the sensors' readings on them. */
final class Timeline {
    private static final int MAX_SIMULATED_READINGS = 10_000_000;
    private static final int MIN_TIMES = 5;

    /** Times closer than this, in s, differ only by the rounding of lining up several files. */
    private static final double SAME_TIME = 1e-8;

    private final CaseFile file;
    private final List<Sensor> sensors;
    private final Study study;
    private final double start;
    private final double end;

    Timeline(CaseFile file) {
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
        return study.isSteady() || (study.getEndTime() != null && study.getTimeStep() != null);
    }

    Readings simulated(RecordSet records) {
        double[] times = {0};
        if (!study.isSteady()) {
            times = isStated() ? evenTimes(end) : recordedTimes(records);
            if (!isStated() && study.getTimeStep() != null) {
                times = evenTimes(times[times.length - 1]);
            }
        }
        return new Readings(sensors, times, missing(times));
    }

    Readings measured(RecordSet records, List<Warning> warnings) {
        double[] times = study.isSteady() ? new double[] {0} : bridgeGaps(recordedTimes(records));
        double[] values = missing(times);
        for (int s = 0; s < sensors.size(); s++) {
            Sensor sensor = sensors.get(s);
            Channel channel = records.channel(sensor);
            if (study.isSteady()) {
                values[s] = mean(channel) - sensor.getOffset();
            } else {
                place(channel, sensor.getOffset(), times, values, s * times.length);
            }
            if (Arrays.stream(channel.times()).noneMatch(this::inWindow)) {
                warnings.add(new Warning(
                        "sensor-unused",
                        "Sensor \"" + sensor.getName() + "\" has no valid reading in the time span and is left out."));
            }
        }
        Readings readings = new Readings(sensors, times, values);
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
        return IntStream.range(0, channel.times().length)
                .filter(i -> inWindow(channel.times()[i]))
                .mapToDouble(i -> channel.values()[i])
                .average()
                .orElse(Double.NaN);
    }

    private boolean inWindow(double time) {
        return time >= start - SAME_TIME && time <= end + SAME_TIME;
    }

    private double[] missing(double[] times) {
        double[] values = new double[sensors.size() * times.length];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private void place(Channel channel, double offset, double[] times, double[] values, int first) {
        int k = 0;
        for (int i = 0; i < channel.times().length; i++) {
            if (inWindow(channel.times()[i])) {
                while (k + 1 < times.length && times[k + 1] <= channel.times()[i]) {
                    k++;
                }
                values[first + k] = channel.values()[i] - offset;
            }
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
        // Rounding makes 3 × 0.1 the 0.3 that the user means, so a jump stated at that time falls on a reading.
        return IntStream.rangeClosed(0, (int) steps)
                .mapToDouble(k -> Math.rint((start + k * study.getTimeStep()) * 1e12) / 1e12)
                .toArray();
    }

    /** The start, where the initial state holds, and every later time at which some sensor has a reading. */
    private double[] recordedTimes(RecordSet records) {
        DoubleStream read = sensors.stream()
                .flatMapToDouble(sensor -> Arrays.stream(records.channel(sensor).times()));
        double[] all = DoubleStream.concat(DoubleStream.of(start), read.filter(this::inWindow))
                .sorted()
                .toArray();
        int count = 1;
        for (double time : all) {
            if (time > all[count - 1] + SAME_TIME) {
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
