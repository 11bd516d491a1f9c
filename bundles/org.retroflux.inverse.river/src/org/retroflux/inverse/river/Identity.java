package org.retroflux.inverse.river;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.retroflux.core.Progress;
import org.retroflux.fem.stream.TransportTerms;
import org.retroflux.fem.stream.Waterway;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseLu;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * Green's identity with the solution w of the adjoint equation that is 0 at first, and 1 on the inflow from then on. For
 * a discharge at S in a zone, ∫ rate(t) w(S, θ − t) dt is a sum Q(θ) over the records of the zone's two sections.
 * Immutable.
 */
final class Identity {
    /** Steps of the second-order backward formula within one of the record. */
    private static final int PARTS = 8;

    /** Slopes are differences over this share of the reach. */
    private static final double DIFFERENCE = 1e-6;

    private final Survey survey;

    /** By time and node. */
    private final double[][] adjoint;

    private final Map<Survey.Gauge, double[]> kernels = new HashMap<>();

    /** @param reflected the share of v·w that the outflow gives back: (D∇w + v w)·n = reflected·(v·n) w there */
    Identity(Survey survey, int times, double step, double reflected, Progress progress) {
        this.survey = survey;
        adjoint = solve(survey.net(), times, step / PARTS, reflected, progress);
        for (Survey.Section section : survey.sections()) {
            section.all().forEach(share -> kernels.put(share.gauge(), kernel(share.gauge())));
        }
    }

    private static double[][] solve(FlowNet net, int times, double step, double reflected, Progress progress) {
        Waterway water = net.water();
        TransportTerms terms = new TransportTerms(water);
        SparseMatrix storage = terms.storage();
        SparseBuilder transfer = new SparseBuilder(storage.rows(), storage.rows());
        Waterway closed = new Waterway(
                water.mesh(),
                List.of(),
                water.depth(),
                water.velocityX(),
                water.velocityY(),
                water.along(),
                water.across(),
                water.decay());
        terms.transfer(water).forEach((row, column, value) -> transfer.add(row, column, (1 - reflected) * value));
        terms.transfer(closed).forEach((row, column, value) -> transfer.add(row, column, reflected * value));
        SparseLu first = factor(net, storage, transfer.build(), step);
        SparseLu later = factor(net, storage, transfer.build(), step * 2 / 3);
        double[][] kept = new double[times][storage.rows()];
        double[] before = new double[storage.rows()];
        double[] now = before;
        for (int i = 1; i <= (times - 1) * PARTS; i++) {
            progress.checkCancelled();
            double[] next = storage.transposeTimes(Vectors.plus(now, 1 / 3., Vectors.plus(now, -1, before)));
            Arrays.stream(net.held()).forEach(node -> next[node] = 1);
            (i == 1 ? first : later).solve(next);
            before = now;
            now = next;
            if (i % PARTS == 0) {
                kept[i / PARTS] = next;
            }
        }
        return kept;
    }

    /** Of (M + weight·A)ᵀ, with the equations of the inflow replaced. */
    private static SparseLu factor(FlowNet net, SparseMatrix storage, SparseMatrix transfer, double weight) {
        BitSet held = new BitSet();
        Arrays.stream(net.held()).forEach(held::set);
        SparseBuilder matrix = new SparseBuilder(storage.rows(), storage.rows());
        storage.forEach((row, column, value) -> matrix.add(column, row, held.get(column) ? 0 : value));
        transfer.forEach((row, column, value) -> matrix.add(column, row, held.get(column) ? 0 : weight * value));
        held.stream().forEach(node -> matrix.add(node, node, 1));
        return new SparseLu(matrix.build(), net.water().mesh().coordinates());
    }

    /** w at a spot, at every time. */
    double[] at(FlowNet.Spot spot) {
        return Arrays.stream(adjoint)
                .mapToDouble(survey.net().probe(spot.x(), spot.y()))
                .toArray();
    }

    /** A flux meets w, and a concentration w + D_L ∂w/∂φ. */
    private double[] kernel(Survey.Gauge gauge) {
        FlowNet net = survey.net();
        FlowNet.Spot spot = gauge.spot();
        double[] kernel = at(spot);
        if (gauge.flux()) {
            kernel[0] = spot.potential() <= Survey.NEAR * net.length() ? 1 : 0; // just after the jump
            return kernel;
        }
        FlowNet.Spot ahead = net.locate(spot.potential() + DIFFERENCE * net.length(), spot.stream());
        FlowNet.Spot behind = net.locate(spot.potential() - DIFFERENCE * net.length(), spot.stream());
        double factor = net.along() / (ahead.potential() - behind.potential());
        return Vectors.plus(kernel, factor, Vectors.plus(at(ahead), -1, at(behind)));
    }

    /** Q at every time. */
    double[] sum(Zone zone, Logs logs) {
        double[] sum = new double[logs.count()];
        List<Survey.Share> entering = survey.isInflow(zone.upper())
                ? zone.upper().fluxes()
                : zone.upper().all();
        entering.forEach(share -> Matrices.add(-share.weight(), convolved(share.gauge(), logs), sum));
        zone.lower().all().forEach(share -> Matrices.add(share.weight(), convolved(share.gauge(), logs), sum));
        return sum;
    }

    private double[] convolved(Survey.Gauge gauge, Logs logs) {
        return convolved(logs.values()[gauge.sensor()], kernels.get(gauge), logs.step());
    }

    /** By the trapezoidal rule. */
    static double[] convolved(double[] series, double[] kernel, double step) {
        double[] sums = new double[series.length];
        for (int k = 0; k < series.length; k++) {
            for (int lag = 0; k + lag < series.length; lag++) {
                sums[k + lag] += step * series[k] * kernel[lag];
            }
        }
        Arrays.setAll(sums, k -> sums[k] - step * (series[0] * kernel[k] + series[k] * kernel[0]) / 2);
        return sums;
    }
}
