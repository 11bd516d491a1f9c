package org.retroflux.forward.conduction;

import java.util.ArrayList;
import java.util.List;
import org.retroflux.core.forward.Output;
import org.retroflux.core.result.Measure;

/** One of the histories that a boundary reports, and how it follows from the state of a point of the face. */
public record FaceOutput(Output output, Rule rule) {
    /** An unknown flux that acts beside stated convection or radiation, and so is not the net flux. */
    public static final Measure APPLIED_FLUX = new Measure("applied-flux", "Applied heat flux into the body", "W/m²");

    /** An unknown temperature of the fluid. */
    public static final Measure FLUID_TEMPERATURE = new Measure("fluid-temperature", "Fluid temperature", "°C");

    /** Below this difference from the fluid, in K, a coefficient would be the quotient of two rounding errors. */
    private static final double NO_DIFFERENCE = 1e-6;

    /** An output as a function of the arguments that {@link FaceCondition} describes, and the net flux in W/m². */
    @FunctionalInterface
    public interface Rule {
        /** The output in its unit; NaN where it is undefined. */
        double at(double time, double surface, double position, double[] unknowns, double netFlux);
    }

    /**
     * All that a face reports.
     *
     * @param simulated whether nothing in the case is unknown; stated values are then reported too
     */
    public static List<FaceOutput> of(FaceCondition face, boolean simulated) {
        List<FaceOutput> outputs = new ArrayList<>();
        boolean fluxIsNet = face.acting().size() == 1;
        outputs.add(new FaceOutput(
                new Output(face.name(), Measure.FLUX, fluxIsNet ? repeated(face.flux()) : -1),
                (time, surface, position, unknowns, netFlux) -> netFlux));
        outputs.add(
                face.isHeld()
                        ? stated(face, Measure.TEMPERATURE, face.temperature())
                        : derived(face, Measure.TEMPERATURE, (time, surface, position, unknowns, netFlux) -> surface));

        // What the stated terms leave of the net flux is convection if a fluid lacks its h, and else radiation.
        boolean restConvects = face.fluid().isStated() && !face.htc().isStated();
        if (restConvects) {
            outputs.add(derived(face, Measure.HTC, coefficient(face)));
        } else if (face.htc().isUnknown() || (simulated && face.htc().isStated())) {
            outputs.add(stated(face, Measure.HTC, face.htc()));
        }
        boolean hasRest = face.isHeld()
                || face.flux().isUnknown()
                || (simulated && face.flux().isStated() && !face.incident().isStated());
        if (face.incident().isUnknown() || (simulated && face.incident().isStated())) {
            outputs.add(stated(face, Measure.INCIDENT_FLUX, face.incident()));
        } else if (face.emissivity().isStated() && hasRest && !restConvects) {
            outputs.add(derived(face, Measure.INCIDENT_FLUX, incidentFlux(face)));
        }

        if (face.flux().isUnknown() && !fluxIsNet) {
            outputs.add(stated(face, APPLIED_FLUX, face.flux()));
        }
        if (face.fluid().isUnknown()) {
            outputs.add(stated(face, FLUID_TEMPERATURE, face.fluid()));
        }
        for (CaseValue value : face.acting()) {
            if (value.hasFactor()) {
                outputs.add(new FaceOutput(
                        new Output(face.name(), amplitude(measure(face, value)), value.unknown()),
                        (time, surface, position, unknowns, netFlux) -> unknowns[value.unknown()]));
            }
        }
        return outputs;
    }

    /** The measure of the unknown that a known factor turns into this one. */
    public static Measure amplitude(Measure of) {
        return new Measure(of.id() + "-amplitude", of.label() + ", amplitude", of.unit());
    }

    private static Measure measure(FaceCondition face, CaseValue value) {
        List<CaseValue> terms = List.of(face.temperature(), face.htc(), face.fluid(), face.incident(), face.flux());
        Measure flux = face.acting().size() == 1 ? Measure.FLUX : APPLIED_FLUX;
        return List.of(Measure.TEMPERATURE, Measure.HTC, FLUID_TEMPERATURE, Measure.INCIDENT_FLUX, flux)
                .get(terms.indexOf(value));
    }

    /** The block whose parameters are this value; -1 if there is none. */
    private static int repeated(CaseValue value) {
        return value.hasFactor() ? -1 : value.unknown();
    }

    private static FaceOutput stated(FaceCondition face, Measure measure, CaseValue value) {
        return new FaceOutput(
                new Output(face.name(), measure, repeated(value)),
                (time, surface, position, unknowns, netFlux) -> value.at(time, surface, position, unknowns));
    }

    private static FaceOutput derived(FaceCondition face, Measure measure, Rule rule) {
        return new FaceOutput(new Output(face.name(), measure, -1), rule);
    }

    private static Rule coefficient(FaceCondition face) {
        return (time, surface, position, unknowns, netFlux) -> {
            double difference = face.fluid().at(time, surface, position, unknowns) - surface;
            double radiated = face.emissivity().at(time, surface, position, unknowns)
                    * face.irradiation(time, surface, position, unknowns);
            return Math.abs(difference) < NO_DIFFERENCE ? Double.NaN : (netFlux - radiated) / difference;
        };
    }

    private static Rule incidentFlux(FaceCondition face) {
        return (time, surface, position, unknowns, netFlux) -> {
            double emissivity = face.emissivity().at(time, surface, position, unknowns);
            double absorbed = netFlux - face.convection(time, surface, position, unknowns);
            double exchange = face.irradiation(time, surface, position, unknowns)
                    - face.incident().at(time, surface, position, unknowns);
            return emissivity > 0 ? absorbed / emissivity - exchange : Double.NaN;
        };
    }
}
