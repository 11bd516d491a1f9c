package org.retroflux.forward.melting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.problem.Problem;
import org.retroflux.forward.conduction.CaseValue;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.LoadEvents;
import org.retroflux.forward.conduction.TimeGrid;
import org.retroflux.model.Cylinder;
import org.retroflux.model.Layer;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.RoundBody;
import org.retroflux.model.query.Bodies;

/**
 * A case with a layer that melts. The front parts that layer into a near zone, towards depth 0, and a far one. Which of
 * them is liquid is settled at the start. Depths are in m, and areas and volumes are per area at depth 0.
 */
final class Body {
    static final Set<EAttribute> ESTIMABLE = Set.of(
            Literals.BOUNDARY__FLUX,
            Literals.BOUNDARY__TEMPERATURE,
            Literals.BOUNDARY__HTC,
            Literals.BOUNDARY__INCIDENT_FLUX,
            Literals.BOUNDARY__FLUID_TEMPERATURE);

    private static final int HALVINGS = 50;

    private final Problem problem;
    private final LayeredBody geometry;
    private final int curvature;
    private final double radius;
    private final Layer layer;
    private final double top;
    private final List<Face> faces;
    private final Optional<CaseValue> initial;
    private final boolean isNearLiquid;
    private final double firstShare;
    private final double latentHeat;

    /** A face that has a boundary: the one at depth 0, or the far one. */
    record Face(FaceCondition condition, boolean isFar) {}

    Body(Problem problem) {
        this.problem = problem;
        geometry = (LayeredBody) problem.root().getGeometry();
        curvature = geometry instanceof Cylinder ? 1 : geometry instanceof RoundBody ? 2 : 0;
        radius = Bodies.coordinate(geometry, 0);
        layer = geometry.getLayers().stream()
                .filter(one -> Melting.melts(one.getMaterial()))
                .findFirst()
                .orElseThrow();
        top = geometry.getLayers().stream()
                .takeWhile(one -> one != layer)
                .mapToDouble(Layer::getThickness)
                .sum();
        faces = problem.root().getBoundaries().stream()
                .map(boundary -> new Face(
                        FaceCondition.of(problem, boundary),
                        Bodies.faces(geometry).indexOf(Bodies.face(boundary)) > 0))
                .toList();
        initial = Optional.ofNullable(problem.root().getInitial())
                .map(state -> new CaseValue(problem, state, Literals.INITIAL_STATE__TEMPERATURE));
        CaseValue density = new CaseValue(problem, layer.getMaterial(), Literals.MATERIAL__DENSITY);
        density.check(0, meltingPoint(), 0);
        latentHeat = layer.getMaterial().getLatentHeat() * density.law().at(0, meltingPoint(), 0);

        boolean hasFront = startsLiquid(0) != startsLiquid(1);
        boolean fromFar = startsAtFarFace();
        isNearLiquid = hasFront || fromFar ? startsLiquid(0) : !startsLiquid(0);
        firstShare = hasFront ? crossing() : fromFar ? 1 : 0;
    }

    /** At its melting point a material counts as solid. */
    private boolean startsLiquid(double share) {
        return initialTemperature(top + share * thickness()) > meltingPoint();
    }

    /** The front starts at the face with an unknown, else with a stated flux or temperature, else with any boundary. */
    private boolean startsAtFarFace() {
        return faces.stream()
                .max(Comparator.comparing((Face face) ->
                                face.condition().acting().stream().anyMatch(CaseValue::isUnknown))
                        .thenComparing(face -> drives(face.condition()))
                        .thenComparing(face -> !face.isFar()))
                .map(Face::isFar)
                .orElse(false);
    }

    /** Whether a face at the melting point would at some time change the phase that the layer starts in. */
    private boolean drives(FaceCondition face) {
        double[] none = new double[problem.unknowns().size()];
        return Arrays.stream(times())
                .map(time -> face.isHeld()
                        ? face.temperature().at(time, 0, 0, none) - meltingPoint()
                        : face.inflow(time, meltingPoint(), 0, none))
                .anyMatch(heating -> startsLiquid(0) ? heating < 0 : heating > 0);
    }

    private double crossing() {
        double share = 0.5;
        for (int halving = 2; halving < HALVINGS; halving++) {
            share += Math.scalb(startsLiquid(share) == startsLiquid(0) ? 1.0 : -1.0, -halving);
        }
        return share;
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

    List<Face> faces() {
        return faces;
    }

    /** The layer that melts. */
    Layer layer() {
        return layer;
    }

    /** The depth at which that layer begins. */
    double top() {
        return top;
    }

    /** That of the layer. */
    double thickness() {
        return layer.getThickness();
    }

    /** In °C. */
    double meltingPoint() {
        return layer.getMaterial().getMeltingPoint();
    }

    /** ρL in J/m³, with the density of the solid at its melting point. */
    double latentHeat() {
        return latentHeat;
    }

    /** 1 if heat drives the front deeper, and -1 if cooling does. */
    int sense() {
        return isNearLiquid ? 1 : -1;
    }

    /** The material of the near or the far zone. */
    Material phase(boolean near) {
        return near == isNearLiquid
                ? Objects.requireNonNullElse(layer.getMaterial().getLiquid(), layer.getMaterial())
                : layer.getMaterial();
    }

    /** How far through the layer the front is at the first time, from 0 to 1. */
    double firstShare() {
        return firstShare;
    }

    /** In °C. */
    double initialTemperature(double depth) {
        if (initial.isEmpty()) {
            return problem.meanFirstReading();
        }
        double position = Bodies.coordinate(geometry, depth);
        initial.get().check(0, 0, position);
        return initial.get().law().at(0, 0, position);
    }

    double area(double depth) {
        double share = curvature == 0 ? 1 : Math.max(1 - depth / radius, 0);
        return curvature == 2 ? share * share : share;
    }

    /** The derivative of the area by the depth. */
    double areaSlope(double depth) {
        return curvature == 0 ? 0 : -curvature * (curvature == 2 ? 1 - depth / radius : 1) / radius;
    }

    /** Simpson's rule is exact for all three shapes. */
    double volume(double from, double to) {
        return (to - from) * (area(from) + 4 * area((from + to) / 2) + area(to)) / 6;
    }

    /** The coarsest time steps that follow the known loads. */
    TimeGrid timeGrid() {
        LoadEvents events = new LoadEvents(times());
        faces.forEach(face -> face.condition().acting().forEach(value -> events.add(value.law(), meltingPoint(), 0)));
        return events.grid();
    }
}
