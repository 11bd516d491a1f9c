/** Follows a running test: from the growing record to growing result files. See docs/live.md. */
package org.retroflux.studies.live;
