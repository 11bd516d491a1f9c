package org.retroflux.forward.crack;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.core.problem.Problem;
import org.retroflux.fem.steady.CrackedBody;
import org.retroflux.fem.steady.Panel;
import org.retroflux.fem.steady.Segment;
import org.retroflux.forward.crack.WholeBody.Trace;
import org.retroflux.io.mesh.CaseMesh;
import org.retroflux.model.Boundary;
import org.retroflux.model.Material;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.numerics.optimise.Vectors;

/** Steady conduction of heat or current around insulating cracks. The body is solved once, and a crack costs little. */
final class ConductingModel extends CrackedModel implements CrackedBody.Conducting {
    /** The dense matrix takes time as their cube. */
    private static final int MAX_NODES = 2500;

    /** The share of the flow through a floating body by which inflow and outflow may differ. */
    private static final double IMBALANCE = 0.01;

    private final double conductivity;
    private final double[] transfers;
    private final double[] data;
    private final List<ToDoubleFunction<CrackedField>> gauges;
    /** Those last used come last. A search moves one crack at a time, so the others are still here. */
    private final Map<Segment, Coupling> couplings = new LinkedHashMap<>(16, 0.75f, true);

    private Whole whole;

    private record Whole(WholeBody body, Trace intact) {}

    ConductingModel(Problem problem, CaseMesh body) {
        super(problem, body, Double.POSITIVE_INFINITY);
        conductivity = conductivity(body);
        int size = rim().nodes().size();
        if (size > MAX_NODES) {
            throw problem.file()
                    .error(
                            problem.root(),
                            Literals.CASE__GEOMETRY,
                            "its surface needs " + size + " nodes, and beside a crack the limit is " + MAX_NODES,
                            "Take fewer refinements, or simplify the outline.");
        }
        transfers = new double[size];
        data = new double[size];
        problem.root().getBoundaries().forEach(boundary -> load(boundary, body.face(boundary)));
        if (floats()) {
            balance();
        }
        gauges = problem.readings().sensors().stream().map(this::gauge).toList();
    }

    private double conductivity(CaseMesh body) {
        Material material = body.materials().values().iterator().next();
        Law law = problem.law(material, Literals.MATERIAL__CONDUCTIVITY).orElseThrow();
        if (body.materials().values().stream().anyMatch(other -> other != material)
                || !body.joints().isEmpty()
                || !law.variables().isEmpty()
                || material.getConductivityY() != null) {
            throw problem.file()
                    .error(
                            problem.root(),
                            Literals.CASE__CRACKS,
                            "a crack is modelled only in a body of one constant conductivity",
                            "Give the body one material that conducts alike in all directions, and no contacts.");
        }
        return law.at(0, 0, 0);
    }

    private void load(Boundary boundary, String face) {
        for (int j = 0; j < data.length; j++) {
            Panel.Spot node = rim().nodes().get(j);
            ToDoubleFunction<EAttribute> value = quantity -> value(boundary, quantity, node);
            if (!node.panel().side().face().equals(face)) {
                continue;
            }
            if (boundary.getTemperature() != null) {
                transfers[j] = Double.POSITIVE_INFINITY;
                data[j] = value.applyAsDouble(Literals.BOUNDARY__TEMPERATURE);
            } else {
                transfers[j] = value.applyAsDouble(Literals.BOUNDARY__HTC) / conductivity;
                data[j] = value.applyAsDouble(Literals.BOUNDARY__FLUX) / conductivity
                        + transfers[j] * value.applyAsDouble(Literals.BOUNDARY__FLUID_TEMPERATURE);
            }
        }
    }

    private double value(Boundary boundary, EAttribute quantity, Panel.Spot node) {
        double value = problem.law(boundary, quantity)
                .map(law -> law.at(0, 0, node.x(), node.y(), 0))
                .orElse(0.0);
        if (!Double.isFinite(value) || (quantity == Literals.BOUNDARY__HTC && value < 0)) {
            throw problem.file()
                    .error(
                            boundary,
                            quantity,
                            "it has no valid value at x = " + Numbers.format(node.x(), 4) + " m, y = "
                                    + Numbers.format(node.y(), 4) + " m",
                            "Correct the formula.");
        }
        return value;
    }

    private void balance() {
        double[] inflows = IntStream.range(0, data.length)
                .mapToDouble(j -> rim().weight(j) * data[j])
                .toArray();
        double net = Arrays.stream(inflows).sum();
        if (Math.abs(net) > IMBALANCE * Arrays.stream(inflows).map(Math::abs).sum()) {
            throw problem.file()
                    .error(
                            problem.root(),
                            Literals.CASE__BOUNDARIES,
                            "what flows in does not flow out, so there is no steady state",
                            "Balance the loads, or hold or cool a face.");
        }
        double excess = net / rim().perimeter();
        Arrays.setAll(data, j -> data[j] - excess);
    }

    private ToDoubleFunction<CrackedField> gauge(Sensor sensor) {
        if (sensor.getMeasures() == Observable.FLUX) {
            ToDoubleFunction<CrackedField> slope = onSurface(surfaceAt(sensor), Trace::slopes, Openings::slopes);
            return field -> conductivity * slope.applyAsDouble(field);
        }
        double x = sensor.getX();
        double y = sensor.getY();
        Optional<Panel.Spot> spot = rim().locate(x, y);
        if (spot.isPresent()) {
            return onSurface(spot.get(), Trace::values, Openings::values);
        }
        if (!rim().contains(x, y)) {
            throw problem.file()
                    .error(
                            sensor,
                            Literals.SENSOR__X,
                            "the sensor lies outside the body",
                            "Move it inside; lengths are in metres.");
        }
        Layers layers = Layers.at(rim(), x, y);
        double constant = -Arrays.stream(layers.dipole()).sum();
        return field -> (Vectors.dot(layers.single(), field.smooth().slopes())
                                - Vectors.dot(layers.dipole(), field.smooth().values()))
                        / constant
                + field.singular(x, y, 1, 0, Openings::values);
    }

    private ToDoubleFunction<CrackedField> onSurface(
            Panel.Spot spot, Function<Trace, double[]> smooth, Function<Openings, double[]> singular) {
        int first = Panel.ORDER * rim().panels().indexOf(spot.panel());
        return field ->
                Vectors.dot(spot.basis(), Arrays.copyOfRange(smooth.apply(field.smooth()), first, first + Panel.ORDER))
                        + field.singular(spot.x(), spot.y(), spot.normalX(), spot.normalY(), singular);
    }

    /** Solved on first use, since a model is also built just to ask a method whether it suits. */
    private synchronized Whole whole() {
        if (whole == null) {
            WholeBody body = new WholeBody(rim(), transfers);
            whole = new Whole(body, body.solve(data));
        }
        return whole;
    }

    private synchronized Coupling coupling(Segment crack) {
        Coupling coupling = couplings.computeIfAbsent(crack, segment -> Coupling.of(rim(), whole().body(), segment));
        if (couplings.size() > 2 * problem.root().getCracks().size()) {
            couplings.remove(couplings.keySet().iterator().next());
        }
        return coupling;
    }

    @Override
    public double[] readings(List<Segment> cracks) {
        CrackedField field = new CrackedField(
                whole().intact(), cracks.stream().map(this::coupling).toList());
        double[] readings =
                gauges.stream().mapToDouble(gauge -> gauge.applyAsDouble(field)).toArray();
        if (floats()) {
            double[] measured = problem.readings().toFit();
            int[] states = IntStream.range(0, readings.length)
                    .filter(s -> problem.readings().sensors().get(s).getMeasures() == Observable.STATE)
                    .toArray();
            double level = Arrays.stream(states)
                    .mapToDouble(s -> measured[s] - readings[s])
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0);
            Arrays.stream(states).forEach(s -> readings[s] += level);
        }
        return readings;
    }

    @Override
    double[] predict(double[] parameters) {
        return readings(cracks(parameters));
    }

    @Override
    public double[] intact() {
        return readings(List.of());
    }

    @Override
    public double conductivity() {
        return conductivity;
    }

    @Override
    public double transfer(int node) {
        return transfers[node];
    }

    @Override
    public boolean floats() {
        return WholeBody.floats(transfers);
    }
}
