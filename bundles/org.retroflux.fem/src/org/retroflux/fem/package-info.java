/** Lagrange finite elements in two and three dimensions, for any physics. Lengths are in m. */
package org.retroflux.fem;
