/** The dense kernels that the time of most solvers goes into, and the sharing of work among cores. */
package org.retroflux.numerics.dense;
