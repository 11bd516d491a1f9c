/**
 * A substance in a river: advection, dispersion and decay, in one or two dimensions. Finite elements turn the balance into
 *
 * <pre>
 * M dc/dt + A c = Σ load · drive(t),     readings = recovery · C c
 * </pre>
 *
 * with a term in the sum for each discharge and each given concentration. The flow is steady and the steps are even, so
 * one factorisation serves a whole run, its tangent and its adjoint.
 */
package org.retroflux.forward.transport;
