package org.retroflux.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.retroflux.model.Case;
import org.retroflux.model.Material;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;

/** What a material that melts, and a sensor of its front, have to state. */
final class MeltingRules {
    private MeltingRules() {}

    static void check(EObject element, Case root, Faults faults) {
        if (element instanceof Material material) {
            check(material, faults);
        } else if (element instanceof Sensor sensor
                && sensor.getMeasures() == Observable.FRONT
                && root.getMaterials().stream().allMatch(material -> material.getMeltingPoint() == null)) {
            faults.error(
                    sensor,
                    Literals.SENSOR__MEASURES,
                    "there is no front, since nothing melts",
                    "Give a material its meltingPoint and latentHeat.");
        }
    }

    private static void check(Material material, Faults faults) {
        boolean melts = material.getMeltingPoint() != null;
        if (melts && material.getLatentHeat() == null) {
            faults.error(
                    material,
                    Literals.MATERIAL__LATENT_HEAT,
                    "it is missing, and the material has a melting point",
                    "State it, in J/kg.");
        } else if (!melts && (material.getLatentHeat() != null || material.getLiquid() != null)) {
            faults.error(
                    material,
                    Literals.MATERIAL__MELTING_POINT,
                    "it is missing, and the material has a latent heat or a liquid",
                    "State it, in °C.");
        } else if (material.getLiquid() != null && material.getLiquid().getMeltingPoint() != null) {
            faults.error(
                    material,
                    Literals.MATERIAL__LIQUID,
                    "that material has a melting point itself",
                    "State meltingPoint and latentHeat on the solid only.");
        }
    }
}
