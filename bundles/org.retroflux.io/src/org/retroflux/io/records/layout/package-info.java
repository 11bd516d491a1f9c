/** Where the header is and what it says, for each make of logger and for any plain table. */
package org.retroflux.io.records.layout;
