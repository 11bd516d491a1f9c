package org.retroflux.model.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.model.Case;
import org.retroflux.model.Grid;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.MeshedBody;
import org.retroflux.model.Observable;
import org.retroflux.model.ReportPoints;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Scan;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Series;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Grids;
import org.retroflux.model.query.Observables;
import org.retroflux.model.query.Studies;

/** Something must be measured, and every sensor, scan and grid of points must be clear about what and where. */
final class MeasurementRules {
    private static final int MAX_SCAN_POINTS = 1 << 20;

    private final Case root;
    private final Faults faults;

    MeasurementRules(Case root, Faults faults) {
        this.root = root;
        this.faults = faults;
    }

    void check(EObject element) {
        switch (element) {
            case Case whole -> checkSomethingCounts();
            case Sensor sensor -> checkSensor(sensor);
            case Scan scan -> checkScan(scan);
            case ReportPoints points -> checkGrid(points, Series.MAX_SIZE);
            default -> {
                // nothing else measures
            }
        }
    }

    private void checkSomethingCounts() {
        List<Boolean> checkOnly = Elements.all(root).stream()
                .flatMap(element -> switch (element) {
                    case Sensor sensor -> Stream.of(sensor.isCheckOnly());
                    case Scan scan -> Stream.of(scan.isCheckOnly());
                    default -> Stream.empty();
                })
                .toList();
        if (!checkOnly.contains(false)) {
            faults.error(
                    root,
                    Literals.CASE__SENSORS,
                    checkOnly.isEmpty() ? "there are none" : "all are for checking only",
                    "Add a sensor whose readings count.");
        }
    }

    private void checkSensor(Sensor sensor) {
        checkObservable(sensor, Literals.SENSOR__MEASURES);
        if (sensor.getFace() == null) {
            refuse(sensor, "the sensor reads no mean over a face", Literals.SENSOR__WEIGHT);
        }
        if (Studies.isSteady(root)) {
            refuse(sensor, "the study is steady", Literals.SENSOR__EXPOSURE);
        }
        if (!Observables.isAtPoint(sensor)) {
            refuse(
                    sensor,
                    "the sensor is not at a point",
                    Literals.SENSOR__DEPTH,
                    Literals.SENSOR__X,
                    Literals.SENSOR__Y,
                    Literals.SENSOR__Z);
        }
    }

    private void checkScan(Scan scan) {
        checkObservable(scan, Literals.SCAN__MEASURES);
        checkGrid(scan, MAX_SCAN_POINTS);
        if (scan.getMeasures() == Observable.FRONT) {
            faults.error(scan, Literals.SCAN__MEASURES, "a front is not read at points", "Measure it with a sensor.");
        }
        if (!Grids.isStated(scan) && scan.getRecord() == null) {
            faults.error(
                    scan,
                    Literals.GRID__X,
                    "the scan has no points",
                    "State x and y, or put a <record> with a row for each point inside the scan.");
        }
        if (Studies.isSteady(root)) {
            refuse(scan, "the study is steady", Literals.SCAN__TIME, Literals.SCAN__EXPOSURE);
        } else if (scan.getRecord() != null && scan.getTime() == null) {
            faults.error(
                    scan,
                    Literals.SCAN__TIME,
                    "it is missing, and a file of points holds one time of a transient",
                    "State it, in s, or make the study steady.");
        }
        if (root.getGeometry() instanceof LayeredBody) {
            refuse(
                    scan,
                    "this body has only the coordinate x",
                    Literals.GRID__Y,
                    Literals.GRID__Z,
                    Literals.GRID__RADIUS,
                    Literals.GRID__ANGLE);
        } else if (root.getGeometry() instanceof MeshedBody body
                && !Bodies.coordinates(body).contains(Variable.Z)) {
            refuse(scan, "the body has two dimensions", Literals.GRID__Z);
        }
    }

    private void checkObservable(EObject element, EAttribute measures) {
        List<Observable> possible = Observables.of(root.getPhysics());
        if (!possible.contains(element.eGet(measures))) {
            faults.error(
                    element,
                    measures,
                    "the physics \"" + root.getPhysics() + "\" has no " + element.eGet(measures) + " to measure",
                    "Set it to "
                            + String.join(
                                    " or ",
                                    possible.stream()
                                            .map(Observable::getLiteral)
                                            .toList()) + ".");
        }
    }

    private void checkGrid(Grid grid, int limit) {
        for (EAttribute coordinate : List.of(Literals.GRID__X, Literals.GRID__Y)) {
            if (Grids.isPolar(grid) && grid.eIsSet(coordinate)) {
                faults.error(
                        grid,
                        coordinate,
                        "the points are also given by radius and angle",
                        "State either x and y, or radius and angle.");
            }
        }
        if (Grids.size(grid) > limit) {
            faults.error(
                    grid,
                    Literals.GRID__X,
                    "there are " + Numbers.format(Grids.size(grid)) + " points, and the limit is " + limit,
                    "Take wider steps.");
        }
    }

    private void refuse(EObject element, String cause, EAttribute... attributes) {
        Stream.of(attributes)
                .filter(element::eIsSet)
                .forEach(stated -> faults.error(element, stated, cause, "Remove it."));
    }
}
