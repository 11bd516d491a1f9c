package org.retroflux.core.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.Warning;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.RecordReader;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.model.Observable;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Observables;
import org.retroflux.model.query.Range;

/** The columns that a case refers to, gathered from all its files onto one clock that starts at the first reading. */
final class RecordSet {
    private static final int MOST_LISTED = 100;

    private final CaseFile file;
    private final Scans scans;
    private final Map<Use, WantedColumn> uses = new LinkedHashMap<>();
    private final Map<WantedColumn, Channel> channels = new LinkedHashMap<>();
    private final List<RecordAccount> accounts = new ArrayList<>();
    private final List<Recording> recordings = new ArrayList<>();
    private final List<Warning> doubts = new ArrayList<>();

    private record Use(EObject element, EAttribute attribute) {}

    /**
     * Reads the files, unless nothing is wanted from them.
     *
     * @param measured whether the readings are to be fitted, which decides the advice if there is no record
     */
    RecordSet(CaseFile file, RecordReader reader, Scans scans, boolean readSensors, boolean measured) {
        this.file = file;
        this.scans = scans;
        for (EObject element : Elements.all(file.root())) {
            if (readSensors
                    && element instanceof Sensor sensor
                    && (scans.own(sensor).isEmpty() || !file.root().getRecords().isEmpty())) {
                uses.put(
                        new Use(sensor, Literals.SENSOR__COLUMN),
                        new WantedColumn(Elements.column(sensor), Observables.unit(sensor), true));
            }
            for (EAttribute quantity : Features.quantities(element.eClass())) {
                if (element.eGet(quantity) instanceof Column column) {
                    String unit = Features.unit(element, quantity).orElseThrow();
                    uses.put(new Use(element, quantity), new WantedColumn(column.name(), unit, false));
                }
            }
        }
        if (!uses.isEmpty()) {
            read(reader, measured);
            lineUp();
            uses.forEach(this::requireColumn);
        }
    }

    private void read(RecordReader reader, boolean measured) {
        if (file.root().getRecords().isEmpty()) {
            throw file.error(
                    file.root(),
                    Literals.CASE__RECORDS,
                    "the case has no file of measurements",
                    measured
                            ? "Add <record file=\"…\"/>, or give one with --data."
                            : "Add <record file=\"…\"/>, or do without: state the initial temperature and the study's "
                                    + "endTime and timeStep, and use no column(…).");
        }
        List<WantedColumn> wanted = uses.values().stream().distinct().toList();
        for (RecordFile record : file.root().getRecords()) {
            Path path = InputFiles.existing(file, record);
            recordings.add(reader.read(path, record, wanted));
            accounts.add(new RecordAccount(path, recordings.getLast().account()));
        }
    }

    private void lineUp() {
        double[] starts = RecordClocks.starts(recordings, file.root().getRecords(), doubts);
        double origin = Arrays.stream(starts).min().orElseThrow();
        for (int i = 0; i < starts.length; i++) {
            double shift = starts[i] - origin;
            for (Channel channel : recordings.get(i).channels()) {
                double[] times = shift == 0
                        ? channel.times()
                        : Arrays.stream(channel.times()).map(t -> t + shift).toArray();
                add(new Channel(channel.column(), times, channel.values()), i);
            }
        }
    }

    /** A logger that starts a new file now and then gives the same column several times, one after the other. */
    private void add(Channel channel, int record) {
        Channel other = channels.get(channel.column());
        if (other == null || other.times().length == 0) {
            channels.put(channel.column(), channel);
        } else if (channel.times().length > 0) {
            Channel early = other.times()[0] < channel.times()[0] ? other : channel;
            Channel late = early == other ? channel : other;
            if (early.times()[early.times().length - 1] >= late.times()[0]) {
                throw file.error(
                        file.root().getRecords().get(record),
                        Literals.RECORD_FILE__FILE,
                        "another record has the column \"" + channel.column().name() + "\" for the same times",
                        "Rename one of the columns or, if one file follows the other, set its timeShift.");
            }
            channels.put(
                    channel.column(),
                    new Channel(
                            channel.column(), join(early.times(), late.times()), join(early.values(), late.values())));
        }
    }

    private static double[] join(double[] first, double[] second) {
        double[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    private void requireColumn(Use use, WantedColumn wanted) {
        Channel channel = channels.get(wanted);
        if (channel == null
                && use.element() instanceof Sensor sensor
                && scans.own(sensor).isPresent()) {
            return;
        }
        if (channel == null) {
            List<String> found = new ArrayList<>();
            for (int i = 0; i < recordings.size(); i++) {
                found.add(accounts.get(i).file() + " has "
                        + listed(recordings.get(i).columns()));
            }
            throw file.error(
                    use.element(),
                    use.attribute(),
                    "no column is named \"" + wanted.name() + "\"; " + String.join("; ", found),
                    wanted.sensor() ? "Set the sensor's column to one of them." : "Name one of them.");
        }
        if (wanted.sensor()) {
            return;
        }
        Range range = Features.range(use.element(), use.attribute());
        if (channel.values().length == 0 || !Arrays.stream(channel.values()).allMatch(range::contains)) {
            throw file.error(
                    use.element(),
                    use.attribute(),
                    "the column \"" + wanted.name() + "\" must have readings, all of them " + range.requirement(),
                    "Check the column and its unit.");
        }
    }

    private static String listed(List<String> columns) {
        return columns.size() <= MOST_LISTED
                ? String.join(", ", columns)
                : String.join(", ", columns.subList(0, MOST_LISTED)) + " and " + (columns.size() - MOST_LISTED)
                        + " more";
    }

    /** A column of the case's records goes before a scan's own file, so that a simulated record can take its place. */
    Channel channel(Sensor sensor) {
        Channel logged = channels.get(uses.get(new Use(sensor, Literals.SENSOR__COLUMN)));
        return logged == null ? scans.own(sensor).orElseThrow() : scans.atItsTime(sensor, logged);
    }

    Law table(EObject element, EAttribute quantity, boolean steady) {
        Channel channel = channels.get(uses.get(new Use(element, quantity)));
        if (!steady) {
            return new Table(Variable.TIME, channel.times(), channel.values());
        }
        double mean = new Timeline(file, scans).mean(channel);
        if (Double.isNaN(mean)) {
            throw file.error(
                    element,
                    quantity,
                    "its column has no reading in the time span",
                    "Check the study's startTime and endTime.");
        }
        return new Constant(mean);
    }

    double meanFirstReading(double start) {
        return file.root().getSensors().stream()
                .filter(sensor -> sensor.getMeasures() == Observable.STATE && !scans.isSnapshot(sensor))
                .filter(sensor -> !sensor.isCheckOnly() && channel(sensor).times().length > 0)
                .mapToDouble(sensor -> new Table(
                                        Variable.TIME,
                                        channel(sensor).times(),
                                        channel(sensor).values())
                                .at(start, 0, 0)
                        - sensor.getOffset())
                .average()
                .orElseThrow(() -> file.error(
                        file.root(),
                        Literals.CASE__INITIAL,
                        "it is missing, and no sensor has a reading to take it from",
                        "Add <initial temperature=\"…\"/>."));
    }

    /** Warns of each driving column that is held at its first or last value for a noticeable part of the run. */
    List<Warning> uncovered(double[] times) {
        double slack = 0.02 * (times[times.length - 1] - times[0]);
        List<Warning> warnings = new ArrayList<>();
        channels.forEach((column, channel) -> {
            double[] own = channel.times();
            if (!column.sensor()
                    && (own[0] > times[0] + slack || own[own.length - 1] < times[times.length - 1] - slack)) {
                warnings.add(new Warning(
                        "column-too-short",
                        "The column \"" + column.name() + "\" has readings only from " + Numbers.format(own[0], 6)
                                + " to " + Numbers.format(own[own.length - 1], 6)
                                + " s, and is held at its end values outside. Narrow the study's time window."));
            }
        });
        return warnings;
    }

    List<RecordAccount> accounts() {
        return Stream.concat(accounts.stream(), scans.accounts().stream()).toList();
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        recordings.forEach(recording -> warnings.addAll(recording.warnings()));
        warnings.addAll(doubts);
        warnings.addAll(scans.warnings());
        if (file.root().getInitial() != null && file.root().getInitial().getTemperature() instanceof Constant initial) {
            for (Channel channel : channels.values()) {
                if (channel.column().sensor() && channel.column().unit().equals("°C") && channel.values().length > 0) {
                    otherScale(channel, initial.value()).ifPresent(warnings::add);
                }
            }
        }
        return warnings;
    }

    /** Notices a sensor that starts at the case's initial temperature, but in kelvin or °F. */
    private static Optional<Warning> otherScale(Channel channel, double initial) {
        double first = channel.values()[0];
        double tolerance = 3 + 0.02 * Math.abs(initial);
        boolean kelvin = Math.abs(first - 273.15 - initial) < 5 * tolerance;
        boolean fahrenheit = Math.abs((first - 32) / 1.8 - initial) < tolerance;
        if (Math.abs(first - initial) < 8 * tolerance && !kelvin || !(kelvin || fahrenheit)) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "record-unit",
                "The column \"" + channel.column().name() + "\" starts at " + Numbers.format(first, 5)
                        + " °C, which is the initial temperature of " + Numbers.format(initial, 5) + " °C in "
                        + (kelvin && fahrenheit ? "kelvin or °F" : kelvin ? "kelvin" : "°F")
                        + ". If the file is in that unit, set record.temperatureUnit."));
    }
}
