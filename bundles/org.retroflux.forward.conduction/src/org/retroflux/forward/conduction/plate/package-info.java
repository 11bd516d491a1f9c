/** A flat plate under a thermal camera, as cosines over the picture and polynomials through the layers. */
package org.retroflux.forward.conduction.plate;
