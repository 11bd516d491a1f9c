package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Locator;
import org.retroflux.fem.Mesh;
import org.retroflux.fem.Samples;
import org.retroflux.forward.conduction.Sensors;
import org.retroflux.forward.conduction.meshed.Balance.Exchange;
import org.retroflux.io.mesh.CasePoints;
import org.retroflux.model.Boundary;
import org.retroflux.model.Sensor;
import org.retroflux.model.query.Bodies;
import org.retroflux.numerics.sparse.SparseBuilder;
import org.retroflux.numerics.sparse.SparseMatrix;

/** The sensors that read the net flux into the body, at a point of its surface or over a face. Immutable. */
final class FluxGauges {
    private final BitSet sensors = new BitSet();
    private final List<Group> groups = new ArrayList<>();

    /** Some points of a face, and the matrix that takes their inflows to readings. */
    private record Group(FacePatch patch, SparseMatrix combination) {}

    /** A gauge on a face without a boundary is in no group, and reads 0. */
    FluxGauges(Part part, Mesh mesh, List<Patch> patches) {
        List<Sensor> all = part.problem().readings().sensors();
        IntStream.range(0, all.size())
                .filter(s -> Sensors.readsFlux(all.get(s)))
                .forEach(sensors::set);
        BitSet unplaced = (BitSet) sensors.clone();
        List<Boundary> boundaries = part.problem().root().getBoundaries();
        for (int b = 0; b < boundaries.size() && !unplaced.isEmpty(); b++) {
            String face = Bodies.face(boundaries.get(b));
            Locator locator = new Locator(part.firstMesh(), part.firstMesh().face(face));
            int[] means = unplaced.stream()
                    .filter(s -> face.equals(all.get(s).getFace()))
                    .toArray();
            int[] spots = unplaced.stream()
                    .filter(s -> all.get(s).getFace() == null
                            && CasePoints.holds(part.problem(), locator, Bodies.point(all.get(s))))
                    .toArray();
            IntStream.concat(Arrays.stream(means), Arrays.stream(spots)).forEach(unplaced::clear);
            FacePatch whole = (FacePatch) patches.get(b);
            if (means.length > 0) {
                groups.add(overFace(part, whole, means));
            }
            if (spots.length > 0) {
                groups.add(atPoints(
                        all, spots, points -> whole.at(Samples.at(mesh, mesh.face(face), points.coordinates()))));
            }
        }
    }

    private static Group overFace(Part part, FacePatch whole, int[] means) {
        List<Sensor> all = part.problem().readings().sensors();
        SparseBuilder combination =
                new SparseBuilder(all.size(), whole.samples().size());
        for (int s : means) {
            double[] density = Places.density(part, all.get(s), whole.samples());
            IntStream.range(0, density.length).forEach(point -> combination.add(s, point, density[point]));
        }
        return new Group(whole, combination.build());
    }

    private static Group atPoints(List<Sensor> all, int[] spots, Function<Points, FacePatch> patch) {
        SparseBuilder combination = new SparseBuilder(all.size(), spots.length);
        IntStream.range(0, spots.length).forEach(i -> combination.add(spots[i], i, 1));
        double[] places = Arrays.stream(spots)
                .mapToObj(s -> Bodies.point(all.get(s)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        return new Group(patch.apply(new Points(3, places)), combination.build());
    }

    boolean holds(int sensor) {
        return sensors.get(sensor);
    }

    /** All the sensors of a body at time k, thermometers included. */
    Moment at(Discretisation body, int k, double[] parameters, double[] state) {
        return new Moment(body, k, parameters, state);
    }

    /** The readings in one state, and their exact derivatives. */
    final class Moment {
        private final Discretisation body;
        private final double[] state;
        private final Map<Group, Exchange> exchanges = new LinkedHashMap<>();

        private Moment(Discretisation body, int k, double[] parameters, double[] state) {
            this.body = body;
            this.state = state;
            for (Group group : groups) {
                // Until the first step, a held face has not had to agree with the initial state, and has no flux.
                if (k > 0
                        || body.part().problem().isSteady()
                        || !group.patch().face().isHeld()) {
                    exchanges.put(
                            group,
                            Balance.exchange(body, group.patch(), body.part().times()[k], parameters, state));
                }
            }
        }

        double[] readings() {
            return read(state, Exchange::inflow);
        }

        /** The changes of the readings, given those of the state and of the parameters of this time. */
        double[] tangent(double[] change, double[] parameters) {
            return read(change, exchange -> {
                double[] inflow = exchange.driven(body, parameters);
                Arrays.setAll(
                        inflow,
                        point -> inflow[point]
                                + exchange.slope()[point] * exchange.values().rowTimes(point, change));
                return inflow;
            });
        }

        private double[] read(double[] temperatures, Function<Exchange, double[]> inflow) {
            double[] readings = new double[body.sensors().rows()];
            Arrays.setAll(readings, s -> holds(s) ? 0 : body.reading(s, temperatures));
            exchanges.forEach((group, exchange) -> group.combination().addTimes(1, inflow.apply(exchange), readings));
            return readings;
        }

        /** Adds the transpose of {@link #tangent} to the weights of the state and of the parameters. */
        void addTransposed(double[] weights, double[] byState, double[] byParameter) {
            for (int s = 0; s < weights.length; s++) {
                body.addReading(s, holds(s) ? 0 : weights[s], byState);
            }
            exchanges.forEach((group, exchange) -> {
                double[] atPoints = group.combination().transposeTimes(weights);
                exchange.addTransposeDriven(body, atPoints, byParameter);
                Arrays.setAll(atPoints, point -> atPoints[point] * exchange.slope()[point]);
                exchange.values().addTransposeTimes(1, atPoints, byState);
            });
        }

        /** Adds the derivatives of one reading. */
        void addGradient(int sensor, double[] byState, double[] byParameter) {
            if (holds(sensor)) {
                double[] unit = new double[body.sensors().rows()];
                unit[sensor] = 1;
                addTransposed(unit, byState, byParameter);
            } else {
                body.addReading(sensor, 1, byState);
            }
        }
    }
}
