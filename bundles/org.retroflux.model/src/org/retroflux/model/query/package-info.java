/** Facts that follow from a case or from the Ecore model, for validation, solvers and editors alike. */
package org.retroflux.model.query;
