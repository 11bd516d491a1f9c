package org.retroflux.forward.defects.diffusion;

import java.util.Arrays;
import java.util.List;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.defects.Coverage;
import org.retroflux.fem.defects.Ellipse;
import org.retroflux.fem.defects.Flaw;

/**
 * The coefficients of the equation at the quadrature points of a body with flaws. The blurred rim of an inclusion
 * conducts like thin layers of both materials, in series across it and in parallel along it. That keeps the
 * resistance across the rim and the conductance along it.
 */
final class Coefficients {

    private final Cubature cubature;
    private final double[] alongX;
    private final double[] alongY;
    private final double[] mixed;
    private final double[] carriedX;
    private final double[] carriedY;
    private final double[] active;
    private boolean symmetric = true;

    Coefficients(Cubature cubature, double[] conductivity, double[] capacity, List<Flaw> flaws) {
        this.cubature = cubature;
        alongX = conductivity.clone();
        alongY = conductivity.clone();
        mixed = new double[cubature.size()];
        carriedX = new double[cubature.size()];
        carriedY = new double[cubature.size()];
        active = new double[cubature.size()];
        Arrays.fill(active, 1);
        double[] covered = new double[cubature.size()];
        for (Flaw flaw : flaws) {
            switch (flaw) {
                case Flaw.Inclusion inclusion -> insert(inclusion, conductivity, covered);
                case Flaw.Leak leak -> insert(leak, capacity);
                default -> throw new IllegalArgumentException("Diffusion knows only inclusions and leaks");
            }
        }
    }

    /** Where inclusions overlap, the one that covers more of a point counts. */
    private void insert(Flaw.Inclusion inclusion, double[] around, double[] covered) {
        double[] shares = Coverage.of(cubature, inclusion.shape()).shares();
        for (int point = 0; point < shares.length; point++) {
            double share = shares[point];
            if (share > covered[point]) {
                covered[point] = share;
                Ellipse.Offset offset = inclusion.shape().offset(cubature.x(point), cubature.y(point));
                double parallel = (1 - share) * around[point] + share * inclusion.conductivity();
                double series = 1 / ((1 - share) / around[point] + share / inclusion.conductivity());
                alongX[point] = parallel + (series - parallel) * offset.normalX() * offset.normalX();
                alongY[point] = parallel + (series - parallel) * offset.normalY() * offset.normalY();
                mixed[point] = (series - parallel) * offset.normalX() * offset.normalY();
                active[point] = inclusion.inert() ? 1 - share : 1;
            }
        }
    }

    private void insert(Flaw.Leak leak, double[] capacity) {
        symmetric = false;
        double[] shares = Coverage.conserving(cubature, leak.shape());
        for (int point = 0; point < shares.length; point++) {
            if (shares[point] > 0) {
                double carried = shares[point] * capacity[point];
                carriedX[point] += carried * leak.velocityX().applyAsDouble(cubature.x(point), cubature.y(point));
                carriedY[point] += carried * leak.velocityY().applyAsDouble(cubature.x(point), cubature.y(point));
            }
        }
    }

    boolean isSymmetric() {
        return symmetric;
    }

    /** The share of the reactions that goes on at a point. */
    double active(int point) {
        return active[point];
    }

    /** The terms of conduction and convection. */
    List<Cubature.Term> terms() {
        return List.of(
                new Cubature.Term(Cubature.Factor.ALONG_X, Cubature.Factor.ALONG_X, alongX),
                new Cubature.Term(Cubature.Factor.ALONG_Y, Cubature.Factor.ALONG_Y, alongY),
                new Cubature.Term(Cubature.Factor.ALONG_X, Cubature.Factor.ALONG_Y, mixed),
                new Cubature.Term(Cubature.Factor.ALONG_Y, Cubature.Factor.ALONG_X, mixed),
                new Cubature.Term(Cubature.Factor.VALUE, Cubature.Factor.ALONG_X, carriedX),
                new Cubature.Term(Cubature.Factor.VALUE, Cubature.Factor.ALONG_Y, carriedY));
    }
}
