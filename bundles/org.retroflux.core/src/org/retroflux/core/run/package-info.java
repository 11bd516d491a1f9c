/** Runs a case: finds the solvers, calls them and puts the result together. */
package org.retroflux.core.run;
