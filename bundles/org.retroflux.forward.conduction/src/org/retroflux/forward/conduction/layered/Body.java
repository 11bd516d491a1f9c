package org.retroflux.forward.conduction.layered;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.retroflux.core.problem.Problem;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.LoadEvents;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.forward.conduction.StartingGuess;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.model.Cylinder;
import org.retroflux.model.Layer;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.RoundBody;
import org.retroflux.model.Sensor;
import org.retroflux.model.Source;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Bodies;

/** The physics of a problem, before any mesh. Depths are in m below the front face or outer surface. Immutable. */
final class Body {

    private final Problem problem;
    private final LayeredBody geometry;
    private final double thickness;
    private final double outerPosition;
    private final int curvature;
    private final Layout layout;
    private final Optional<CaseValue> initial;
    private final double reference;
    private final List<Shell> shells = new ArrayList<>();
    private final List<Face> faces;
    private final List<Heater> heaters;
    private final Linearity linearity;

    /** A layer between two depths, with the resistance in m²·K/W to the next. */
    record Shell(Solid solid, double from, double to, double contactResistance) {}

    /** A face that has a boundary: the one at depth 0, or the far one. */
    record Face(FaceCondition condition, boolean isFar) {}

    /** A source in a run of layers. */
    record Heater(String name, CaseValue power, int firstLayer, int lastLayer) {}

    /** What a solver can take for granted, each more than the one before. */
    enum Linearity {
        /** Nothing. */
        NONLINEAR,
        /** The heat balance is linear in the temperatures, but an unknown multiplies them. */
        BILINEAR,
        /** It is linear in the temperatures and the unknowns together. */
        LINEAR,
        /** Its coefficients do not change with time either. */
        TIME_INVARIANT
    }

    Body(Problem problem) {
        this.problem = problem;

        geometry = (LayeredBody) problem.root().getGeometry();
        thickness = Bodies.thickness(geometry);
        outerPosition = Bodies.coordinate(geometry, 0);
        curvature = geometry instanceof Cylinder ? 1 : geometry instanceof RoundBody ? 2 : 0;
        initial = Optional.ofNullable(problem.isSteady() ? null : problem.root().getInitial())
                .map(state -> new CaseValue(problem, state, Literals.INITIAL_STATE__TEMPERATURE));
        faces = problem.root().getBoundaries().stream()
                .map(boundary -> new Face(
                        FaceCondition.of(problem, boundary),
                        Bodies.faces(geometry).indexOf(Bodies.face(boundary)) > 0))
                .toList();
        heaters = problem.root().getSources().stream().map(this::heater).toList();
        reference = findReference();
        Map<Material, Solid> solids = new HashMap<>();
        double depth = 0;
        for (Layer layer : geometry.getLayers()) {
            Solid solid = solids.computeIfAbsent(layer.getMaterial(), used -> new Solid(problem, used, reference));
            shells.add(new Shell(solid, depth, depth + layer.getThickness(), layer.getContactResistance()));
            depth += layer.getThickness();
        }
        layout = new Layout(this);
        linearity = findLinearity();
    }

    private Heater heater(Source source) {
        int layer = geometry.getLayers().indexOf(source.getLayer());
        CaseValue power = new CaseValue(problem, source, Literals.SOURCE__POWER);
        return layer < 0
                ? new Heater(source.getName(), power, 0, geometry.getLayers().size() - 1)
                : new Heater(source.getName(), power, layer, layer);
    }

    private double findReference() {
        if (!problem.isSteady()) {
            return StartingGuess.initialTemperature(problem)
                    .orElseGet(
                            () -> initial.isPresent() ? initialTemperature(thickness / 2) : problem.meanFirstReading());
        }
        double stated = faces.stream()
                .map(Face::condition)
                .flatMap(face -> Stream.of(face.temperature(), face.fluid(), face.surroundings()))
                .filter(value -> value.isStated() && !value.isUnknown())
                .mapToDouble(value -> value.law().at(0, 0, 0))
                .filter(Double::isFinite)
                .average()
                .orElse(StartingGuess.ROOM_TEMPERATURE);
        return StartingGuess.temperatureRead(problem.readings()).orElse(stated);
    }

    private Linearity findLinearity() {
        if (!shells.stream().allMatch(shell -> shell.solid().isConstant())
                || heaters.stream().anyMatch(heater -> heater.power().dependsOn(Variable.TEMPERATURE))) {
            return Linearity.NONLINEAR;
        }
        boolean modulated = heaters.stream().anyMatch(heater -> heater.power().isModulated());
        return Stream.concat(
                        Stream.of(modulated ? Linearity.LINEAR : Linearity.TIME_INVARIANT),
                        faces.stream().map(face -> linearity(face.condition())))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static Linearity linearity(FaceCondition face) {
        if (!face.isAffine()) {
            return Linearity.NONLINEAR;
        }
        if (face.htc().isUnknown()) {
            return Linearity.BILINEAR;
        }
        return face.acting().stream()
                        .anyMatch(
                                value -> value.isModulated() || (value == face.htc() && value.dependsOn(Variable.TIME)))
                ? Linearity.LINEAR
                : Linearity.TIME_INVARIANT;
    }

    Problem problem() {
        return problem;
    }

    LayeredBody geometry() {
        return geometry;
    }

    double[] times() {
        return problem.readings().times();
    }

    Layout layout() {
        return layout;
    }

    /** The number of {@linkplain Layout values} that stand for the unknowns at one time. */
    int unknownCount() {
        return layout.columns();
    }

    /** Those of the initial temperature, if that is unknown. */
    Optional<Knots> initialKnots() {
        return initial.filter(CaseValue::isUnknown).map(value -> layout.knots(value.unknown()));
    }

    /** That of a sensor, or of the face whose mean it reads. */
    double depth(Sensor sensor) {
        return sensor.getFace() == null
                ? Bodies.depth(geometry, sensor)
                : thickness * Bodies.faces(geometry).indexOf(sensor.getFace());
    }

    List<Shell> shells() {
        return shells;
    }

    List<Face> faces() {
        return faces;
    }

    List<Heater> heaters() {
        return heaters;
    }

    boolean is(Linearity wanted) {
        return linearity.compareTo(wanted) >= 0;
    }

    double thickness() {
        return thickness;
    }

    /** A temperature in °C that is typical of the body at the start. */
    double reference() {
        return reference;
    }

    /** The x of the case's laws at a depth, and the depth at an x. */
    double position(double depth) {
        return curvature == 0 ? depth : outerPosition - depth;
    }

    /** The area at a depth, as a share of that at depth 0. */
    double area(double depth) {
        return curvature == 0 ? 1 : Math.pow(Math.max(position(depth), 0) / outerPosition, curvature);
    }

    /** The volume between two depths; Simpson's rule is exact for all three shapes. */
    double volume(double from, double to) {
        return (to - from) * (area(from) + 4 * area((from + to) / 2) + area(to)) / 6;
    }

    /** The temperature in °C at the first time; in a steady problem, where iterations start. */
    double initialTemperature(double depth) {
        if (initial.isEmpty()) {
            return reference;
        }
        initial.get().check(0, 0, position(depth));
        return initial.get().law().at(0, 0, position(depth));
    }

    /** The values that may vary with depth. */
    Stream<CaseValue> profiles() {
        return Stream.concat(initial.stream(), heaters.stream().map(Heater::power));
    }

    /** The coarsest time steps that follow the known loads. */
    TimeGrid timeGrid() {
        LoadEvents events = new LoadEvents(times());
        for (Face face : faces) {
            face.condition().acting().forEach(value -> events.add(value.known(), reference, 0));
        }
        for (Heater heater : heaters) {
            double middle = (shells.get(heater.firstLayer()).from()
                            + shells.get(heater.lastLayer()).to())
                    / 2;
            events.add(heater.power().known(), reference, position(middle));
        }
        return events.grid();
    }
}
