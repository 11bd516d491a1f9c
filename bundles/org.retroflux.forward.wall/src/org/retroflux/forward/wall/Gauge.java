package org.retroflux.forward.wall;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.retroflux.core.forward.Output;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Points;
import org.retroflux.fem.Samples;
import org.retroflux.fem.steady.Datum;
import org.retroflux.fem.steady.Face;
import org.retroflux.fem.steady.LinearBody;
import org.retroflux.forward.conduction.ElectricMeasures;
import org.retroflux.forward.conduction.FaceOutput;
import org.retroflux.io.mesh.CasePoints;
import org.retroflux.model.Boundary;
import org.retroflux.model.query.Bodies;

/**
 * One output of a section with lost wall, at points of a face as it is drawn.
 *
 * @param rule gives its values from the parameters and the state of each load case
 */
record Gauge(Output output, LinearBody.Readout readout, BiFunction<double[], double[][], double[]> rule) {
    static final Measure WALL_LOSS = new Measure("wall-loss", "Loss of wall", "m");

    /** Those of the faces that have lost wall or an unknown. */
    static List<Gauge> allOf(Section section, List<Wall> walls) {
        List<Gauge> gauges = new ArrayList<>();
        List<Boundary> boundaries = section.problem().root().getBoundaries();
        for (int f = 0; f < boundaries.size(); f++) {
            Boundary boundary = boundaries.get(f);
            Optional<Wall> wall =
                    walls.stream().filter(each -> each.boundary() == boundary).findAny();
            if (wall.isPresent() || section.loadings().getFirst().faces().get(f).isSought()) {
                gauges.addAll(new OnFace(section, boundary, f).gauges(wall));
            }
        }
        return gauges;
    }

    /** Builds the gauges of one face. */
    private static final class OnFace {
        private final Section section;
        private final Boundary boundary;
        private final int index;
        private final Points points;
        private final Samples samples;

        OnFace(Section section, Boundary boundary, int index) {
            this.section = section;
            this.boundary = boundary;
            this.index = index;
            points = boundary.getReportPoints().isEmpty()
                    ? section.unknowns().cornerPoints(boundary)
                    : CasePoints.reported(boundary, 2);
            samples = Samples.at(section.mesh(), section.mesh().face(Bodies.face(boundary)), points.coordinates());
        }

        List<Gauge> gauges(Optional<Wall> wall) {
            List<Gauge> gauges = new ArrayList<>();
            wall.ifPresent(moving -> gauges.add(stated(moving.loss(), WALL_LOSS, LinearBody.Role.OTHER)));
            Face first = section.loadings().getFirst().faces().get(index);
            if (first.transfer().isSought()) {
                gauges.add(stated(first.transfer(), Measure.HTC, LinearBody.Role.TRANSFER));
            }
            if (first.flux().isSought()) {
                gauges.add(stated(first.flux(), FaceOutput.APPLIED_FLUX, LinearBody.Role.FLUX));
            }
            if (first.ambient().isSought()) {
                gauges.add(stated(first.ambient(), FaceOutput.FLUID_TEMPERATURE, LinearBody.Role.AMBIENT));
            }
            for (int l = 0; l < section.loadings().size(); l++) {
                int loading = l;
                section.loadings().get(l).faces().stream()
                        .filter(face -> face.cells().equals(first.cells()) && !face.isHeld())
                        .forEach(face -> gauges.addAll(derived(face, loading)));
            }
            return gauges;
        }

        private FaceValues values(Datum datum) {
            return FaceValues.of(datum, samples, section.unknowns().size());
        }

        private Gauge stated(Datum datum, Measure measure, LinearBody.Role role) {
            int block = datum instanceof Datum.Sought sought ? sought.block() : -1;
            boolean uniform =
                    block >= 0 && section.unknowns().blocks().get(block).nodes().size() == 0;
            FaceValues values = values(datum);
            return new Gauge(
                    new Output(
                            boundary.getName(),
                            ElectricMeasures.in(section.problem(), measure),
                            block,
                            uniform ? Points.NONE : points),
                    new LinearBody.Readout(index, role),
                    (parameters, states) -> Arrays.copyOf(values.at(parameters), uniform ? 1 : points.size()));
        }

        private List<Gauge> derived(Face face, int loading) {
            FaceValues flux = values(face.flux());
            FaceValues transfer = values(face.transfer());
            FaceValues ambient = values(face.ambient());
            Function<Measure, Output> output = measure -> new Output(
                    section.subject(boundary.getName(), loading),
                    ElectricMeasures.in(section.problem(), measure),
                    -1,
                    points);
            Gauge state = new Gauge(
                    output.apply(Measure.TEMPERATURE),
                    new LinearBody.Readout(index, LinearBody.Role.STATE),
                    (parameters, states) -> samples.values().times(states[loading]));
            Gauge inflow = new Gauge(
                    output.apply(Measure.FLUX),
                    new LinearBody.Readout(index, LinearBody.Role.INFLOW),
                    (parameters, states) -> IntStream.range(0, points.size())
                            .mapToDouble(p -> flux.at(p, parameters)
                                    + transfer.at(p, parameters)
                                            * (ambient.at(p, parameters)
                                                    - samples.values().rowTimes(p, states[loading])))
                            .toArray());
            return face.transfer().isStated() ? List.of(state, inflow) : List.of(state);
        }
    }
}
