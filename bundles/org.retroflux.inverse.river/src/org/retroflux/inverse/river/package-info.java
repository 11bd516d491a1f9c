/**
 * Discharges from balances of mass, without a search. For any w that solves the adjoint equation in a zone ω of depth h,
 *
 * <pre>
 * ∫ rate·w(S, t) dt = h ∫ω c w (at the end) + h ∫∫∂ω [w (c v − D∇c) + c D∇w]·n
 * </pre>
 *
 * and the records along the zone's edge give the right side. Each choice of w gives one fact about the discharge at S.
 * See docs/river-balances.md.
 */
package org.retroflux.inverse.river;
