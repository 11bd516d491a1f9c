package org.retroflux.forward.conduction.layered;

/** The two operations on states that everything here is made of. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }

    /** Adds a multiple of {@code term} to {@code sum}. */
    static void add(double factor, double[] term, double[] sum) {
        for (int i = 0; i < term.length; i++) {
            sum[i] += factor * term[i];
        }
    }
}
