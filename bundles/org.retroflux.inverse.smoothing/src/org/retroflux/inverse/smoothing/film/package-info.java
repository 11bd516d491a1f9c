/** The default method for the film of a thermal camera: one small smoother for each ripple over the picture. */
package org.retroflux.inverse.smoothing.film;
