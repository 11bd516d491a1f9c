/** What all models of heat conduction share, whatever their mesh: solids, face conditions and time steps. */
package org.retroflux.forward.conduction;
