package org.retroflux.core.forward;

import org.retroflux.core.Progress;

/** A forward model whose linearisation fits in a small state. */
public interface Reducible extends ForwardModel {
    /**
     * The linearisation about one of this model's solutions. Building it takes time and memory linear in the number of
     * times, and next to none for each further time if the model is linear and time-invariant.
     */
    StateSpace reduce(Solution about, Progress progress);
}
