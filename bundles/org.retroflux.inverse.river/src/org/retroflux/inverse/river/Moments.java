package org.retroflux.inverse.river;

/**
 * What the discharges of a zone have released, weighted by e^(Rt) and by three functions of their place.
 *
 * @param mass P₁, under the weight 1, in kg
 * @param upstream Pₑ, under e^(−(φ − φ₀)/D_L), for the potential φ₀ of the zone's upper end
 * @param lateral under the stream function χ, which is −D_T ψ⊥
 */
record Moments(double mass, double upstream, double lateral) {
    static final Moments NONE = new Moments(0, 0, 0);

    Moments plus(double factor, Moments other) {
        return new Moments(
                mass + factor * other.mass, upstream + factor * other.upstream, lateral + factor * other.lateral);
    }
}
