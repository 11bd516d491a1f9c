package org.retroflux.inverse.adjoint;

/** The same checks on 16 × 16 cells and with five draws, which take too long for every build. */
class AlternatingBenchmark extends AlternatingTest {
    @Override
    int cells() {
        return 16;
    }

    @Override
    int draws() {
        return 5;
    }
}
