package org.retroflux.fem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.retroflux.numerics.sparse.SparseMatrix;

/** Finds points in the regions of a mesh, or on one of its faces. Immutable. */
public final class Locator {
    private static final int ITERATIONS = 12;

    private final Mesh mesh;
    private final List<CellBounds> bounds;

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

    public Locator(Mesh mesh, List<Cells> part) {
        this.mesh = mesh;
        bounds = part.stream().map(cells -> new CellBounds(mesh, cells)).toList();
    }

    /** The nearest place to x, y and z; empty if the point is not even close to a cell. */
    public Optional<Place> locate(double[] point) {
        List<int[]> candidates = bounds.stream().map(own -> own.around(point)).toList();
        // Most points lie in a cell, and looking along the sides of those that they miss is slow.
        return search(point, candidates, false).filter(Locator::isHit).or(() -> search(point, candidates, true));
    }

    /** The nearest place to x, y and z, however far away that is. */
    public Place nearest(double[] point) {
        return locate(point)
                .or(() -> search(
                        point,
                        bounds.stream()
                                .map(own ->
                                        IntStream.range(0, own.cells().size()).toArray())
                                .toList(),
                        true))
                .orElseThrow();
    }

    private static boolean isHit(Place place) {
        return place.distance() <= 1e-12 * place.size();
    }

    private Optional<Place> search(double[] point, List<int[]> candidates, boolean alongSides) {
        Place best = null;
        for (int i = 0; i < bounds.size(); i++) {
            Cells cells = bounds.get(i).cells();
            for (int cell : candidates.get(i)) {
                Place place = nearest(
                        cells.element(), cells.cell(cell), point, bounds.get(i).size(cell), alongSides);
                if (isHit(place)) {
                    return Optional.of(place);
                }
                if (place.distance() < (best == null ? Double.MAX_VALUE : best.distance())) {
                    best = place;
                }
            }
        }
        return Optional.ofNullable(best);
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
