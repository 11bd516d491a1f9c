/** Plots as plain data, the plots that a result gives, and their drawing as SVG. Nothing here needs a display. */
package org.retroflux.io.plot;
