package org.retroflux.forward.conduction;

/**
 * The two-stage scheme that steps dE/dt = F, for energies E and net inflows F:
 *
 * <pre>
 * E₁ − γh F(t + γh) = E₀,     E₂ − γh F(t + h) = E₀ + β (E₁ − E₀)
 * </pre>
 *
 * It is L-stable and of second order, both stages have the same matrix, and it never looks at the start of a step, where
 * a load may jump. Source: Alexander, Diagonally implicit Runge–Kutta methods for stiff O.D.E.'s (1977).
 */
public final class Sdirk {
    /** γ. */
    public static final double GAMMA = 1 - Math.sqrt(0.5);

    /** β = (1 − γ) / γ. */
    public static final double BETA = (1 - GAMMA) / GAMMA;

    private Sdirk() {}
}
