package org.retroflux.inverse.kernel.steps;

import org.retroflux.testing.InverseMethodContract;

class StepCollocationTest extends InverseMethodContract {
    @Override
    protected String id() {
        return "step-collocation";
    }
}
