/** Draws a quantity on a meshed body. It rasterises in software, so that it needs no OpenGL. */
package org.retroflux.ui.results.field;
