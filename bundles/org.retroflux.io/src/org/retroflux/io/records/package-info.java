/** Reads records as loggers and spreadsheets write them. docs/records.md describes what is recognised, and how. */
package org.retroflux.io.records;
