/** Measurements as they come from a file, and the extension point that reads them. */
package org.retroflux.core.record;
