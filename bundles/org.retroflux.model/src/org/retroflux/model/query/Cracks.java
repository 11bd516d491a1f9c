package org.retroflux.model.query;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.model.RfxPackage.Literals;

/** The quantities of a crack. */
public final class Cracks {
    /** x and y of its start, and then of its end. */
    public static final List<EAttribute> TIPS =
            List.of(Literals.CRACK__START_X, Literals.CRACK__START_Y, Literals.CRACK__END_X, Literals.CRACK__END_Y);

    private Cracks() {}
}
