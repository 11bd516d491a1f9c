package org.retroflux.releng.benchmarks;

/** What the JVM alone takes to start. */
public final class Empty {
    private Empty() {}

    public static void main(String[] arguments) {
        // nothing
    }
}
