/** Finds the edges of a noisy picture, and smooths it everywhere but across them. */
package org.retroflux.inverse.topological.picture;
