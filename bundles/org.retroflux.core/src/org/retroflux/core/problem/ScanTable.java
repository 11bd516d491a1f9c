package org.retroflux.core.problem;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.core.Warning;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.RecordReader;
import org.retroflux.core.record.Recording;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.model.Box;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Scan;
import org.retroflux.model.query.Grids;
import org.retroflux.model.query.Observables;

/** A scan's own file: a row for each point or, where the scan states a grid of several rows, a picture of it. */
final class ScanTable {
    /** The name of the column of readings where none has the scan's. */
    private static final String VALUE = "value";

    private final CaseFile file;
    private final Scan scan;
    private final Path path;
    private final String unit;
    private final boolean picture;
    private final Recording recording;
    private final int rows;
    private final List<double[]> points;
    private final double[] values;

    /** @param measured whether the readings are wanted, or only the points */
    ScanTable(CaseFile file, Scan scan, RecordReader reader, boolean measured) {
        this.file = file;
        this.scan = scan;
        path = InputFiles.existing(file, scan.getRecord());
        unit = Observables.words(file.root().getPhysics(), scan.getMeasures()).unit();
        picture = Grids.isStated(scan) && Grids.width(scan) < Grids.size(scan);
        recording = reader.readRows(path, scan.getRecord(), wanted());
        rows = 1
                + (int) recording.channels().stream()
                        .flatMapToDouble(channel -> Arrays.stream(channel.times()))
                        .max()
                        .orElse(-1);
        points = Grids.isStated(scan) ? Grids.points(scan) : listedPoints();
        values = !measured ? missing(points.size()) : picture ? pixels() : readings();
    }

    private List<WantedColumn> wanted() {
        if (picture) {
            return IntStream.range(0, Grids.width(scan))
                    .mapToObj(i -> new WantedColumn(position(i), unit, false))
                    .toList();
        }
        Stream<String> axes = Grids.isStated(scan) ? Stream.empty() : Stream.of("x", "y", "z");
        return Stream.concat(
                        axes.map(axis -> new WantedColumn(axis, "m", false)),
                        Stream.of(columnName(), VALUE).distinct().map(name -> new WantedColumn(name, unit, false)))
                .toList();
    }

    private static String position(int column) {
        return "column " + (column + 1);
    }

    private String columnName() {
        return Objects.requireNonNullElse(scan.getColumn(), scan.getName());
    }

    private List<double[]> listedPoints() {
        int needed =
                file.root().getGeometry() instanceof Box ? 3 : file.root().getGeometry() instanceof MeshedBody ? 2 : 1;
        List<double[]> axes = new ArrayList<>();
        for (String axis : List.of("x", "y", "z")) {
            Optional<double[]> stated = column(axis);
            if (stated.isEmpty() && axes.size() < needed) {
                throw noColumn(axis, "Name the columns of the coordinates x, y and z.");
            }
            axes.add(stated.orElse(new double[rows]));
        }
        List<double[]> listed = IntStream.range(0, rows)
                .mapToObj(row -> axes.stream().mapToDouble(axis -> axis[row]).toArray())
                .toList();
        for (int row = 0; row < rows; row++) {
            if (Arrays.stream(listed.get(row)).anyMatch(Double::isNaN)) {
                throw fault("point " + (row + 1) + " lacks a coordinate", "Complete its row, or remove it.");
            }
        }
        return listed;
    }

    private double[] readings() {
        double[] read = column(columnName())
                .or(() -> scan.getColumn() == null ? column(VALUE) : Optional.empty())
                .orElseThrow(() -> noColumn(columnName(), "Set the scan's column to the one with the readings."));
        if (rows != points.size()) {
            throw fault("there are " + rows + " rows for " + points.size() + " points", "Correct the scan's points.");
        }
        return read;
    }

    /** Row after row, as the points of the grid run. */
    private double[] pixels() {
        int width = Grids.width(scan);
        if (recording.columns().size() != width || rows * width != points.size()) {
            throw fault(
                    "the picture has " + rows + " rows of "
                            + recording.columns().size() + " cells, and the scan " + points.size() / width + " rows of "
                            + width + " points",
                    "Correct the scan's points, or remove what is no reading from the file.");
        }
        double[] pixels = missing(points.size());
        for (int i = 0; i < width; i++) {
            double[] column = column(position(i)).orElse(missing(rows));
            for (int row = 0; row < rows; row++) {
                pixels[row * width + i] = column[row];
            }
        }
        return pixels;
    }

    /** A value or NaN for every row. */
    private Optional<double[]> column(String name) {
        return recording.channels().stream()
                .filter(channel -> channel.column().name().equals(name))
                .findFirst()
                .map(this::byRow);
    }

    private double[] byRow(Channel channel) {
        double[] all = missing(rows);
        for (int i = 0; i < channel.times().length; i++) {
            all[(int) channel.times()[i]] = channel.values()[i];
        }
        return all;
    }

    private static double[] missing(int count) {
        double[] none = new double[count];
        Arrays.fill(none, Double.NaN);
        return none;
    }

    private RuntimeException noColumn(String name, String remedy) {
        return fault(
                "no column is named \"" + name + "\"; there are " + String.join(", ", recording.columns()), remedy);
    }

    private RuntimeException fault(String cause, String remedy) {
        return file.error(scan, Literals.SCAN__RECORD, "in " + path + ", " + cause, remedy);
    }

    /** x, y and z of each, in m. */
    List<double[]> points() {
        return points;
    }

    /** NaN where the point has no reading. */
    double value(int point) {
        return values[point];
    }

    RecordAccount account() {
        return new RecordAccount(path, recording.account());
    }

    List<Warning> warnings() {
        return recording.warnings();
    }
}
