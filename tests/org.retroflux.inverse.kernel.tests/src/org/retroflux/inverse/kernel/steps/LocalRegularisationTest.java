package org.retroflux.inverse.kernel.steps;

import org.retroflux.testing.InverseMethodContract;

class LocalRegularisationTest extends InverseMethodContract {
    @Override
    protected String id() {
        return "local-regularisation";
    }
}
