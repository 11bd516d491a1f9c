package org.retroflux.ui.editor.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.retroflux.model.Material;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Quantity;

/** Guards the library against slips of the pen. */
class MaterialLibraryTest {
    /** The diffusivity at 27 °C in mm²/s, worked out by hand from the sources' values. */
    @ParameterizedTest
    @CsvSource({
        "Carbon steel, 15.2",
        "Stainless steel 316, 3.59",
        "Nickel alloy 600, 3.97",
        "Copper, 117",
        "Aluminium, 97.1",
        "Concrete, 0.639",
        "Kaowool PM board, 0.210",
        "Ceramic blanket, 0.415"
    })
    void hasTheDiffusivityOfItsSource(String name, double diffusivity) {
        Material material = MaterialLibrary.materials().stream()
                .filter(known -> known.getName().equals(name))
                .findFirst()
                .orElseThrow();
        double found =
                at27(material.getConductivity()) / at27(material.getDensity()) / at27(material.getSpecificHeat());
        assertEquals(diffusivity, found * 1e6, 0.005 * diffusivity);
        assertFalse(material.getReference().isBlank());
    }

    private static double at27(Quantity property) {
        return ((Law) property).at(0, 27, 0);
    }
}
