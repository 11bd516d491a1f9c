package org.retroflux.inverse.sequential;

import org.retroflux.core.forward.Marching;

/**
 * What every sweep of one run shares.
 *
 * @param afterwards the filter for the values that were found
 */
record Setup(Marching model, Basis basis, Targets targets, Filter afterwards) {
    Setup on(Marching other) {
        return new Setup(other, basis, targets, afterwards);
    }

    Setup with(Targets others) {
        return new Setup(model, basis, others, afterwards);
    }
}
