/** What every stage of the importer shares: the user's settings, the limits, and the ways to report. */
package org.retroflux.io.records.support;
