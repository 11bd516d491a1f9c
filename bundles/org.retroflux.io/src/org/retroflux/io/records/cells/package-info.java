/** The meaning of single cells: numbers, time stamps, markers of missing readings, and units. */
package org.retroflux.io.records.cells;
