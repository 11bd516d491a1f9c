/** Finds readings that no working sensor gave: markers, spikes, and channels that are dead or stuck. */
package org.retroflux.io.records.screening;
