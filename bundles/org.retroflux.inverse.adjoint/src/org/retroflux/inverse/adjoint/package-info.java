/** Methods that descend the misfit without forming a matrix. See docs/conjugate-gradients.md. */
package org.retroflux.inverse.adjoint;
