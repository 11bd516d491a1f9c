/** Meshes simple bodies without another tool. Every mesher gives quadratic elements, which follow curved faces. */
package org.retroflux.fem.meshing;
