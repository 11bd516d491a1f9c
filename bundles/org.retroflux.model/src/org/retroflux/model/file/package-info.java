/** The {@code .rfx} file: the case model as XML that can be typed by hand. */
package org.retroflux.model.file;
