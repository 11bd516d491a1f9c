/**
 * Heat conduction by finite elements in two and three dimensions. With the enthalpy H = ∫ρc dT and Kirchhoff's potential
 * U = ∫k dT interpolated from the nodes, the balance is
 *
 * <pre>
 * d/dt M H(T) + K U(T) = inflow(t, T, unknowns)
 * </pre>
 *
 * for each material, so that M and K are assembled once however the properties vary. Faces and sources are evaluated at
 * quadrature points. A state is the temperature of each node, followed by the reading of each sensor that lags.
 */
package org.retroflux.forward.conduction.meshed;
