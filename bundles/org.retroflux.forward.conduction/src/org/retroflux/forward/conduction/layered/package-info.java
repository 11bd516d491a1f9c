/**
 * Conduction through the layers of a slab, cylinder or sphere; {@code docs/conduction.md} has the equations.
 *
 * <p>A <i>state</i> is the temperature of each node, by depth, and then the reading of each sensor that lags. Volumes,
 * energies and heat flows are per m² of the front face or outer surface.
 */
package org.retroflux.forward.conduction.layered;
