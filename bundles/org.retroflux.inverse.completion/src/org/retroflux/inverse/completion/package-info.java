/**
 * Methods for a steady, linear body whose accessible faces have both a stated inflow and a measured state. They carry
 * these Cauchy data to a hidden face, and find its state and inflow, its coefficient, its cracks or its shape.
 */
package org.retroflux.inverse.completion;
