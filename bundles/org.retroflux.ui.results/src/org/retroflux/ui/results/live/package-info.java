/** The chart of a running test. See docs/live.md. */
package org.retroflux.ui.results.live;
