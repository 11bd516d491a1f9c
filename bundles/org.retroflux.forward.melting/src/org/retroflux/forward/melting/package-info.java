/** Melting and freezing in a slab, cylinder or sphere, on a mesh that moves with one sharp front. */
package org.retroflux.forward.melting;
