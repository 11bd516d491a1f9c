/** The check for unknowns that the sensors cannot tell apart, shared by histories and surfaces. */
package org.retroflux.inverse.smoothing.confounding;
