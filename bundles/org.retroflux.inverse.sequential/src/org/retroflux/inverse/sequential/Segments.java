package org.retroflux.inverse.sequential;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.retroflux.core.result.Points;

/** A face of a plane body, cut into pieces that each carry a Lagrange polynomial of their arc length. */
record Segments(List<Piece> pieces) {
    static final String FORM =
            "LENGTH:DEGREE for each segment, with degrees from 0 to 4, joined by a comma or, where the "
                    + "unknown may jump, by a slash; a semicolon starts the next face";

    private static final Pattern PIECE =
            Pattern.compile("\\G(^|[,/])\\s*(\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)\\s*:\\s*([0-4])\\s*");
    private static final int MOST_PIECES = 200;

    /** A node this close to a border, as a share of the face, is on it. */
    private static final double ON_BORDER = 1e-6;

    /** A face is closed if its ends are no further apart than so many of its longest edges. */
    private static final double CLOSING = 1.5;

    /**
     * One segment.
     *
     * @param length in any unit, since the lengths are scaled to fill the face
     * @param joined whether it shares its first value with the piece before
     */
    record Piece(double length, int degree, boolean joined) {}

    /** The segments of one face after the other; empty unless the text has the {@link #FORM}. */
    static Optional<List<Segments>> parse(String text) {
        List<Segments> faces = new ArrayList<>();
        for (String face : text.split(";", -1)) {
            List<Piece> pieces = new ArrayList<>();
            Matcher found = PIECE.matcher(face);
            int end = 0;
            while (found.find()) {
                pieces.add(new Piece(
                        Double.parseDouble(found.group(2)),
                        Integer.parseInt(found.group(3)),
                        found.group(1).equals(",")));
                end = found.end();
            }
            if (pieces.isEmpty()
                    || end < face.length()
                    || pieces.size() > MOST_PIECES
                    || face.matches("[,/].*")
                    || pieces.stream().anyMatch(piece -> !(piece.length() > 0 && Double.isFinite(piece.length())))) {
                return Optional.empty();
            }
            faces.add(new Segments(List.copyOf(pieces)));
        }
        return Optional.of(faces);
    }

    /** The polynomials at nodes that follow the face. A closed face is continuous where it closes. */
    Shapes on(Points nodes) {
        double longest = IntStream.range(1, nodes.size())
                .mapToDouble(node -> nodes.distance(node - 1, node))
                .max()
                .orElse(0);
        boolean closed = nodes.size() > 3 && nodes.distance(0, nodes.size() - 1) <= CLOSING * longest;
        double[] along = along(nodes, closed);
        int[] first = new int[pieces.size()];
        for (int i = 1; i < first.length; i++) {
            first[i] =
                    first[i - 1] + pieces.get(i - 1).degree() + (pieces.get(i).joined() ? 0 : 1);
        }
        int count = Math.max(first[first.length - 1] + pieces.getLast().degree() + (closed ? 0 : 1), 1);
        Shapes shapes = new Shapes(new double[nodes.size()][count], new int[count], new int[count]);
        Arrays.setAll(shapes.neighbours(), parameter -> parameter - 1);
        double total = pieces.stream().mapToDouble(Piece::length).sum();
        double start = 0;
        for (int i = 0; i < first.length; i++) {
            Piece piece = pieces.get(i);
            if (!piece.joined() && first[i] < count) {
                shapes.neighbours()[first[i]] = -1;
            }
            add(piece, first[i], start, piece.length() / total, along, shapes);
            start += piece.length() / total;
        }
        for (double[] row : shapes.weights()) { // a node on a border takes the mean of both sides
            double sides = Arrays.stream(row).sum();
            Arrays.setAll(row, parameter -> row[parameter] / sides);
        }
        return shapes;
    }

    private static void add(Piece piece, int first, double start, double width, double[] along, Shapes shapes) {
        int degree = piece.degree();
        for (int j = 0; j <= degree; j++) {
            int parameter = (first + j) % shapes.count();
            double place = start + width * (degree == 0 ? 0.5 : (double) j / degree);
            shapes.places()[parameter] = IntStream.range(0, along.length)
                    .boxed()
                    .min(Comparator.comparingDouble(node -> Math.abs(along[node] - place)))
                    .orElseThrow();
            for (int node = 0; node < along.length; node++) {
                if (along[node] > start - ON_BORDER && along[node] < start + width + ON_BORDER) {
                    shapes.weights()[node][parameter] += lagrange(degree, j, (along[node] - start) / width * degree);
                }
            }
        }
    }

    /** The polynomial that is 1 at j and 0 at the other whole numbers up to its degree. */
    private static double lagrange(int degree, int j, double at) {
        double product = 1;
        for (int other = 0; other <= degree; other++) {
            product *= other == j ? 1 : (at - other) / (j - other);
        }
        return product;
    }

    /** The share of the face before each node. An open face starts at the end with the lesser x, or else y. */
    private static double[] along(Points nodes, boolean closed) {
        int last = nodes.size() - 1;
        double[] along = new double[last + 1];
        for (int node = 1; node <= last; node++) {
            along[node] = along[node - 1] + nodes.distance(node - 1, node);
        }
        double length = along[last] + (closed ? nodes.distance(last, 0) : 0);
        int axis = Math.abs(nodes.get(last, 0) - nodes.get(0, 0)) > ON_BORDER * length ? 0 : 1;
        boolean reversed = !closed && nodes.get(last, axis) < nodes.get(0, axis);
        Arrays.setAll(along, node -> reversed ? 1 - along[node] / length : along[node] / length);
        return along;
    }
}
