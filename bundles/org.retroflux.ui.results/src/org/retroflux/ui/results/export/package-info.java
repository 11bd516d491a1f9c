/** Saves what the Result view shows, or the run behind it. The file formats themselves are the command line's. */
package org.retroflux.ui.results.export;
