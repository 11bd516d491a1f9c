package org.retroflux.io.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.core.result.Points;
import org.retroflux.io.plot.Colour;
import org.retroflux.io.plot.Palette;
import org.retroflux.io.scene.Lattice;
import org.retroflux.model.Boundary;
import org.retroflux.model.Case;
import org.retroflux.model.Crack;
import org.retroflux.model.Defect;
import org.retroflux.model.Discharge;
import org.retroflux.model.Estimable;
import org.retroflux.model.Interface;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Scan;
import org.retroflux.model.Sensor;
import org.retroflux.model.Site;
import org.retroflux.model.Unknown;
import org.retroflux.model.Water;
import org.retroflux.model.Wave;
import org.retroflux.model.quantity.Constant;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Grids;

/** Draws what lies within a meshed body: scans, cracks, defects, discharges, interfaces, and what moves through it. */
final class Contents {
    static final double SCAN_DOT = 1.7;
    static final Colour SCAN_COLOUR = Palette.series(2);

    private static final int MAX_DOTS = 300;
    private static final int MAX_KEYED_SCANS = 2;
    private static final int MAX_GRID = 1 << 20;
    private static final int SEGMENTS = 32;
    private static final double ARROW = 30;
    private static final double ABOVE_THE_NAME = 12;

    private final UnaryOperator<double[]> pixel;
    private final double[] least;
    private final double[] greatest;
    private final List<Shape> shapes = new ArrayList<>();

    /** For a body between two corners, whose points {@code pixel} takes into the drawing. */
    Contents(UnaryOperator<double[]> pixel, double[] least, double[] greatest) {
        this.pixel = pixel;
        this.least = least;
        this.greatest = greatest;
    }

    /** The elements besides boundaries that get a line in the key. Of many scans, the first stands for all. */
    static List<EObject> keyed(Case root) {
        List<EObject> all = drawn(root);
        List<EObject> scans = all.stream().filter(Scan.class::isInstance).toList();
        return all.stream()
                .filter(element -> scans.size() <= MAX_KEYED_SCANS || scans.indexOf(element) <= 0)
                .toList();
    }

    /** Of the elements in load cases, only the first of each name. */
    private static List<EObject> drawn(Case root) {
        Set<String> seen = new HashSet<>();
        return Elements.all(root).stream()
                .filter(element -> switch (element) {
                    case Boundary boundary -> false;
                    case Sensor sensor -> sensor.getFace() != null || sensor.getMeasures() == Observable.FRONT;
                    default ->
                        Stream.of(
                                                Literals.SCAN,
                                                Literals.CRACK,
                                                Literals.DEFECT,
                                                Literals.DISCHARGE,
                                                Literals.INTERFACE)
                                        .anyMatch(kind -> kind.isInstance(element))
                                || !Elements.unknownQuantities(element).isEmpty();
                })
                .filter(element -> seen.add(element.eClass().getName() + Elements.name(element)))
                .toList();
    }

    /** The line of an element in the key. */
    static String caption(EObject element, Map<String, Points> read) {
        return switch (element) {
            case Scan scan -> {
                long scans = drawn((Case) EcoreUtil.getRootContainer(scan)).stream()
                        .filter(Scan.class::isInstance)
                        .count();
                if (scans > MAX_KEYED_SCANS) {
                    yield scans + " scans";
                }
                int count = Grids.isStated(scan)
                        ? (int) Grids.size(scan)
                        : listed(scan, read).size();
                yield "scan " + Captions.name(scan) + ": "
                        + (count == 0 ? "the points of its file" : count + " points");
            }
            case Sensor sensor ->
                "sensor " + Captions.name(sensor) + ": "
                        + (sensor.getFace() == null
                                ? "the melting front"
                                : "the mean over " + Captions.shortened(sensor.getFace()));
            default -> Captions.brief(element);
        };
    }

    static Colour colour(EObject element) {
        return element instanceof Scan
                ? SCAN_COLOUR
                : element instanceof Sensor ? Palette.INK : Captions.colour(element);
    }

    /** The points of a scan or, of very many, some from evenly spaced rows and columns. */
    static List<double[]> points(Scan scan, Map<String, Points> read) {
        Points listed = listed(scan, read);
        boolean stated = Grids.isStated(scan) && Grids.size(scan) <= MAX_GRID;
        List<double[]> all = stated
                ? Grids.points(scan)
                : IntStream.range(0, listed.size())
                        .mapToObj(p -> listed.only(p).coordinates())
                        .toList();
        int width = stated ? Grids.width(scan) : Lattice.width(listed).orElse(all.size());
        double crowding = all.size() / (double) MAX_DOTS;
        int stride = (int) Math.ceil(width < all.size() ? Math.sqrt(crowding) : 3 * crowding);
        return IntStream.range(0, all.size())
                .filter(p -> p % width % stride == 0 && p / width % stride == 0)
                .mapToObj(all::get)
                .toList();
    }

    /** In a load case, the name of a scan has that of the load case after it. */
    private static Points listed(Scan scan, Map<String, Points> read) {
        return Optional.ofNullable(read.get(String.valueOf(scan.getName())))
                .or(() -> read.keySet().stream()
                        .filter(name -> name.startsWith(scan.getName() + " "))
                        .sorted()
                        .findFirst()
                        .map(read::get))
                .orElse(Points.NONE);
    }

    List<Shape> draw(Case root, Map<String, Points> read) {
        for (EObject element : drawn(root)) {
            switch (element) {
                case Scan scan ->
                    points(scan, read).stream()
                            .map(pixel)
                            .forEach(at -> shapes.add(new Shape.Dot(scan, at[0], at[1], SCAN_DOT, SCAN_COLOUR)));
                case Crack crack -> crack(crack);
                case Defect defect -> defect(defect);
                case Discharge discharge -> place(discharge, Literals.DISCHARGE__X, Literals.DISCHARGE__Y);
                case Interface line ->
                    line(
                            line,
                            2,
                            Stream.concat(
                                            line.getCorners().stream(),
                                            line.getCorners().stream().limit(1))
                                    .filter(corner -> corner.getX() != null && corner.getY() != null)
                                    .map(corner -> new double[] {corner.getX(), corner.getY(), 0}));
                default -> { // the key says all of the others
                }
            }
        }
        for (EObject element : Elements.all(root)) {
            if (element instanceof Site site && Grids.isStated(site) && Grids.size(site) <= MAX_DOTS) {
                Grids.points(site).stream()
                        .map(pixel)
                        .forEach(at -> shapes.add(new Shape.Dot(site, at[0], at[1], SCAN_DOT, Palette.FAINT)));
            } else if (element instanceof Wave wave) {
                arrow(wave, Math.toRadians(wave.getDirection()));
            } else if (element instanceof Water water) {
                arrow(
                        water,
                        water.getVelocity() instanceof Constant along
                                ? Math.atan2(
                                        water.getVelocityY() instanceof Constant across ? across.value() : 0,
                                        along.value())
                                : 0);
            }
        }
        return shapes;
    }

    /** A crack that is sought is drawn where its search starts. */
    private void crack(Crack crack) {
        double[] start = {value(crack, Literals.CRACK__START_X), value(crack, Literals.CRACK__START_Y), 0};
        double[] end = {value(crack, Literals.CRACK__END_X), value(crack, Literals.CRACK__END_Y), 0};
        if (Double.isFinite(start[0] + start[1] + end[0] + end[1])) {
            line(crack, 2.2, Stream.of(start, end));
        } else {
            question(crack, middle(0), middle(1));
        }
    }

    private void defect(Defect defect) {
        place(defect, Literals.DEFECT__X, Literals.DEFECT__Y);
        double x = value(defect, Literals.DEFECT__X);
        double y = value(defect, Literals.DEFECT__Y);
        double radius = value(defect, Literals.DEFECT__RADIUS);
        double other = radius * Objects.requireNonNullElse(defect.getAspect(), 1.0);
        double cos = Math.cos(Math.toRadians(defect.getAngle()));
        double sin = Math.sin(Math.toRadians(defect.getAngle()));
        if (Double.isFinite(x + y + radius)) {
            line(defect, 1.6, IntStream.rangeClosed(0, SEGMENTS).mapToObj(i -> {
                double along = radius * Math.cos(2 * Math.PI * i / SEGMENTS);
                double across = other * Math.sin(2 * Math.PI * i / SEGMENTS);
                return new double[] {x + cos * along - sin * across, y + sin * along + cos * across, 0};
            }));
        }
    }

    /** A dot where the place is known, and else a question mark within the box of its bounds. */
    private void place(Estimable element, EAttribute x, EAttribute y) {
        double[] across = range(element, x, 0);
        double[] up = range(element, y, 1);
        if (element.eGet(x) != Quantity.UNKNOWN && element.eGet(y) != Quantity.UNKNOWN) {
            double[] at = pixel.apply(new double[] {across[0], (up[0] + up[1]) / 2, 0});
            shapes.add(new Shape.Dot(element, at[0], at[1], 3.5, colour(element)));
            return;
        }
        if (across[0] > least[0] || across[1] < greatest[0] || up[0] > least[1] || up[1] < greatest[1]) {
            line(element, 1, IntStream.of(0, 1, 3, 2, 0).mapToObj(corner ->
                    new double[] {across[corner % 2], up[corner / 2], 0}));
        }
        question(element, (across[0] + across[1]) / 2, (up[0] + up[1]) / 2);
    }

    /** The least and the greatest that a coordinate may be. */
    private double[] range(Estimable element, EAttribute coordinate, int axis) {
        if (element.eGet(coordinate) instanceof Law known && Double.isFinite(known.at(0, 0, 0))) {
            return new double[] {known.at(0, 0, 0), known.at(0, 0, 0)};
        }
        Optional<Unknown> bounds = Elements.boundsOf(element, coordinate);
        return new double[] {
            Math.max(bounds.map(Unknown::getMin).orElse(least[axis]), least[axis]),
            Math.min(bounds.map(Unknown::getMax).orElse(greatest[axis]), greatest[axis])
        };
    }

    /** The stated value or the guess; NaN if there is neither. */
    private static double value(Estimable element, EAttribute quantity) {
        return element.eGet(quantity) instanceof Law known
                ? known.at(0, 0, 0)
                : Elements.boundsOf(element, quantity).map(Unknown::getGuess).orElse(Double.NaN);
    }

    private double middle(int axis) {
        return (least[axis] + greatest[axis]) / 2;
    }

    private void question(EObject element, double x, double y) {
        double[] at = pixel.apply(new double[] {x, y, 0});
        shapes.add(new Shape.Stroke(
                element,
                IntStream.rangeClosed(0, SEGMENTS)
                        .mapToDouble(i -> 2 * Math.PI * i / SEGMENTS)
                        .flatMap(angle -> DoubleStream.of(at[0] + 9 * Math.cos(angle), at[1] + 9 * Math.sin(angle)))
                        .toArray(),
                Palette.UNKNOWN,
                1.4));
        shapes.add(new Shape.Label(element, at[0], at[1] + 4, "?", Shape.Anchor.MIDDLE, Palette.UNKNOWN));
    }

    /** An arrow that points at the body from outside it, in the direction of travel. */
    private void arrow(EObject element, double angle) {
        double right = Math.cos(angle);
        double down = -Math.sin(angle);
        double toEdge = 0.5 / Math.max(Math.abs(right), Math.abs(down));
        double[] edge = pixel.apply(new double[] {
            middle(0) - toEdge * right * (greatest[0] - least[0]),
            middle(1) + toEdge * down * (greatest[1] - least[1]),
            0
        });
        double x = edge[0] - 5 * right;
        double y = edge[1] - 5 * down - (element instanceof Water ? ABOVE_THE_NAME : 0);
        double length = ARROW * (1 - 0.4 * Math.abs(down));
        shapes.add(new Shape.Stroke(
                element,
                new double[] {
                    x - length * right,
                    y - length * down,
                    x,
                    y,
                    x - 6 * right + 4 * down,
                    y - 6 * down - 4 * right,
                    x,
                    y,
                    x - 6 * right - 4 * down,
                    y - 6 * down + 4 * right
                },
                Palette.series(0),
                1.6));
    }

    private void line(EObject element, double width, Stream<double[]> points) {
        double[] path = points.map(pixel).flatMapToDouble(Arrays::stream).toArray();
        if (path.length >= 4) {
            shapes.add(new Shape.Stroke(element, path, colour(element), width));
        }
    }
}
