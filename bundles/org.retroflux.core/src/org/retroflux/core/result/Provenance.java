package org.retroflux.core.result;

import java.util.List;
import org.retroflux.core.Fact;

/**
 * What a result was made from.
 *
 * @param version of Retroflux
 * @param caseText the case as it was run, with every override in it
 * @param inputs the case file, if it is saved, then the records and any mesh file
 */
public record Provenance(String version, String caseText, List<Input> inputs) {
    /**
     * One file that was read.
     *
     * @param sha256 of its bytes, in hexadecimal
     * @param account how it was read; none for the case
     */
    public record Input(String file, String sha256, List<Fact> account) {}
}
