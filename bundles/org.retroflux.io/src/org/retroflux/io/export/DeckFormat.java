package org.retroflux.io.export;

import java.util.List;
import org.retroflux.core.InputException;
import org.retroflux.core.Warning;
import org.retroflux.core.result.Provenance;

/** The solvers that a boundary table can be written for. */
public enum DeckFormat {
    ABAQUS(".inp"),
    CALCULIX(".inp"),
    APDL(".mac"),
    OPENFOAM(".foam");

    private final String extension;

    DeckFormat(String extension) {
        this.extension = extension;
    }

    /** The usual ending of a file name, with its dot. */
    public String extension() {
        return extension;
    }

    /**
     * The text of a file to include in the solver's input, in ASCII. Its comments say how to apply it.
     *
     * @throws InputException if the solver takes no such table
     */
    public String write(BoundaryTable table, Provenance source, List<Warning> warnings) {
        Deck deck =
                switch (this) {
                    case ABAQUS, CALCULIX -> new KeywordDeck(table, this == CALCULIX);
                    case APDL -> new ApdlDeck(table);
                    case OPENFOAM -> new FoamDeck(table);
                };
        return deck.write(source, warnings);
    }
}
