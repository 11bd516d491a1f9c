/** The cases that are shipped with Retroflux. */
package org.retroflux.io.examples;
