/** Small, linear deformations of a plane body: div σ = 0, in plane strain or plane stress. */
package org.retroflux.forward.elasticity;
