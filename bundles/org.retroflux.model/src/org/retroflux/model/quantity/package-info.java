/** The values that a quantity of a case can take, and their text form. */
package org.retroflux.model.quantity;
