package org.retroflux.inverse.completion;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.fem.Contour;
import org.retroflux.fem.steady.MeasuredProfile;
import org.retroflux.numerics.optimise.Vectors;

/**
 * Functions along the hidden contours of a plane body, whose sum with some amounts is a coefficient. Immutable.
 *
 * @param detail the number of spans between hats on each contour, or the highest harmonic; 0 for a constant
 */
record WallBasis(List<Contour> contours, Kind kind, int detail) {
    /** Cosines alone are complete on an open contour; sines beside them would be nearly dependent. */
    enum Kind {
        FOURIER,
        HATS,
        /** Without those at the ends of an open contour, where the coefficient is then 0. */
        INNER_HATS;

        /** The next level of detail: hats must nest, and harmonics can come a few at a time. */
        int after(int detail) {
            return Math.max(detail + 1, this == FOURIER ? 5 * detail / 4 : 2 * detail);
        }
    }

    /** A place, as the index of its contour and the share of that contour's length. */
    record Place(int contour, double share) {}

    /** The place on the contours that is nearest to x, y and z. */
    Place place(double[] point) {
        return IntStream.range(0, contours.size())
                .mapToObj(i -> new Place(
                        i, contours.get(i).distanceOf(point) / contours.get(i).length()))
                .min(Comparator.comparingDouble(place -> MeasuredProfile.distance(point, point(place))))
                .orElseThrow();
    }

    private double[] point(Place place) {
        Contour contour = contours.get(place.contour());
        return contour.at(place.share() * contour.length()).point();
    }

    private int size(int contour) {
        boolean closed = contours.get(contour).isClosed();
        if (kind == Kind.FOURIER) {
            return 1 + (closed ? 2 * detail : detail);
        }
        return Math.max(closed ? detail : detail + 1, 1);
    }

    int size() {
        return first(contours.size());
    }

    private int first(int contour) {
        return IntStream.range(0, contour).map(this::size).sum();
    }

    /** The harmonic of each function; 0 for every hat. */
    int[] harmonics() {
        return IntStream.range(0, contours.size())
                .flatMap(contour -> IntStream.range(0, size(contour))
                        .map(i ->
                                kind != Kind.FOURIER ? 0 : contours.get(contour).isClosed() ? (i + 1) / 2 : i))
                .toArray();
    }

    /** The value of every function at a place. */
    double[] at(Place place) {
        double[] values = new double[size()];
        int first = first(place.contour());
        int count = size(place.contour());
        boolean closed = contours.get(place.contour()).isClosed();
        if (kind != Kind.FOURIER) {
            double position = place.share() * detail;
            int span = Math.clamp((int) position, 0, Math.max(detail - 1, 0));
            values[first + span] += 1 - (position - span);
            values[first + (span + 1) % count] += position - span;
            if (kind == Kind.INNER_HATS && !closed && detail > 1) {
                values[first] = 0;
                values[first + detail] = 0;
            }
            return values;
        }
        for (int i = 0; i < count; i++) {
            double phase = Math.PI * place.share() * (closed ? 2 * ((i + 1) / 2) : i);
            values[first + i] = closed && i % 2 == 1 ? Math.sin(phase) : Math.cos(phase);
        }
        return values;
    }

    WallBasis with(int otherDetail) {
        return new WallBasis(contours, kind, otherDetail);
    }

    /** The amounts that stand here for those of a basis of the same kind with less detail. */
    double[] from(WallBasis coarse, double[] amounts) {
        double[] finer = new double[size()];
        for (int contour = 0; contour < contours.size(); contour++) {
            if (kind == Kind.FOURIER) {
                System.arraycopy(amounts, coarse.first(contour), finer, first(contour), coarse.size(contour));
            } else {
                for (int i = 0; i < size(contour); i++) {
                    finer[first(contour) + i] =
                            Vectors.dot(coarse.at(new Place(contour, (double) i / Math.max(detail, 1))), amounts);
                }
            }
        }
        return finer;
    }
}
