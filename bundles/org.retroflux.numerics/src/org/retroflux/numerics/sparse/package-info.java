/** Sparse matrices, and direct and iterative solvers for those that finite elements give. */
package org.retroflux.numerics.sparse;
