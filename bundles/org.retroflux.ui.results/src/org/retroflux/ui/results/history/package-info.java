/** Finished runs and their place on disk. */
package org.retroflux.ui.results.history;
