package org.retroflux.model.query;

import java.util.Map;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.RfxPackage.Literals;

/** A steady current obeys the equations of steady heat, so it has the same features under other names and units. */
final class ElectricWords {
    static final Map<EStructuralFeature, String> NAMES = Map.of(
            Literals.BOUNDARY__TEMPERATURE,
            "potential",
            Literals.BOUNDARY__FLUX,
            "current",
            Literals.BOUNDARY__HTC,
            "admittance",
            Literals.BOUNDARY__FLUID_TEMPERATURE,
            "ambientPotential",
            Literals.INTERFACE__HTC,
            "admittance",
            Literals.INTERFACE__FLUID_TEMPERATURE,
            "ambientPotential",
            Literals.UNCERTAIN_INPUT__FLUX,
            "current",
            Literals.SOURCE__POWER,
            "current");

    /** By the unit that a feature has for heat. */
    static final Map<String, String> UNITS = Map.of(
            "°C", "V",
            "K", "V",
            "W/m²", "A/m²",
            "W/m³", "A/m³",
            "W/(m·K)", "S/m",
            "W/(m²·K)", "S/m²",
            "m²·K/W", "Ω·m²");

    private ElectricWords() {}
}
