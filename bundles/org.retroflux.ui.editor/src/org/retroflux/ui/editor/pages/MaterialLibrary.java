package org.retroflux.ui.editor.pages;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.query.Features;
import org.retroflux.ui.editor.fields.FieldForm;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.ShippedCases;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Parts;

/** Common materials, each with the source of its values. They are kept as a case, {@code materials.rfx}. */
public final class MaterialLibrary {
    private static final List<Material> LIBRARY =
            ShippedCases.read("materials.rfx").getMaterials();

    private MaterialLibrary() {}

    /** Fresh copies, for the caller to keep. */
    public static List<Material> materials() {
        return LIBRARY.stream().map(EcoreUtil::copy).toList();
    }

    /** The place in the library of the material that has the same properties; −1 if there is none. */
    public static int indexOf(Material material) {
        return IntStream.range(0, LIBRARY.size())
                .filter(i -> Features.quantities(Literals.MATERIAL).stream()
                        .allMatch(property -> Objects.equals(
                                material.eGet(property), LIBRARY.get(i).eGet(property))))
                .findFirst()
                .orElse(-1);
    }

    /** Adds a list to a form whose choice overwrites the properties of a material. */
    public static void addChooser(FieldForm form, String label, CaseSession session, Material material) {

        Combo list =
                Parts.list(form.cell(label, "Takes the properties of a common material, and their source.", false));
        Parts.across().applyTo(list);
        list.setItems(Stream.concat(Stream.of("Own values"), LIBRARY.stream().map(Material::getName))
                .toArray(String[]::new));
        Live.follow(list, session, () -> list.select(1 + indexOf(material)));
        list.addListener(SWT.Selection, event -> {
            if (list.getSelectionIndex() > 0) {
                apply(session, material, LIBRARY.get(list.getSelectionIndex() - 1));
            }
        });
    }

    /** The name changes too if it was that of another of the library, which it would now belie. */
    private static void apply(CaseSession session, Material material, Material model) {
        boolean rename = LIBRARY.stream().anyMatch(other -> other.getName().equals(material.getName()));
        CompoundCommand change = new CompoundCommand();
        for (EAttribute attribute : Literals.MATERIAL.getEAllAttributes()) {
            if (rename || attribute != Literals.NAMED__NAME) {
                change.append(SetCommand.create(session.domain(), material, attribute, model.eGet(attribute)));
            }
        }
        if (!material.getUnknowns().isEmpty()) {
            change.append(RemoveCommand.create(session.domain(), List.copyOf(material.getUnknowns())));
        }
        session.edit("Take " + model.getName(), change);
    }
}
