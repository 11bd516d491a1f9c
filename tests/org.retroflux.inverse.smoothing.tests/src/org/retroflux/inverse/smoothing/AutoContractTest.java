package org.retroflux.inverse.smoothing;

import org.retroflux.testing.InverseMethodContract;

class AutoContractTest extends InverseMethodContract {
    @Override
    protected String id() {
        return "auto";
    }
}
