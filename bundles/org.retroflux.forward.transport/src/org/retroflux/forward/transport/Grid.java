package org.retroflux.forward.transport;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.fem.stream.PotentialFlow;
import org.retroflux.fem.stream.TransportTerms;
import org.retroflux.fem.stream.Waterway;
import org.retroflux.model.Boundary;
import org.retroflux.model.Reach;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * The water on one mesh, in terms of the state: a concentration for each node or, in a mixed reach, for each
 * cross-section of nodes. Where the concentration is given, the equation of an entry says just that. Immutable.
 */
final class Grid {
    /** Slopes are differences over this share of a cell, which is exact for a parabola. */
    private static final double DIFFERENCE = 1e-4;

    private final River river;
    private final Mesh mesh;
    private final WaterFields fields;
    private final Waterway reference;
    private final TransportTerms terms;
    private final Locator locator;
    private final int[] entryOf;
    private final double[] places;
    private final BitSet held = new BitSet();
    private final SparseMatrix storage;

    /** @param about the parameters that the upwinding is made for */
    Grid(River river, Mesh mesh, double[] about) {
        this.river = river;
        this.mesh = mesh;
        fields = new WaterFields(river, mesh);
        reference = fields.at(about);
        terms = new TransportTerms(reference);
        locator = new Locator(mesh, mesh.regions());
        Map<Double, Integer> sections = new HashMap<>();
        entryOf = new int[mesh.nodeCount()];
        for (int node = 0; node < entryOf.length; node++) {
            int next = sections.size();
            entryOf[node] = river.isMixed() ? sections.computeIfAbsent(mesh.point(node)[0], x -> next) : node;
        }
        places = new double[3 * (river.isMixed() ? sections.size() : entryOf.length)];
        for (int node = 0; node < entryOf.length; node++) {
            System.arraycopy(mesh.point(node), 0, places, 3 * entryOf[node], river.isMixed() ? 1 : 2);
        }
        Arrays.stream(heldNodes()).forEach(node -> held.set(entryOf[node]));
        storage = gathered(terms.storage(), 0);
    }

    int size() {
        return places.length / 3;
    }

    Mesh mesh() {
        return mesh;
    }

    Waterway reference() {
        return reference;
    }

    /** x, y and z of one entry after the other. */
    double[] places() {
        return places;
    }

    int[] heldNodes() {
        return river.heldBoundaries().stream()
                .flatMapToInt(boundary -> PotentialFlow.nodes(river.face(mesh, boundary)))
                .distinct()
                .toArray();
    }

    /** The entries that a boundary holds. A corner belongs to the first boundary that has it. */
    int[] entries(Boundary boundary) {
        BitSet own = new BitSet();
        PotentialFlow.nodes(river.face(mesh, boundary)).forEach(node -> own.set(entryOf[node]));
        river.heldBoundaries().stream()
                .takeWhile(earlier -> earlier != boundary)
                .flatMapToInt(earlier -> PotentialFlow.nodes(river.face(mesh, earlier)))
                .forEach(node -> own.clear(entryOf[node]));
        return own.stream().toArray();
    }

    double[] atNodes(double[] state) {
        return Arrays.stream(entryOf).mapToDouble(entry -> state[entry]).toArray();
    }

    /** M. */
    SparseMatrix storage() {
        return storage;
    }

    /** A. */
    SparseMatrix transfer(double[] parameters) {
        return gathered(terms.transfer(fields.at(parameters)), 1);
    }

    /** The derivative of A by an unknown property of the water. */
    SparseMatrix transferPerUnitOf(ParameterBlock property) {
        return gathered(terms.transfer(fields.perUnitOf(property)), 0);
    }

    private SparseMatrix gathered(SparseMatrix nodal, double heldDiagonal) {
        SparseBuilder matrix = new SparseBuilder(size(), size());
        nodal.forEach(
                (row, column, value) -> matrix.add(entryOf[row], entryOf[column], held.get(entryOf[row]) ? 0 : value));
        held.stream().forEach(entry -> matrix.add(entry, entry, heldDiagonal));
        return matrix.build();
    }

    /** Whether a point is in the water, or off it by no more than a share of a cell. */
    boolean holds(double x, double y, double slack) {
        return locator.locate(point(x, y))
                .filter(place -> place.distance() <= slack * place.size())
                .isPresent();
    }

    private double[] point(double x, double y) {
        return new double[] {x, river.isMixed() ? 0 : y, 0};
    }

    /** What gives the concentration at a point. */
    Weights concentration(double x, double y) {
        return weights(locator.nearest(point(x, y)));
    }

    private Weights weights(Locator.Place place) {
        return new Weights(
                Arrays.stream(place.nodes()).map(node -> entryOf[node]).toArray(), place.weights());
    }

    /** What gives the dispersive flux along the flow at a point; at the edge of a cell, the mean of both sides. */
    Weights flux(double x, double y) {
        Locator.Place place = locator.nearest(point(x, y));
        double[] flow = Waterway.direction(at(place, reference.velocityX()), at(place, reference.velocityY()));
        double step = DIFFERENCE * place.size();
        double dx = step * flow[0];
        double dy = step * flow[1];
        int ahead = holds(x + dx, y + dy, DIFFERENCE / 10) ? 1 : 0;
        int behind = ahead == 0 || holds(x - dx, y - dy, DIFFERENCE / 10) ? 1 : 0;
        double factor = at(place, reference.along()) / ((ahead + behind) * step);
        return Weights.NONE
                .plus(factor, concentration(x - behind * dx, y - behind * dy))
                .plus(-factor, concentration(x + ahead * dx, y + ahead * dy));
    }

    /** Where a unit of mass that is released at a point enters the equations. */
    Weights load(double x, double y) {
        Locator.Place place = locator.nearest(point(x, y));
        Weights all = concentration(x + at(place, terms.shift(0)), y + at(place, terms.shift(1)));
        double[] values = all.values().clone();
        Arrays.setAll(values, i -> held.get(all.entries()[i]) ? 0 : values[i]);
        return new Weights(all.entries(), values);
    }

    /** The entries that a release within some bounds of x and y may load. Its shift is less than a cell. */
    BitSet loadedFrom(double[] low, double[] high) {
        BitSet entries = new BitSet();
        for (Cells cells : mesh.regions()) {
            for (int cell = 0; cell < cells.size(); cell++) {
                int[] nodes = cells.cell(cell);
                boolean near = IntStream.range(0, river.isMixed() ? 1 : 2).allMatch(axis -> {
                    DoubleSummaryStatistics extent = Arrays.stream(nodes)
                            .mapToDouble(node -> mesh.coordinates()[3 * node + axis])
                            .summaryStatistics();
                    double margin = extent.getMax() - extent.getMin();
                    return extent.getMax() + margin >= low[axis] && extent.getMin() - margin <= high[axis];
                });
                if (near) {
                    Arrays.stream(nodes).forEach(node -> entries.set(entryOf[node]));
                }
            }
        }
        return entries;
    }

    /** The derivative of the {@link #load} along x or y. */
    Weights loadSlope(double x, double y, int axis) {
        double step = DIFFERENCE * locator.nearest(point(x, y)).size();
        double dx = axis == 0 ? step : 0;
        double dy = step - dx;
        return Weights.NONE.plus(0.5 / step, load(x + dx, y + dy)).plus(-0.5 / step, load(x - dx, y - dy));
    }

    private static double at(Locator.Place place, double[] field) {
        return TransportTerms.interpolate(field, place.nodes(), place.weights());
    }

    /** The mean time in which the water passes a cell of the mean size along the flow, in s. */
    double passage() {
        double length = river.problem().root().getGeometry() instanceof Reach reach
                ? reach.getLength() * mesh.face("inflow").getFirst().size() / mesh.cellCount()
                : Math.sqrt(Arrays.stream(Samples.of(mesh, mesh.regions()).weights())
                                .sum()
                        / mesh.cellCount());
        return length
                / IntStream.range(0, mesh.nodeCount())
                        .mapToDouble(reference::speed)
                        .average()
                        .orElseThrow();
    }
}
