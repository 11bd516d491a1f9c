package org.retroflux.forward.conduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Range;

/**
 * A product of properties and its integral over temperature, as parabolas and their cubics. Tables are met exactly,
 * and formulas to {@value #TOLERANCE}. Where a property is not positive a stand-in holds, so that Newton's iteration
 * may pass through; {@link #check} tells whether it stayed there.
 */
final class PropertyIntegral {
    private static final double TOLERANCE = 1e-7;
    private static final double NARROWEST = 1e-5;
    private static final int MAX_PIECES = 50_000;

    /** Formulas are sampled at this spacing in K up to {@link #HOT}, and at a growing one to {@link #HOTTEST} °C. */
    private static final double SPACING = 2;

    private static final double HOT = 3000;
    private static final double HOTTEST = 1e5;

    /** Gauss's outer points as shares of a half-width. They avoid the ends, where a table may jump. */
    private static final double GAUSS = Math.sqrt(0.6);

    private static final double NEAR_END = 0.9999;

    private final List<CaseValue> factors;
    private final Piece[] pieces;
    private final double[] starts;
    private final double[] integrals;
    private final BitSet faulty = new BitSet();

    /** The parabola value + slope·d + curvature·d², with d the distance from the centre; NaN where there is none. */
    private record Piece(double from, double to, double centre, double value, double slope, double curvature) {
        static Piece flat(double from, double to, double centre, double value) {
            return new Piece(from, to, centre, value, 0, 0);
        }

        double at(double temperature) {
            double distance = temperature - centre;
            return value + distance * (slope + distance * curvature);
        }

        double integralTo(double temperature) {
            double distance = temperature - centre;
            return distance * (value + distance * (slope * 0.5 + distance * (curvature * (1.0 / 3))));
        }

        boolean isFaulty() {
            return Double.isNaN(value);
        }
    }

    PropertyIntegral(List<CaseValue> factors, double reference) {
        this.factors = factors;
        List<Piece> fitted = fit(reference);
        for (int i = 0; i < fitted.size(); i++) {
            faulty.set(i, fitted.get(i).isFaulty());
        }
        int anchor = nearestSound(fitted, reference);
        double standIn = fitted.get(anchor).value();
        pieces = fitted.stream()
                .map(piece -> piece.isFaulty() ? Piece.flat(piece.from(), piece.to(), piece.centre(), standIn) : piece)
                .toArray(Piece[]::new);
        starts = Arrays.stream(pieces).mapToDouble(Piece::from).toArray();
        // Summing outward keeps a singularity far from the body's temperatures from swamping the digits.
        integrals = new double[pieces.length];
        for (int i = anchor + 1; i < pieces.length; i++) {
            integrals[i] = integrals[i - 1] + between(i - 1);
        }
        for (int i = anchor - 1; i >= 0; i--) {
            integrals[i] = integrals[i + 1] - between(i);
        }
    }

    private double between(int piece) {
        return pieces[piece].integralTo(starts[piece + 1]) - pieces[piece + 1].integralTo(starts[piece + 1]);
    }

    private int nearestSound(List<Piece> fitted, double reference) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < fitted.size(); i++) {
            double distance = Math.abs(fitted.get(i).centre() - reference);
            if (!fitted.get(i).isFaulty() && distance < least) {
                nearest = i;
                least = distance;
            }
        }
        if (nearest < 0) {
            factors.forEach(factor -> factor.check(0, reference, 0));
        }
        return Math.max(nearest, 0);
    }

    private List<Piece> fit(double reference) {
        double[] knots = factors.stream()
                .flatMapToDouble(PropertyIntegral::knots)
                .map(knot -> knot + 0.0) // -0.0 would count as distinct from 0.0
                .sorted()
                .distinct()
                .toArray();
        if (knots.length == 0) {
            return List.of(
                    Piece.flat(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, reference, product(reference)));
        }
        double first = knots[0];
        double last = knots[knots.length - 1];
        List<Piece> fitted = new ArrayList<>();
        fitted.add(Piece.flat(Double.NEGATIVE_INFINITY, first, first, product(Math.nextDown(first))));
        for (int i = 1; i < knots.length; i++) {
            fit(knots[i - 1], knots[i], fitted);
        }
        fitted.add(Piece.flat(last, Double.POSITIVE_INFINITY, last, product(last)));
        return fitted;
    }

    private static DoubleStream knots(CaseValue factor) {
        if (factor.law() instanceof Table table) {
            return Arrays.stream(table.arguments());
        }
        return factor.dependsOn(Variable.TEMPERATURE)
                ? DoubleStream.iterate(
                        SPACING * Math.floor(Range.TEMPERATURE.min() / SPACING),
                        knot -> knot < HOTTEST,
                        knot -> knot < HOT ? knot + SPACING : knot * 1.02)
                : DoubleStream.empty();
    }

    private void fit(double from, double to, List<Piece> fitted) {
        double centre = (from + to) / 2;
        double half = (to - from) / 2;
        double reach = GAUSS * half;
        double below = product(centre - reach);
        double middle = product(centre);
        double above = product(centre + reach);
        Piece piece = new Piece(
                from,
                to,
                centre,
                middle,
                (above - below) / (2 * reach),
                (above + below - 2 * middle) / (2 * reach * reach));
        double low = product(centre - NEAR_END * half);
        double high = product(centre + NEAR_END * half);
        double miss = Math.abs(piece.at(centre - NEAR_END * half) - low)
                + Math.abs(piece.at(centre + NEAR_END * half) - high);
        boolean hopeless = Double.isNaN(low) && Double.isNaN(middle) && Double.isNaN(high);
        if (miss <= TOLERANCE * middle) {
            fitted.add(piece);
        } else if (hopeless || half < NARROWEST || fitted.size() > MAX_PIECES) {
            fitted.add(Piece.flat(from, to, centre, middle));
        } else {
            fit(from, centre, fitted);
            fit(centre, to, fitted);
        }
    }

    private double product(double temperature) {
        double product = 1;
        for (CaseValue factor : factors) {
            double value = factor.law().at(0, temperature, 0);
            product *= Range.POSITIVE.contains(value) ? value : Double.NaN;
        }
        return product;
    }

    void check(double min, double max) {
        for (int i = faulty.nextSetBit(indexAt(min)); i >= 0 && starts[i] <= max; i = faulty.nextSetBit(i + 1)) {
            for (CaseValue factor : factors) {
                factor.check(0, Math.clamp(pieces[i].centre(), min, max), 0);
            }
        }
    }

    private int indexAt(double temperature) {
        int found = Arrays.binarySearch(starts, temperature + 0.0);
        return found >= 0 ? found : -found - 2;
    }

    Cursor cursor() {
        return new Cursor();
    }

    /** The product and its integral at one temperature. */
    final class Cursor {
        private Piece piece = pieces[0];
        private double offset = integrals[0];
        private double temperature;

        void moveTo(double target) {
            temperature = target;
            if (target < piece.from() || target >= piece.to()) {
                int index = indexAt(target);
                piece = pieces[index];
                offset = integrals[index];
            }
        }

        double value() {
            return piece.at(temperature);
        }

        double integral() {
            return offset + piece.integralTo(temperature);
        }
    }
}
