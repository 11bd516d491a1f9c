package org.retroflux.fem;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.retroflux.numerics.sparse.SparseMatrix;

/** Finds points in the regions of a mesh, or on one of its faces. Immutable. */
public final class Locator {
    /** How far a cell is looked at beyond its nodes, as a share of its size: curved sides bulge. */
    private static final double MARGIN = 0.1;

    private static final int LEAF = 8;
    private static final int ITERATIONS = 12;

    private final Mesh mesh;
    private final Box tree;

    /**
     * The nearest place to a point.
     *
     * @param weights those of the nodes' values there
     * @param distance from the point; 0 but for rounding if it lies in the cell
     * @param size the diagonal of the cell
     */
    public record Place(int[] nodes, double[] weights, double distance, double size) {
        /** Makes a row of a matrix that takes values at the nodes to those at places. */
        public void addRow(int row, SparseMatrix.Entries matrix) {
            for (int i = 0; i < nodes.length; i++) {
                matrix.add(row, nodes[i], weights[i]);
            }
        }
    }

    /** The bounds of one cell, or of the boxes within. */
    private record Box(double[] low, double[] high, List<Box> within, Cells cells, int cell, double size) {}

    public Locator(Mesh mesh, List<Cells> part) {
        this.mesh = mesh;
        tree = enclose(part.stream()
                .flatMap(cells -> IntStream.range(0, cells.size()).mapToObj(cell -> bounds(cells, cell)))
                .toList());
    }

    private Box bounds(Cells cells, int cell) {
        List<double[]> points =
                Arrays.stream(cells.cell(cell)).mapToObj(mesh::point).toList();
        double[] low = extreme(points, -1);
        double[] high = extreme(points, 1);
        double size = distance(low, high);
        Arrays.setAll(low, axis -> low[axis] - MARGIN * size);
        Arrays.setAll(high, axis -> high[axis] + MARGIN * size);
        return new Box(low, high, List.of(), cells, cell, size);
    }

    private static Box enclose(List<Box> boxes) {
        double[] low = extreme(boxes.stream().map(Box::low).toList(), -1);
        double[] high = extreme(boxes.stream().map(Box::high).toList(), 1);
        List<Box> within = boxes;
        if (boxes.size() > LEAF) {
            int longest = IntStream.range(0, 3)
                    .boxed()
                    .max(Comparator.comparingDouble(axis -> high[axis] - low[axis]))
                    .orElseThrow();
            List<Box> sorted = boxes.stream()
                    .sorted(Comparator.comparingDouble(box -> box.low()[longest] + box.high()[longest]))
                    .toList();
            int half = sorted.size() / 2;
            within = List.of(enclose(sorted.subList(0, half)), enclose(sorted.subList(half, sorted.size())));
        }
        return new Box(low, high, within, null, -1, 0);
    }

    private static double[] extreme(List<double[]> points, int sign) {
        double[] extreme = points.getFirst().clone();
        for (double[] point : points) {
            for (int axis = 0; axis < 3; axis++) {
                extreme[axis] = sign * Math.max(sign * extreme[axis], sign * point[axis]);
            }
        }
        return extreme;
    }

    /** The nearest place to x, y and z; empty if the point is not even close to a cell. */
    public Optional<Place> locate(double[] point) {
        // Most points lie in a cell, and looking along the sides of those that they miss is slow.
        return search(point, false).filter(Locator::isHit).or(() -> search(point, true));
    }

    /** The nearest place to x, y and z, however far away that is. */
    public Place nearest(double[] point) {
        return locate(point)
                .orElseGet(() -> leaves(tree)
                        .map(box ->
                                nearest(box.cells().element(), box.cells().cell(box.cell()), point, box.size(), true))
                        .min(Comparator.comparingDouble(Place::distance))
                        .orElseThrow());
    }

    private static Stream<Box> leaves(Box box) {
        return box.within().isEmpty() ? Stream.of(box) : box.within().stream().flatMap(Locator::leaves);
    }

    private static boolean isHit(Place place) {
        return place.distance() <= 1e-12 * place.size();
    }

    private Optional<Place> search(double[] point, boolean alongSides) {
        Deque<Box> open = new ArrayDeque<>(List.of(tree));
        Place best = null;
        while (!open.isEmpty() && (best == null || !isHit(best))) {
            Box box = open.pop();
            if (contains(box, point)) {
                box.within().forEach(open::push);
                Place place = box.within().isEmpty()
                        ? nearest(box.cells().element(), box.cells().cell(box.cell()), point, box.size(), alongSides)
                        : null;
                if (place != null && place.distance() < (best == null ? Double.MAX_VALUE : best.distance())) {
                    best = place;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    private static boolean contains(Box box, double[] point) {
        for (int axis = 0; axis < 3; axis++) {
            if (!(point[axis] >= box.low()[axis] && point[axis] <= box.high()[axis])) {
                return false;
            }
        }
        return true;
    }

    /** Newton's method on the cell's map, kept within the reference cell. */
    private Place nearest(Element element, int[] nodes, double[] point, double size, boolean alongSides) {
        Cells cell = new Cells("", element, nodes);
        Mapping mapping = new Mapping(mesh);
        double[] place = new double[element.shape().dimension()];
        Arrays.fill(place, element.shape().isSimplex() ? 1.0 / element.shape().corners() : 0.5);
        for (int iteration = 0; ; iteration++) {
            Element.Basis basis = element.at(place);
            mapping.moveTo(cell, 0, basis);
            double[] before = place.clone();
            Arrays.setAll(place, axis -> before[axis] + mapping.stepToward(point, axis));
            double[] free = place.clone();
            element.shape().clamp(place);
            if (iteration == ITERATIONS || distance(before, place) < 1e-13) {
                if (alongSides && place.length > 1 && !Arrays.equals(free, place)) {
                    Element side = new Element(element.shape().facet(), element.order());
                    return Arrays.stream(element.facets())
                            .map(locals -> nearest(
                                    side,
                                    Arrays.stream(locals).map(i -> nodes[i]).toArray(),
                                    point,
                                    size,
                                    true))
                            .min(Comparator.comparingDouble(Place::distance))
                            .orElseThrow();
                }
                return new Place(nodes, basis.values(), distance(point, mapping.position()), size);
            }
        }
    }

    private static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int axis = 0; axis < a.length; axis++) {
            sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
        }
        return Math.sqrt(sum);
    }
}
