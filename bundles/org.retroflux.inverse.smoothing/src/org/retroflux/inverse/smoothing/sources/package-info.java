/**
 * The route of {@code auto} for releases: how many there are, where, and how much each lets out. See docs/rivers.md.
 *
 * <p>For given places the readings are linear in the amounts, and the priors of those are Gaussian, so the amounts can be
 * integrated out. The evidence that remains is a function of the places alone. It counts the releases, places them and
 * chooses how smooth their rates are.
 */
package org.retroflux.inverse.smoothing.sources;
