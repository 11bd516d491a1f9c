/** The result folder: writing it whole or not at all, and reading it back. */
package org.retroflux.io.results;
