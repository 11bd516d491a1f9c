package org.retroflux.core.problem;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.util.InternalEList;
import org.retroflux.core.Warning;
import org.retroflux.core.record.Channel;
import org.retroflux.core.record.RecordReader;
import org.retroflux.core.record.WantedColumn;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Scan;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Grids;
import org.retroflux.model.query.Observables;

/** Turns the scans of a problem's own copy of the case into sensors, so that no physics has to know of them. */
final class Scans {
    private final CaseFile file;
    private final List<ScanSpan> spans = new ArrayList<>();
    private final Map<Sensor, Scan> owners = new IdentityHashMap<>();
    private final Map<Sensor, Channel> own = new IdentityHashMap<>();
    private final List<RecordAccount> accounts = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();

    /** @param measured whether the readings are wanted, or only the points */
    Scans(CaseFile file, RecordReader reader, boolean measured) {
        this.file = file;
        for (Scan scan : file.root().getScans()) {
            if (scan.getRecord() == null || (!measured && Grids.isStated(scan))) {
                add(scan, Grids.points(scan));
            } else {
                ScanTable table = new ScanTable(file, scan, reader, measured);
                accounts.add(table.account());
                warnings.addAll(table.warnings());
                List<Sensor> sensors = add(scan, table.points());
                for (int p = 0; p < sensors.size(); p++) {
                    own.put(sensors.get(p), channel(scan, sensors.get(p), table.value(p)));
                }
            }
        }
    }

    private List<Sensor> add(Scan scan, List<double[]> points) {
        InternalEList<Sensor> all = (InternalEList<Sensor>) file.root().getSensors();
        int first = all.size();
        spans.add(new ScanSpan(
                scan.getName(), first, points.size(), Grids.isStated(scan) ? Grids.width(scan) : points.size()));
        String stem = scan.getRecord() == null && scan.getColumn() != null ? scan.getColumn() : scan.getName();
        boolean deep = file.root().getGeometry() instanceof MeshedBody body
                && Bodies.coordinates(body).contains(Variable.Z);
        for (double[] point : points) {
            Sensor sensor = RfxFactory.eINSTANCE.createSensor();
            int number = all.size() - first + 1;
            sensor.setName(scan.getName() + " " + number);
            sensor.setColumn(stem + " " + number);
            sensor.setX(point[0]);
            sensor.setY(file.root().getGeometry() instanceof LayeredBody ? null : point[1]);
            sensor.setZ(deep ? point[2] : null);
            sensor.setMeasures(scan.getMeasures());
            sensor.setNoise(scan.getNoise());
            sensor.setExposure(scan.getExposure());
            sensor.setCheckOnly(scan.isCheckOnly());
            all.addUnique(sensor);
            owners.put(sensor, scan);
        }
        List<Sensor> added = List.copyOf(all.subList(first, all.size()));
        if (file.root().getGeometry() instanceof LayeredBody body) {
            added.forEach(sensor -> requireInside(body, scan, sensor));
        }
        return added;
    }

    /** A meshed body checks this once it has its mesh. */
    private void requireInside(LayeredBody body, Scan scan, Sensor sensor) {
        double share = Bodies.depth(body, sensor) / Bodies.thickness(body);
        if (Math.abs(share - 0.5) > 0.5 + 1e-9) {
            throw file.error(
                    scan,
                    Literals.GRID__X,
                    "the point at " + Numbers.format(sensor.getX()) + " m lies outside the body",
                    "Check the points; lengths are in metres unless the file states a unit.");
        }
    }

    private static Channel channel(Scan scan, Sensor sensor, double value) {
        WantedColumn column = new WantedColumn(sensor.getName(), Observables.unit(sensor), true);
        return Double.isNaN(value)
                ? new Channel(column, new double[0], new double[0])
                : new Channel(
                        column, new double[] {Objects.requireNonNullElse(scan.getTime(), 0.0)}, new double[] {value});
    }

    List<ScanSpan> spans() {
        return List.copyOf(spans);
    }

    /** Whether the sensor is a point of a scan. */
    boolean holds(Sensor sensor) {
        return owners.containsKey(sensor);
    }

    /** Whether the sensor is read at one time of a transient only. */
    boolean isSnapshot(Sensor sensor) {
        return holds(sensor) && owners.get(sensor).getTime() != null;
    }

    OptionalDouble lastSnapshot() {
        return file.root().getScans().stream()
                .map(Scan::getTime)
                .filter(Objects::nonNull)
                .mapToDouble(time -> time)
                .max();
    }

    /** The reading that the scan's own file holds for a point. */
    Optional<Channel> own(Sensor sensor) {
        return Optional.ofNullable(own.get(sensor));
    }

    /** Of a logged column, the reading at the time of a snapshot; the whole column for any other sensor. */
    Channel atItsTime(Sensor sensor, Channel logged) {
        if (!isSnapshot(sensor)) {
            return logged;
        }
        Scan scan = owners.get(sensor);
        for (int i = 0; i < logged.times().length; i++) {
            if (Math.abs(logged.times()[i] - scan.getTime()) <= 1e-6 * scan.getTime()) {
                return channel(scan, sensor, logged.values()[i]);
            }
        }
        return channel(scan, sensor, Double.NaN);
    }

    List<RecordAccount> accounts() {
        return accounts;
    }

    List<Warning> warnings() {
        return warnings;
    }
}
