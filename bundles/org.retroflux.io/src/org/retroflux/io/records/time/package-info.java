/** From a table's time columns to seconds. */
package org.retroflux.io.records.time;
