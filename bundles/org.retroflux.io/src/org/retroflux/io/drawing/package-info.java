/** The drawing of a case's set-up, as shapes that any toolkit can paint. */
package org.retroflux.io.drawing;
