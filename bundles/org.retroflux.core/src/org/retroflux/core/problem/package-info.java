/** A case joined with its records: what a forward model is built from. */
package org.retroflux.core.problem;
