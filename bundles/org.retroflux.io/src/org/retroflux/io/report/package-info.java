/** A result in words and plots, for people. */
package org.retroflux.io.report;
