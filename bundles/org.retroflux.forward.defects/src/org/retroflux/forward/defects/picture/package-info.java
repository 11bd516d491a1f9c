/** The model of a camera that sees a temperature directly. */
package org.retroflux.forward.defects.picture;
