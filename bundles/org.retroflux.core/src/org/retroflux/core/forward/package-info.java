/**
 * The physics, as an inverse method sees it. {@link org.retroflux.core.forward.ForwardModel} and
 * {@link org.retroflux.core.forward.Solution} are all that a model must offer; a method that needs more asks for one of
 * the optional interfaces with {@code instanceof}.
 */
package org.retroflux.core.forward;
