/** A table's columns: their names and units, and how their numbers are spelled. */
package org.retroflux.io.records.table;
