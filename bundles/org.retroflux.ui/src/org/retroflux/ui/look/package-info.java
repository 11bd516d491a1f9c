/** Colours and icons. */
package org.retroflux.ui.look;
