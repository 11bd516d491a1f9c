/** Solve and Simulate as background jobs, and the session that the views observe. */
package org.retroflux.ui.results.running;
