/** Plots: what one shows, as plain data, and the widget that draws it on an SWTChart. */
package org.retroflux.ui.plot;
