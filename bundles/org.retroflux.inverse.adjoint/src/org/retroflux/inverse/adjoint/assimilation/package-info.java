/** Methods that find an initial state. See docs/assimilation.md. */
package org.retroflux.inverse.adjoint.assimilation;
