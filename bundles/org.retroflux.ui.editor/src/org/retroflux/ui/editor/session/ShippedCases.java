package org.retroflux.ui.editor.session;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.retroflux.model.Case;
import org.retroflux.model.file.CaseResource;

/** The cases in this bundle's folder {@code cases/}: the library of materials, and the wizard's starting points. */
public final class ShippedCases {
    private ShippedCases() {}

    public static Case read(String name) {
        try (InputStream content = ShippedCases.class.getResourceAsStream("/cases/" + name)) {
            return CaseResource.read(content);
        } catch (IOException e) {
            throw new UncheckedIOException("The shipped case " + name + " is damaged", e);
        }
    }
}
