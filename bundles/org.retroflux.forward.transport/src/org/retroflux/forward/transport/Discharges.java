package org.retroflux.forward.transport;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.forward.Releasing;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Measure;
import org.retroflux.fem.Mesh;
import org.retroflux.model.Boundary;
import org.retroflux.model.Discharge;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.query.Elements;

/** The discharges and given concentrations of a case as methods see them: as outputs, and as releases to look for. */
final class Discharges {
    private static final Measure RATE = new Measure("rate", "Rate of release", "kg/s");
    private static final Measure MASS = new Measure("mass", "Mass released", "kg");
    private static final Measure CONCENTRATION = new Measure("concentration", "Concentration", "kg/m³");

    /** What places a discharge, in the order of a release's coordinates. */
    static final List<EAttribute> WHERE =
            List.of(Literals.DISCHARGE__X, Literals.DISCHARGE__Y, Literals.DISCHARGE__TIME);

    private final River river;
    private final Mesh mesh;
    private final List<Course> courses = new ArrayList<>();

    /** A quantity that has a history, or a constant that is unknown. */
    private record Course(EObject element, EAttribute quantity, Measure measure) {}

    /** @throws InputException if a discharge cannot be in the water, or within the time of the study */
    Discharges(River river, Grid grid) {
        this.river = river;
        mesh = grid.mesh();
        for (Boundary boundary : river.heldBoundaries()) {
            courses.add(new Course(boundary, Literals.BOUNDARY__CONCENTRATION, CONCENTRATION));
        }
        for (Discharge discharge : river.problem().root().getDischarges()) {
            double[][] limits = limits(river, mesh, discharge);
            if (Arrays.equals(limits[0], 0, 2, limits[1], 0, 2)
                    && !grid.holds(limits[0][0], limits[0][1], Gauges.SLACK)) {
                throw Gauges.outside(river, discharge, Literals.DISCHARGE__X);
            }
            if (discharge.getRate() != null && discharge.getAtMost() == 1) {
                courses.add(new Course(discharge, Literals.DISCHARGE__RATE, RATE));
            }
        }
        if (!river.blocks().isEmpty()) {
            courses.removeIf(course -> block(course).isEmpty());
        }
        river.blocks().stream()
                .filter(block -> block.size() == 1)
                .map(ParameterBlock::unknown)
                .forEach(unknown -> courses.add(new Course(unknown.element(), unknown.attribute(), measure(unknown))));
    }

    private static Measure measure(UnknownQuantity constant) {
        String id = constant.attribute().getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
        String label = id.length() == 1
                ? "Position, " + id
                : id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1).replace('-', ' ');
        return new Measure(id, label, constant.unit());
    }

    /** Whether the readings are in proportion to a quantity. */
    static boolean isAmount(EAttribute quantity) {
        return quantity == Literals.DISCHARGE__RATE
                || quantity == Literals.DISCHARGE__MASS
                || quantity == Literals.BOUNDARY__CONCENTRATION;
    }

    /** The least and the greatest x, y and time that the case, the body and the record leave to a discharge. */
    static double[][] limits(River river, Mesh mesh, Discharge discharge) {
        double[][] limits = new double[2][WHERE.size()];
        for (int i = 0; i < WHERE.size(); i++) {
            int axis = i;
            EAttribute coordinate = WHERE.get(axis);
            if (!discharge.eIsSet(coordinate)) {
                continue;
            }
            DoubleSummaryStatistics extent = (axis == Releasing.Release.TIME
                            ? Arrays.stream(river.times())
                            : IntStream.range(0, mesh.nodeCount()).mapToDouble(node -> mesh.point(node)[axis]))
                    .summaryStatistics();
            Optional<UnknownQuantity> unknown =
                    river.block(discharge, coordinate).map(ParameterBlock::unknown);
            Supplier<Double> known =
                    () -> river.value(discharge, coordinate, 0, new double[0]).orElseThrow();
            limits[0][axis] = Math.max(unknown.map(UnknownQuantity::min).orElseGet(known), extent.getMin());
            limits[1][axis] = Math.min(unknown.map(UnknownQuantity::max).orElseGet(known), extent.getMax());
            if (limits[0][axis] > limits[1][axis]) {
                throw river.problem()
                        .file()
                        .error(
                                discharge,
                                coordinate,
                                axis == Releasing.Release.TIME
                                        ? "it lies outside the time of the study"
                                        : "the place is not in the water",
                                "Keep it from " + Numbers.format(extent.getMin(), 9) + " to "
                                        + Numbers.format(extent.getMax(), 9) + ".");
            }
        }
        return limits;
    }

    private Optional<ParameterBlock> block(Course course) {
        return river.block(course.element(), course.quantity());
    }

    List<Output> outputs() {
        return courses.stream()
                .map(course -> new Output(
                        Elements.name(course.element()).orElse("water"),
                        course.measure(),
                        block(course).map(river.blocks()::indexOf).orElse(-1)))
                .toList();
    }

    /** A concentration that varies over its face is given at the face's first node. */
    double[] output(int index, double[] parameters) {
        Course course = courses.get(index);
        double[] place = course.element() instanceof Boundary boundary
                ? mesh.point(river.face(mesh, boundary).getFirst().node(0, 0))
                : new double[3];
        return block(course)
                .map(block -> Arrays.copyOfRange(parameters, block.offset(), block.offset() + block.size()))
                .orElseGet(() -> {
                    Law law = river.problem()
                            .law(course.element(), course.quantity())
                            .orElseThrow();
                    return Arrays.stream(river.times())
                            .map(time -> law.at(time, 0, place[0], place[1], 0))
                            .toArray();
                });
    }

    List<Releasing.Release> releases() {
        List<UnknownQuantity> unknowns =
                river.blocks().stream().map(ParameterBlock::unknown).toList();
        List<UnknownQuantity> amounts = unknowns.stream()
                .filter(unknown -> isAmount(unknown.attribute()))
                .toList();
        boolean complete = unknowns.stream()
                .allMatch(unknown -> amounts.stream().anyMatch(amount -> amount.element() == unknown.element()));
        return complete ? amounts.stream().map(this::release).toList() : List.of();
    }

    private Releasing.Release release(UnknownQuantity amount) {
        if (amount.element() instanceof Discharge discharge) {
            double[][] limits = limits(river, mesh, discharge);
            boolean sudden = discharge.getMass() != null;
            return new Releasing.Release(
                    amount, sudden ? MASS : RATE, sudden, discharge.getAtMost(), limits[0], limits[1]);
        }
        return new Releasing.Release(amount, CONCENTRATION, false, 1, new double[3], new double[3]);
    }

    /** What is not found keeps the place of the guess, and releases nothing. */
    double[] parameters(List<Releasing.Found> found, double[] guess) {
        double[] parameters = guess.clone();
        List<Releasing.Release> releases = releases();
        for (int r = 0; r < releases.size(); r++) {
            UnknownQuantity amount = releases.get(r).amount();
            ParameterBlock block =
                    river.block(amount.element(), amount.attribute()).orElseThrow();
            Arrays.fill(parameters, block.offset(), block.offset() + block.size(), 0);
            int which = 0;
            for (Releasing.Found one : found) {
                if (one.release() == r) {
                    place(one, amount.element(), which, parameters);
                    int size = one.amount().length;
                    System.arraycopy(one.amount(), 0, parameters, block.offset() + size * which++, size);
                }
            }
        }
        return parameters;
    }

    private void place(Releasing.Found found, EObject element, int which, double[] parameters) {
        for (int axis = 0; axis < WHERE.size(); axis++) {
            double value = found.where()[axis];
            river.block(element, WHERE.get(axis)).ifPresent(block -> parameters[block.offset() + which] = value);
        }
    }
}
