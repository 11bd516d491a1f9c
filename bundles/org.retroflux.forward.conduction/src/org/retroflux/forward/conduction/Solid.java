package org.retroflux.forward.conduction;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.Warning;
import org.retroflux.core.problem.Problem;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Variable;

/**
 * A material, with the two integrals that make a scheme conservative and monotone however its properties vary: the
 * enthalpy ∫ρc dT and Kirchhoff's potential ∫k dT. Immutable.
 */
public final class Solid {
    private final List<CaseValue> properties;
    private final PropertyIntegral potential;
    private final PropertyIntegral enthalpy;
    private final boolean constant;

    /**
     * Integrates the properties. In a steady problem ρc is 1, whatever the case states.
     *
     * @param reference a temperature in °C that the body is likely to have; the integrals vanish near it
     */
    public Solid(Problem problem, Material material, double reference) {
        this(problem, material, Literals.MATERIAL__CONDUCTIVITY, reference);
    }

    /** The material with the conductivity of one of its directions. */
    public Solid(Problem problem, Material material, EAttribute direction, double reference) {
        CaseValue conductivity = new CaseValue(problem, material, direction);
        CaseValue density = new CaseValue(problem, material, Literals.MATERIAL__DENSITY);
        CaseValue specificHeat = new CaseValue(problem, material, Literals.MATERIAL__SPECIFIC_HEAT);
        properties = problem.isSteady() ? List.of(conductivity) : List.of(conductivity, density, specificHeat);
        constant = properties.stream().noneMatch(property -> property.dependsOn(Variable.TEMPERATURE));
        potential = new PropertyIntegral(properties.subList(0, 1), reference);
        enthalpy = new PropertyIntegral(properties.subList(1, properties.size()), reference);
    }

    public boolean isConstant() {
        return constant;
    }

    /** The properties at a temperature in °C. */
    public Point at(double temperature) {
        return new Point().moveTo(temperature);
    }

    /** Throws as {@link CaseValue#check} does, unless all properties are positive from min to max in °C. */
    public void check(double min, double max) {
        potential.check(min, max);
        enthalpy.check(min, max);
    }

    /** Which tables the temperatures from min to max in °C leave by far. */
    public List<Warning> warnings(double min, double max) {
        return properties.stream()
                .flatMap(property -> property.beyondTable(min, max).stream())
                .toList();
    }

    /** The properties at one temperature. Keep one for each node: a short move needs no search and allocates nothing. */
    public final class Point {
        private final PropertyIntegral.Cursor conduction = potential.cursor();
        private final PropertyIntegral.Cursor storage = enthalpy.cursor();

        private Point() {}

        /** Moves this point to a temperature in °C, and returns it. */
        public Point moveTo(double temperature) {
            conduction.moveTo(temperature);
            storage.moveTo(temperature);
            return this;
        }

        /** k in W/(m·K). */
        public double conductivity() {
            return conduction.value();
        }

        /** ∫k dT in W/m. */
        public double potential() {
            return conduction.integral();
        }

        /** ρc in J/(m³·K). */
        public double capacity() {
            return storage.value();
        }

        /** ∫ρc dT in J/m³. */
        public double enthalpy() {
            return storage.integral();
        }
    }
}
