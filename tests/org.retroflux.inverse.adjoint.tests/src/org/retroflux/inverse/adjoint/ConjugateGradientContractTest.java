package org.retroflux.inverse.adjoint;

import org.retroflux.testing.InverseMethodContract;

class ConjugateGradientContractTest extends InverseMethodContract {
    @Override
    protected String id() {
        return "conjugate-gradients";
    }
}
