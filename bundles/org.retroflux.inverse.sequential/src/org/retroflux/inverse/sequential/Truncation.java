package org.retroflux.inverse.sequential;

/** The rule of the sequential SVD: every future step has values of its own, and only so many singular values count. */
record Truncation(int futureSteps, int rank) implements Rule {
    @Override
    public Fit start(Forecast forecast) {
        return new TruncatedFit(forecast, rank);
    }

    @Override
    public String settings() {
        return "future-steps = " + futureSteps + " and rank = " + rank;
    }
}
