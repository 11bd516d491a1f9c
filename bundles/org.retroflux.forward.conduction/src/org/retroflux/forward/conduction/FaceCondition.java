package org.retroflux.forward.conduction;

import java.util.List;
import java.util.stream.Stream;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.Problem;
import org.retroflux.model.Boundary;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Range;

/**
 * What holds at a point of a face: its temperature, or the inflow q + h (T∞ − T) + ε (G + σ (Tₛ⁴ − T⁴)). Throughout,
 * times are in s, temperatures in °C and fluxes in W/m² into the body; {@code position} is the x of the laws in m, and
 * {@code unknowns} holds the value of each of the problem's unknowns at that time and place.
 */
public record FaceCondition(
        String name,
        CaseValue temperature,
        CaseValue flux,
        CaseValue htc,
        CaseValue fluid,
        CaseValue emissivity,
        CaseValue surroundings,
        CaseValue incident) {
    /** σ in W/(m²·K⁴). */
    public static final double STEFAN_BOLTZMANN = 5.670374419e-8;

    private static final double ZERO_CELSIUS = -Range.TEMPERATURE.min();

    public static FaceCondition of(Problem problem, Boundary boundary) {
        return new FaceCondition(
                boundary.getName(),
                new CaseValue(problem, boundary, Literals.BOUNDARY__TEMPERATURE),
                new CaseValue(problem, boundary, Literals.BOUNDARY__FLUX),
                new CaseValue(problem, boundary, Literals.BOUNDARY__HTC),
                new CaseValue(problem, boundary, Literals.BOUNDARY__FLUID_TEMPERATURE),
                new CaseValue(problem, boundary, Literals.BOUNDARY__EMISSIVITY),
                new CaseValue(problem, boundary, Literals.BOUNDARY__SURROUNDINGS_TEMPERATURE),
                new CaseValue(problem, boundary, Literals.BOUNDARY__INCIDENT_FLUX));
    }

    /** The condition along the line through y and z in m, as in {@link CaseValue#through}. */
    public FaceCondition through(double y, double z) {
        return stated().stream().noneMatch(CaseValue::variesAcross)
                ? this
                : new FaceCondition(
                        name,
                        temperature.through(y, z),
                        flux.through(y, z),
                        htc.through(y, z),
                        fluid.through(y, z),
                        emissivity.through(y, z),
                        surroundings.through(y, z),
                        incident.through(y, z));
    }

    /** Whether the temperature is prescribed. The other terms then only say how the net flux is to be split. */
    public boolean isHeld() {
        return temperature.isStated();
    }

    /** Everything that the boundary states. */
    public List<CaseValue> stated() {
        return Stream.of(temperature, flux, htc, fluid, emissivity, surroundings, incident)
                .filter(CaseValue::isStated)
                .toList();
    }

    /** The values that act on the body. */
    public List<CaseValue> acting() {
        return isHeld()
                ? List.of(temperature)
                : stated().stream()
                        .filter(value -> value != fluid || htc.isStated())
                        .toList();
    }

    /** Whether the inflow is a straight line in the face's temperature. */
    public boolean isAffine() {
        return acting().stream().noneMatch(value -> value == emissivity || value.dependsOn(Variable.TEMPERATURE));
    }

    /** Whether the condition ties the temperature to a level, as a steady state needs somewhere. */
    public boolean setsLevel() {
        return isHeld() || htc.isStated() || !isAffine();
    }

    /** The net inflow through a face that is not held. */
    public double inflow(double time, double surface, double position, double[] unknowns) {
        return flux.at(time, surface, position, unknowns)
                + convection(time, surface, position, unknowns)
                + emissivity.at(time, surface, position, unknowns) * irradiation(time, surface, position, unknowns);
    }

    /** h (T∞ − T). */
    double convection(double time, double surface, double position, double[] unknowns) {
        return htc.at(time, surface, position, unknowns) * (fluid.at(time, surface, position, unknowns) - surface);
    }

    /** G + σ (Tₛ⁴ − T⁴): what a black face would gain. */
    double irradiation(double time, double surface, double position, double[] unknowns) {
        return incident.at(time, surface, position, unknowns)
                + emission(surroundings.at(time, surface, position, unknowns))
                - emission(surface);
    }

    /** Keeps rising below absolute zero, so that an iterate which strays there is led back. */
    private static double emission(double celsius) {
        double kelvin = celsius + ZERO_CELSIUS;
        return STEFAN_BOLTZMANN * kelvin * kelvin * kelvin * Math.abs(kelvin);
    }

    /** The derivative of {@link #inflow} by the face's temperature. */
    public double slope(double time, double surface, double position, double[] unknowns) {
        double kelvin = Math.abs(surface + ZERO_CELSIUS);
        return flux.slope(time, surface, position)
                + htc.slope(time, surface, position) * (fluid.at(time, surface, position, unknowns) - surface)
                - htc.at(time, surface, position, unknowns)
                + emissivity.slope(time, surface, position) * irradiation(time, surface, position, unknowns)
                - emissivity.at(time, surface, position, unknowns) * 4 * STEFAN_BOLTZMANN * kelvin * kelvin * kelvin;
    }

    /** The derivative of {@link #inflow} by the unknown of its flux, coefficient, fluid temperature or incident flux. */
    public double sensitivity(CaseValue term, double time, double surface, double position, double[] unknowns) {
        return term.factor(time, position) * byTerm(term, time, surface, position, unknowns);
    }

    private double byTerm(CaseValue term, double time, double surface, double position, double[] unknowns) {
        if (term == htc) {
            return fluid.at(time, surface, position, unknowns) - surface;
        }
        if (term == fluid) {
            return htc.at(time, surface, position, unknowns);
        }
        return term == incident ? emissivity.at(time, surface, position, unknowns) : 1;
    }

    /** Which tables the face's temperatures from min to max leave by far. */
    public List<Warning> warnings(double min, double max) {
        return stated().stream()
                .flatMap(value -> value.beyondTable(min, max).stream())
                .toList();
    }
}
