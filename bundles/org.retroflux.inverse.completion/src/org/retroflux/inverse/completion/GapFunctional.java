package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.Optional;
import org.retroflux.core.Progress;
import org.retroflux.fem.Samples;
import org.retroflux.numerics.optimise.Vectors;

/**
 * The energy of the difference between two states of one experiment, for a coefficient h on its hidden faces: u_N has
 * the stated inflow on the accessible faces, and u_D the measured values. It is 0 only if h explains both. A
 * coefficient is given at the quadrature points of the hidden faces. Immutable.
 *
 * <p>Source: Chaabane, Elhechmi and Jaoua, A stable recovery method for the Robin inverse problem (2004).
 *
 * @param entries those of a state that are measured
 */
record GapFunctional(
        Condensation neumann,
        Condensation.Loading stated,
        Condensation dirichlet,
        Condensation.Loading measured,
        int[] entries) {
    static GapFunctional of(Survey survey, Progress progress) {
        Experiment experiment = survey.experiment();
        int[] entries = experiment.coverage().measuredEntries();
        Condensation neumann = new Condensation(experiment, new int[0], progress);
        Condensation dirichlet = new Condensation(experiment, entries, progress);
        return new GapFunctional(
                neumann,
                neumann.loading(experiment.opened().heldValues()),
                dirichlet,
                dirichlet.loading(survey.values(entries)),
                entries);
    }

    /** The same experiment with other readings. */
    GapFunctional with(Survey survey) {
        return new GapFunctional(neumann, stated, dirichlet, dirichlet.loading(survey.values(entries)), entries);
    }

    /** The quadrature points. */
    Samples points() {
        return neumann.points();
    }

    /** The gap for a coefficient; empty if that is so small that nothing sets the level of the state. */
    Optional<Gap> at(double[] coefficient) {
        try {
            return Optional.of(new Gap(neumann.solve(stated, coefficient), dirichlet.solve(measured, coefficient)));
        } catch (ArithmeticException e) {
            return Optional.empty();
        }
    }

    /** The gap at one coefficient, with its derivatives. */
    final class Gap {
        private final Condensation.State loaded;
        private final Condensation.State held;

        private Gap(Condensation.State loaded, Condensation.State held) {
            this.loaded = loaded;
            this.held = held;
        }

        /** u_N has the least potential energy of all states, so the gap is twice what u_D has more. */
        double value() {
            return 2 * (held.energy() - loaded.energy());
        }

        /** The derivative by the coefficient at each point, which needs no adjoint: (u_D − u∞)² − (u_N − u∞)². */
        double[] gradient() {
            double[] gradient = new double[points().size()];
            Arrays.setAll(
                    gradient,
                    point -> points().weights()[point]
                            * (held.excess()[point] - loaded.excess()[point])
                            * (held.excess()[point] + loaded.excess()[point]));
            return gradient;
        }

        /** The second derivatives along some changes of the coefficient, exact where the gap is 0 and never negative. */
        double[][] curvature(double[][] changes) {
            double[][] soft = new double[changes.length][];
            double[][] stiff = new double[changes.length][];
            double[][] curvature = new double[changes.length][changes.length];
            for (int i = 0; i < changes.length; i++) {
                double[] flows = changes[i].clone();
                Arrays.setAll(flows, point -> flows[point] * points().weights()[point] * loaded.excess()[point]);
                soft[i] = neumann.compliance(loaded, flows);
                stiff[i] = dirichlet.compliance(held, flows);
                for (int j = 0; j <= i; j++) {
                    curvature[i][j] = 2 * (Vectors.dot(soft[i], soft[j]) - Vectors.dot(stiff[i], stiff[j]));
                    curvature[j][i] = curvature[i][j];
                }
            }
            return curvature;
        }

        /** u_N throughout the body. */
        double[] state() {
            return neumann.extend(stated, loaded);
        }
    }
}
