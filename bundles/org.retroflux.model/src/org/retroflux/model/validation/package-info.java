/** Checks that a case makes physical sense, in an engineer's words. */
package org.retroflux.model.validation;
