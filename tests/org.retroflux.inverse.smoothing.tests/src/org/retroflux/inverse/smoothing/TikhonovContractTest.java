package org.retroflux.inverse.smoothing;

import org.retroflux.testing.InverseMethodContract;

class TikhonovContractTest extends InverseMethodContract {
    @Override
    protected String id() {
        return "tikhonov";
    }
}
