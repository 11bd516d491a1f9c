/**
 * A steady, linear body laid open for the methods that need more than readings and derivatives: those that solve with
 * boundary conditions of their own, or work on the traces along a face. A forward model offers it by implementing
 * {@link org.retroflux.fem.steady.LinearStatics} or {@link org.retroflux.fem.steady.SteadyDiffusion}.
 */
package org.retroflux.fem.steady;
