package org.retroflux.inverse.river;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Cubature;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.steady.MixedSolver;
import org.retroflux.fem.stream.Flowing;
import org.retroflux.fem.stream.TransportTerms;
import org.retroflux.fem.stream.Waterway;
import org.retroflux.numerics.optimise.Matrices;
import org.retroflux.numerics.optimise.Vectors;

/**
 * The coordinates of a potential flow v: the potential φ with ∇φ = v, which grows downstream from 0, and the stream
 * function χ, which grows from 0 at the right bank. Both are in m²/s. Immutable.
 */
final class FlowNet {
    /** The share of the velocity by which a flow may differ from a potential one. */
    private static final double MOST_DEPARTURE = 0.05;

    private static final int NEWTON_STEPS = 20;

    private final Waterway water;
    private final int[] held;
    private final Locator locator;
    private final Cubature cubature;
    private final double[] potential;
    private final double[] stream;
    private final double length;
    private double departure;

    /** A place in the water, and the speed there in m/s. */
    record Spot(double x, double y, double potential, double stream, double speed) {}

    /** @param mixed whether nothing varies across the river */
    FlowNet(Flowing model, boolean mixed) {
        Waterway given = model.waterway();
        Mesh mesh = given.mesh();
        water = mixed ? mixedAcross(given) : given;
        held = model.heldNodes();
        locator = new Locator(mesh, mesh.regions());
        cubature = new Cubature(mesh);
        MixedSolver solver =
                new MixedSolver(Assembly.stiffness(mesh, mesh.regions(), 0, 1), mesh.coordinates(), new int[] {0});
        double[] alongX = cubature.evaluate(Cubature.Factor.VALUE, water.velocityX());
        double[] alongY = cubature.evaluate(Cubature.Factor.VALUE, water.velocityY());
        potential = integral(solver, alongX, alongY);
        length = Arrays.stream(potential).max().orElseThrow();
        stream = integral(solver, Vectors.plus(new double[alongY.length], -1, alongY), alongX);
    }

    /** A dispersion that crosses the width a thousand times sooner than the length. */
    private static Waterway mixedAcross(Waterway water) {
        double[] far = new double[2];
        for (int node = 0; node < water.mesh().nodeCount(); node++) {
            far[0] = Math.max(far[0], water.mesh().point(node)[0]);
            far[1] = Math.max(far[1], water.mesh().point(node)[1]);
        }
        double[] across = Arrays.stream(water.along())
                .map(along -> 1e3 * along * Math.pow(far[1] / far[0], 2))
                .toArray();
        return new Waterway(
                water.mesh(),
                water.open(),
                water.depth(),
                water.velocityX(),
                water.velocityY(),
                water.along(),
                across,
                water.decay());
    }

    /** The function whose gradient is nearest to a field, with 0 as its least value on the inflow. */
    private double[] integral(MixedSolver solver, double[] alongX, double[] alongY) {
        double[] load = new double[water.mesh().nodeCount()];
        cubature.addLoad(Cubature.Factor.ALONG_X, alongX, load);
        cubature.addLoad(Cubature.Factor.ALONG_Y, alongY, load);
        double[] function = solver.solve(load);
        double[] slopeX = cubature.evaluate(Cubature.Factor.ALONG_X, function);
        double[] slopeY = cubature.evaluate(Cubature.Factor.ALONG_Y, function);
        double missed = 0;
        double whole = 0;
        for (int i = 0; i < slopeX.length; i++) {
            double weight = cubature.samples().weights()[i];
            missed += weight * (Math.pow(slopeX[i] - alongX[i], 2) + Math.pow(slopeY[i] - alongY[i], 2));
            whole += weight * (alongX[i] * alongX[i] + alongY[i] * alongY[i]);
        }
        departure = Math.max(departure, Math.sqrt(missed / whole));
        double least = onTheInflow(function).getMin();
        return Arrays.stream(function).map(value -> value - least).toArray();
    }

    /** At a corner of a bank the functions overshoot, so their range is taken where the concentration is given. */
    private DoubleSummaryStatistics onTheInflow(double[] function) {
        return (held.length == 0 ? IntStream.range(0, function.length) : Arrays.stream(held))
                .mapToDouble(node -> function[node])
                .summaryStatistics();
    }

    /** Why the balances do not hold in this water; empty if they do. */
    List<String> objections() {
        if (!Stream.of(water.depth(), water.along(), water.across(), water.decay())
                .allMatch(FlowNet::isUniform)) {
            return List.of("it needs the same depth, dispersions and decay throughout the river");
        }
        if (held.length == 0
                || Arrays.stream(held).anyMatch(node -> potential[node] > Survey.NEAR * length())
                || Arrays.stream(potential).anyMatch(value -> value < -Survey.NEAR * length())) {
            return List.of("it needs the concentration given on the inflow, and on no other face");
        }
        return departure <= MOST_DEPARTURE && carriesAll()
                ? List.of()
                : List.of(
                        "it needs water that flows without shear or tributaries, such as a uniform flow or a computed one");
    }

    /** Whether as much water leaves as enters. */
    private boolean carriesAll() {
        double outflow = (1 - Survey.NEAR) * length();
        DoubleSummaryStatistics range = IntStream.range(0, stream.length)
                .filter(node -> potential[node] >= outflow)
                .mapToDouble(node -> stream[node])
                .summaryStatistics();
        return Math.abs(range.getMax() - range.getMin() - breadth()) <= MOST_DEPARTURE * breadth();
    }

    private static boolean isUniform(double[] field) {
        return Arrays.stream(field).allMatch(value -> Math.abs(value - field[0]) <= 1e-9 * Math.abs(field[0]));
    }

    /** Whether the speed is the same everywhere. */
    boolean isUniform() {
        return isUniform(water.velocityX()) && isUniform(water.velocityY());
    }

    Waterway water() {
        return water;
    }

    int[] held() {
        return held;
    }

    Cubature cubature() {
        return cubature;
    }

    double[] potential() {
        return potential;
    }

    double[] stream() {
        return stream;
    }

    /** The potential at the outflow. */
    double length() {
        return length;
    }

    /** The stream function at the left bank. */
    double breadth() {
        return onTheInflow(stream).getMax();
    }

    /** In m. */
    double depth() {
        return water.depth()[0];
    }

    /** The dispersion along the flow, in m²/s. */
    double along() {
        return water.along()[0];
    }

    /** The dispersion across the flow, in m²/s. */
    double across() {
        return water.across()[0];
    }

    /** In 1/s. */
    double decay() {
        return water.decay()[0];
    }

    /** What gives a field of the nodes at a point, or at the nearest one in the water. */
    ToDoubleFunction<double[]> probe(double x, double y) {
        Locator.Place place = locator.nearest(new double[] {x, y, 0});
        return field -> TransportTerms.interpolate(field, place.nodes(), place.weights());
    }

    /** The nearest spot in the water. */
    Spot at(double x, double y) {
        Locator.Place place = locator.nearest(new double[] {x, y, 0});
        ToDoubleFunction<double[]> here = field -> TransportTerms.interpolate(field, place.nodes(), place.weights());
        double[] point = new double[3];
        for (int i = 0; i < place.nodes().length; i++) {
            Matrices.add(place.weights()[i], water.mesh().point(place.nodes()[i]), point);
        }
        return new Spot(
                point[0],
                point[1],
                here.applyAsDouble(potential),
                here.applyAsDouble(stream),
                Math.hypot(here.applyAsDouble(water.velocityX()), here.applyAsDouble(water.velocityY())));
    }

    /** Whether a short step across the flow, toward a bank, leaves the water. */
    boolean isOnBank(Spot spot, boolean left) {
        ToDoubleFunction<double[]> here = probe(spot.x(), spot.y());
        double[] flow =
                Waterway.direction(here.applyAsDouble(water.velocityX()), here.applyAsDouble(water.velocityY()));
        double step = (left ? 2 : -2) * Survey.NEAR * breadth() / spot.speed();
        double[] beyond = {spot.x() - step * flow[1], spot.y() + step * flow[0], 0};
        return (spot.stream() > breadth() / 2) == left
                && locator.nearest(beyond).distance() > Math.abs(step) / 2;
    }

    /** The spot that has these coordinates, or comes nearest to them, by Newton's method. */
    Spot locate(double wantedPotential, double wantedStream) {
        double phi = Math.clamp(wantedPotential, 0, length());
        double chi = Math.clamp(wantedStream, 0, breadth());
        int nearest = IntStream.range(0, potential.length)
                .boxed()
                .min(Comparator.comparingDouble(node -> Math.hypot(potential[node] - phi, stream[node] - chi)))
                .orElseThrow();
        Spot spot = at(water.mesh().point(nearest)[0], water.mesh().point(nearest)[1]);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double ahead = phi - spot.potential();
            double left = chi - spot.stream();
            if (Math.hypot(ahead, left) < 1e-10 * length()) {
                break;
            }
            ToDoubleFunction<double[]> here = probe(spot.x(), spot.y());
            double square = spot.speed() * spot.speed();
            double alongX = here.applyAsDouble(water.velocityX()) / square;
            double alongY = here.applyAsDouble(water.velocityY()) / square;
            spot = at(spot.x() + ahead * alongX - left * alongY, spot.y() + ahead * alongY + left * alongX);
        }
        return spot;
    }
}
