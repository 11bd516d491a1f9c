/**
 * The finite elements of a substance that shallow water carries. For the depth h, velocity v, dispersion tensor D and
 * decay R, its concentration c obeys
 *
 * <pre>
 * h ∂c/∂t + div(h v c − h D ∇c) + h R c = releases,     D = D_T I + (D_L − D_T) v⊗v / |v|²
 * </pre>
 */
package org.retroflux.fem.stream;
