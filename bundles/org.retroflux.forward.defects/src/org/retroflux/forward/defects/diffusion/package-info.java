/** Steady diffusion with reactions in a plane body that has inclusions or leaks. */
package org.retroflux.forward.defects.diffusion;
