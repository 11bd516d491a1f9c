package org.retroflux.inverse.topological;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.retroflux.core.Progress;
import org.retroflux.fem.defects.Background;
import org.retroflux.fem.defects.Factors;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * The terms by which the misfit of small round leaks differs from least squares, to second order in their areas: each
 * leak feels the others, the surface, and the variation of the state across itself. With W = V / diffusivity,
 * b = ∇u₀, K = ∇∇u₀, the adjoint v, Green's function hⱼ of the Laplacian and its regular part qⱼ, the curvature in the
 * products mᵢ = areaᵢ·Wᵢ gains the symmetric part of
 *
 * <pre>
 * Bᵢⱼ = −4 vⱼ bᵢ ⊗ ∇hᵢ(xⱼ)
 * Bᵢᵢ = −4 vᵢ bᵢ ⊗ ∇qᵢ(xᵢ) + (vᵢ Kᵢ − bᵢ ⊗ ∇vᵢ) / 2π
 * </pre>
 *
 * and the misfit gains area²·(v |W|² W·b / 8π − W·K∇v / 2π), of which a search for velocities leaves out the cubic part.
 */
final class SecondOrder {

    private static final int RING_POINTS = 16;

    /** The ring about a place has a radius of so many cells, beyond which the mesh resolves Green's function. */
    private static final double RING_CELLS = 4;

    private final Survey survey;
    private final LeakSignature signature;
    private final List<Spot> spots;
    private final int width;
    private final Map<Factors, double[][][]> influences = new IdentityHashMap<>();

    /** For each place, m for a unit of each amount. */
    private final double[][][] products;

    /** Prepares what does not depend on the measurements. */
    SecondOrder(LeakSignature signature, List<Spot> spots, Progress progress) {
        survey = signature.survey();
        this.signature = signature;
        this.spots = spots;
        width = signature.width();
        products = spots.stream()
                .map(spot -> Arrays.stream(signature.flows(spot))
                        .map(flow -> Vectors.plus(new double[2], signature.slowness(spot), flow))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        for (int loadCase = 0; loadCase < survey.loadCases(); loadCase++) {
            influences.computeIfAbsent(survey.background(loadCase).factors(), factors -> influences(factors, progress));
        }
    }

    /** Completes the expansion of least squares for an anomaly in the bins. */
    Expansion complete(Expansion linear, Responses responses, double[] bins) {
        Expansion sum = linear.restricted(IntStream.range(0, spots.size()).toArray());
        for (int loadCase = 0; loadCase < survey.loadCases(); loadCase++) {
            Background background = survey.background(loadCase);
            add(background, background.adjoint(responses.scatter(loadCase, bins)), sum);
        }
        return sum;
    }

    private double conductivity(Spot spot) {
        return spot.value().of(survey.medium(0).conductivity());
    }

    /** ∇hᵢ(xⱼ) by i and j, with ∇qᵢ(xᵢ) on the diagonal. */
    private double[][][] influences(Factors factors, Progress progress) {
        return spots.parallelStream()
                .map(source -> {
                    progress.checkCancelled();
                    double[] load = new double[survey.terrain().mesh().nodeCount()];
                    source.value().spread(-conductivity(source), load);
                    double[] green = factors.solve(load);
                    return spots.stream()
                            .map(spot -> spot == source ? regularGradient(source, green) : spot.gradient(green))
                            .toArray(double[][]::new);
                })
                .toArray(double[][][]::new);
    }

    /** The first harmonic on a ring: the logarithm has none, and that of a harmonic function is its gradient. */
    private double[] regularGradient(Spot centre, double[] green) {
        double radius =
                Math.min(0.9 * centre.clearance(), RING_CELLS * survey.terrain().cellSize());
        double[] sum = new double[2];
        for (int i = 0; i < RING_POINTS; i++) {
            double[] outward = {Math.cos(2 * Math.PI * i / RING_POINTS), Math.sin(2 * Math.PI * i / RING_POINTS)};
            survey.terrain()
                    .at(centre.x() + radius * outward[0], centre.y() + radius * outward[1])
                    .ifPresent(spot -> Matrices.add(2 * spot.value().of(green) / (RING_POINTS * radius), outward, sum));
        }
        return sum;
    }

    /** Adds one load case, where v = −conductivity·adjoint. */
    private void add(Background background, double[] adjoint, Expansion sum) {
        double[] state = background.state();
        double[][][] influence = influences.get(background.factors());
        double[] pulls = spots.stream()
                .mapToDouble(spot -> -conductivity(spot) * spot.value().of(adjoint))
                .toArray();
        double[][] derivatives = {
            survey.terrain().derivative(state, 0), survey.terrain().derivative(state, 1)
        };
        for (int i = 0; i < spots.size(); i++) {
            Spot spot = spots.get(i);
            double[] sinks = Matrices.times(products[i], spot.gradient(state));
            for (int j = 0; j < spots.size(); j++) {
                double[] felt = Matrices.times(products[j], influence[i][j]);
                for (int one = 0; one < width; one++) {
                    for (int other = 0; other < width; other++) {
                        addSymmetric(sum, i * width + one, j * width + other, -4 * pulls[j] * sinks[one] * felt[other]);
                    }
                }
            }
            addLocal(
                    sum,
                    i,
                    sinks,
                    new double[][] {spot.gradient(derivatives[0]), spot.gradient(derivatives[1])},
                    pulls[i],
                    Vectors.plus(new double[2], -conductivity(spot), spot.gradient(adjoint)));
        }
    }

    private void addLocal(
            Expansion sum, int place, double[] sinks, double[][] hessian, double pull, double[] pullGradient) {
        double[][] own = products[place];
        for (int one = 0; one < width; one++) {
            int index = place * width + one;
            for (int other = 0; other < width; other++) {
                double bent = pull * Vectors.dot(own[one], Matrices.times(hessian, own[other]));
                addSymmetric(
                        sum,
                        index,
                        place * width + other,
                        (bent - sinks[one] * Vectors.dot(own[other], pullGradient)) / (2 * Math.PI));
            }
            double spread = Vectors.dot(own[one], Matrices.times(hessian, pullGradient)) / (2 * Math.PI);
            if (width == 1) {
                sum.curvature()[index][index] +=
                        sinks[0] * Vectors.dot(own[0], own[0]) * pull / (4 * Math.PI) - 2 * spread;
            } else {
                sum.slope()[index] -= signature.flows(spots.get(place))[0][0] * spread;
            }
        }
    }

    private static void addSymmetric(Expansion sum, int row, int column, double value) {
        sum.curvature()[row][column] += value / 2;
        sum.curvature()[column][row] += value / 2;
    }
}
