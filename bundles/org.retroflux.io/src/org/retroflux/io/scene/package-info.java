/** Bodies with the values and shapes of a result on them, and how a camera sees them. Nothing here needs a display. */
package org.retroflux.io.scene;
