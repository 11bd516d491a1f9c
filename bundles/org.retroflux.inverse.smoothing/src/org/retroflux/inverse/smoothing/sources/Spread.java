package org.retroflux.inverse.smoothing.sources;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.regularisation.Svd;

/**
 * How far the places may be from the best ones. The curvature gives only the principal directions: along each, the
 * evidence itself is followed to where it has fallen as at two standard deviations, since it may be flat up to a bound.
 */
final class Spread {
    private static final double FALL = 2;
    private static final int MOST_DOUBLINGS = 12;

    private final Fit fit;
    private final Placement placement;
    private final double misfit;
    private final List<Side> sides = new ArrayList<>();

    /**
     * The way to one end of a principal direction.
     *
     * @param end the offset of the coordinates there
     * @param visited the fits on the way
     * @param shares how much of each one's departure from the best counts; below 1 for one beyond the end
     */
    private record Side(double[] end, List<Fit> visited, List<Double> shares) {}

    Spread(Fit fit) {
        this.fit = fit;
        placement = new Placement(fit);
        misfit = fit.misfit();
        List<Placement.Coordinate> coordinates = placement.coordinates();
        int count = coordinates.size();
        if (count == 0) {
            return;
        }
        double[][] scaled = placement.curvature();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                scaled[i][j] *= coordinates.get(i).range() * coordinates.get(j).range();
            }
        }
        Svd principal = Svd.of(new DMatrixRMaj(scaled));
        sides.addAll(IntStream.range(0, 2 * count)
                .parallel()
                .mapToObj(side -> follow(IntStream.range(0, count)
                        .mapToDouble(i -> (side % 2 == 0 ? 1 : -1)
                                * principal.right().get(i, side / 2)
                                * coordinates.get(i).range()
                                / Math.sqrt(principal.values()[side / 2]))
                        .toArray()))
                .toList());
    }

    /** @param direction one standard deviation long, by the curvature */
    private Side follow(double[] direction) {
        List<Fit> visited = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        double[] end = new double[direction.length];
        double length = 2;
        for (int tries = 0; tries < MOST_DOUBLINGS; tries++) {
            Optional<Fit> there = placement.moved(length, direction).filter(other -> Double.isFinite(other.evidence()));
            if (there.isEmpty()) {
                if (!visited.isEmpty()) {
                    break;
                }
                length /= 2; // the bank is nearer than that
                continue;
            }
            double[] offset = placement.offsetOf(there.orElseThrow());
            double fall = fall(there.orElseThrow());
            double share = fall > FALL ? Math.sqrt(FALL / fall) : 1;
            if (Vectors.dot(offset, offset) * share * share <= Vectors.dot(end, end)) {
                break;
            }
            end = Vectors.plus(new double[end.length], share, offset);
            visited.add(there.orElseThrow());
            shares.add(share);
            if (fall > FALL / 2) {
                break;
            }
            length *= 2;
        }
        return new Side(end, visited, shares);
    }

    /** The prior was tuned at the best place, and favours it. A place that fits as well is therefore not ruled out. */
    private double fall(Fit other) {
        return Math.min(fit.evidence() - other.evidence(), (other.misfit() - misfit) / 2);
    }

    /** The covariance of two of a source's x, y and time; 0 for one that is known. */
    double covariance(int source, int axis, int otherAxis) {
        int one = indexOf(source, axis);
        int other = indexOf(source, otherAxis);
        double sum = 0;
        for (int i = 0; one >= 0 && other >= 0 && i < sides.size(); i += 2) {
            double[] ahead = sides.get(i).end();
            double[] behind = sides.get(i + 1).end();
            double[] longer = Vectors.dot(ahead, ahead) > Vectors.dot(behind, behind) ? ahead : behind;
            sum += longer[one] * longer[other] / (2 * FALL);
        }
        return sum;
    }

    private int indexOf(int source, int axis) {
        List<Placement.Coordinate> coordinates = placement.coordinates();
        return IntStream.range(0, coordinates.size())
                .filter(i -> coordinates.get(i).source() == source
                        && coordinates.get(i).axis() == axis)
                .findFirst()
                .orElse(-1);
    }

    /** How far some values of a fit may fall, and then rise, for the doubt about the places; at two deviations. */
    double[][] reach(Function<Fit, double[]> values) {
        double[] centre = values.apply(fit);
        double[][] reach = new double[2][centre.length];
        for (int i = 0; i < sides.size(); i += 2) {
            double[][] furthest = new double[2][centre.length];
            for (Side side : sides.subList(i, i + 2)) {
                for (int v = 0; v < side.visited().size(); v++) {
                    double[] there = values.apply(side.visited().get(v));
                    for (int k = 0; k < centre.length; k++) {
                        double change = side.shares().get(v) * (there[k] - centre[k]);
                        furthest[0][k] = Math.max(furthest[0][k], -change);
                        furthest[1][k] = Math.max(furthest[1][k], change);
                    }
                }
            }
            for (int way = 0; way < 2; way++) {
                for (int k = 0; k < centre.length; k++) {
                    reach[way][k] = Math.hypot(reach[way][k], furthest[way][k]);
                }
            }
        }
        return reach;
    }
}
