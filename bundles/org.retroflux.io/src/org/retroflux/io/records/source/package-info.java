/** From bytes to rows of cells: encodings, delimiters, workbooks and zip files. */
package org.retroflux.io.records.source;
