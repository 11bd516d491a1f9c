package org.retroflux.inverse.completion;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.retroflux.fem.Contour;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.MeasuredProfile;

/**
 * A body between two concentric circles, one of them hidden. Lengths are in m.
 *
 * @param measured the contour of the other
 */
record PipeSection(double centreX, double centreY, double measuredRadius, double hiddenRadius, Contour measured) {
    /** How far a node may lie off its circle, as a share of the wall. */
    private static final double ROUNDNESS = 2e-3;

    /** Empty if the body is no such ring. */
    static Optional<PipeSection> of(Experiment experiment) {
        Mesh mesh = experiment.body().mesh();
        List<Contour> hidden = Contour.of(mesh, experiment.hiddenCells());
        List<Contour> measured = Contour.of(mesh, experiment.otherCells());
        if (hidden.size() != 1 || measured.size() != 1 || !hidden.getFirst().isClosed()) {
            return Optional.empty();
        }
        double[] centre = centroid(mesh, measured.getFirst());
        List<DoubleSummaryStatistics> radii = Stream.of(measured.getFirst(), hidden.getFirst())
                .map(contour -> Arrays.stream(contour.nodes())
                        .mapToDouble(node -> MeasuredProfile.distance(mesh.point(node), centre))
                        .summaryStatistics())
                .toList();
        double wall = Math.abs(radii.getFirst().getAverage() - radii.getLast().getAverage());
        return radii.stream().allMatch(range -> range.getMax() - range.getMin() <= ROUNDNESS * wall)
                ? Optional.of(new PipeSection(
                        centre[0],
                        centre[1],
                        radii.getFirst().getAverage(),
                        radii.getLast().getAverage(),
                        measured.getFirst()))
                : Optional.empty();
    }

    /** That of the polygon of the nodes. */
    private static double[] centroid(Mesh mesh, Contour contour) {
        int[] nodes = contour.nodes();
        double[] sums = new double[3];
        for (int i = 1; i < nodes.length; i++) {
            double[] from = mesh.point(nodes[i - 1]);
            double[] to = mesh.point(nodes[i]);
            double area = from[0] * to[1] - to[0] * from[1];
            sums[0] += area * (from[0] + to[0]) / 3;
            sums[1] += area * (from[1] + to[1]) / 3;
            sums[2] += area;
        }
        return new double[] {sums[0] / sums[2], sums[1] / sums[2], 0};
    }

    /** x, y and z on the measured circle. */
    double[] measuredPoint(double angle) {
        return new double[] {centreX + measuredRadius * Math.cos(angle), centreY + measuredRadius * Math.sin(angle), 0};
    }

    double angle(double[] point) {
        return Math.atan2(point[1] - centreY, point[0] - centreX);
    }

    /** The hidden radius over the measured one. */
    double ratio() {
        return hiddenRadius / measuredRadius;
    }
}
