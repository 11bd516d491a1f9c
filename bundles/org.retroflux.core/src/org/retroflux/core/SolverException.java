package org.retroflux.core;

/** A solver failed on input that looked sound. The message says where it stopped and what to try. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public SolverException(String message) {
        super(message);
    }
}
