package org.retroflux.ui.editor.wizard;

import org.retroflux.core.method.Option;
import org.retroflux.model.Case;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.ui.editor.pages.MaterialLibrary;
import org.retroflux.ui.editor.session.ShippedCases;

/** The jobs that the wizard sets up. Each starts from the case of its name in {@code cases/}, which also describes it. */
enum Task {
    WALL,
    QUENCH_PROBE,
    PIPE,
    SECTION,
    MESH,
    FOULING,
    CORROSION,
    WALL_LOSS,
    CRACK,
    INCLUSION,
    LEAK,
    OBSTACLE,
    RIVER;

    /** The starting point, with the library's values for a material that it names from there. */
    Case template() {
        Case template = ShippedCases.read(Option.word(this) + ".rfx");
        for (Material material : template.getMaterials()) {
            MaterialLibrary.materials().stream()
                    .filter(known -> known.getName().equals(material.getName()))
                    .forEach(model -> Literals.MATERIAL
                            .getEAllAttributes()
                            .forEach(attribute -> material.eSet(attribute, model.eGet(attribute))));
            material.setName("material"); // stays true whatever values the user gives it
        }
        return template;
    }

    /** What to call a layer's thickness. */
    String thickness() {
        return switch (this) {
            case QUENCH_PROBE -> "Radius";
            case CRACK, INCLUSION, LEAK, OBSTACLE -> "Height";
            case PIPE, FOULING -> "Wall thickness";
            default -> "Thickness";
        };
    }
}
