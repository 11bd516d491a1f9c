/** What a forward model may offer about the nodes of its unknowns, for methods that need more than its readings. */
package org.retroflux.fem.lumped;
