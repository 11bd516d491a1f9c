/** Finds leaks, inclusions and obstacles from how a small one at each place would change the misfit. */
package org.retroflux.inverse.topological;
