/** Slow, steady flow through a channel or a porous bed in a plane. */
package org.retroflux.forward.flow;
