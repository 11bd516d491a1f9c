/** Puts the stages together: chooses the sheet, matches the columns, passes through the rows and converts. */
package org.retroflux.io.records.reading;
