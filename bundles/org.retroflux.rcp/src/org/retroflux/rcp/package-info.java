/** The standalone product: its window, menus and workspace. None of this is installed into an IDE. */
package org.retroflux.rcp;
