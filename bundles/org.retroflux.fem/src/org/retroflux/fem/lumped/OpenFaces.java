package org.retroflux.fem.lumped;

import java.util.Optional;

/**
 * A forward model that can take the exchange of a face from the temperatures measured on it. Temperature and flux are
 * then both data there, and the readings answer more strongly to the unknowns than through a convective face.
 *
 * @param <M> the type of such a model
 */
public interface OpenFaces<M> {
    /** The model in which each face with known convection or radiation and two or more thermometers does so, if any. */
    Optional<M> withMeasuredExchange();
}
