package org.retroflux.inverse.sequential;

import org.retroflux.testing.InverseMethodContract;

class FunctionSpecificationContractTest extends InverseMethodContract {
    @Override
    protected String id() {
        return Beck.ID;
    }
}
