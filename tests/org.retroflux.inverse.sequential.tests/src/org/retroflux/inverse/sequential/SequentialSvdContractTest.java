package org.retroflux.inverse.sequential;

import org.retroflux.testing.InverseMethodContract;

class SequentialSvdContractTest extends InverseMethodContract {
    @Override
    protected String id() {
        return "sequential-svd";
    }
}
