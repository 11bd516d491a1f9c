package org.retroflux.forward.conduction.plate;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.Separable;
import org.retroflux.core.result.Points;
import org.retroflux.forward.conduction.FaceCondition;
import org.retroflux.forward.conduction.FaceOutput;
import org.retroflux.io.mesh.CasePoints;

/** What the unknown's face reports, at the report points or else opposite each pixel. */
final class PlateOutputs {
    private static final double STEP = 1e-4;

    private final FilmedPlate plate;
    private final Points reported;
    private final Points points;

    /** The unknown flux in W/m² and the rise in K, by point and time. */
    record FaceState(double[][] flux, double[][] rise) {}

    /** An output at one point. */
    private interface Rule {
        double at(int k, double flux, double rise);
    }

    PlateOutputs(FilmedPlate plate, Points nodes) {
        this.plate = plate;
        reported = CasePoints.reported(plate.boundary(), 3);
        points = reported.size() > 0 ? reported : nodes;
    }

    List<Output> all() {
        return FaceOutput.of(FaceCondition.of(plate.problem(), plate.boundary()), false).stream()
                .map(FaceOutput::output)
                .map(plain -> new Output(plain.subject(), plain.measure(), plain.block(), points))
                .toList();
    }

    /** From the amplitudes of both. */
    FaceState stateOf(double[][] flux, double[][] rise) {
        return new FaceState(
                plate.picture().sum(flux, reported, 1), plate.picture().sum(rise, reported, 1));
    }

    double[] values(int output, FaceState state) {
        return everywhere(output, (rule, point) -> k -> rule.at(k, state.flux()[point][k], state.rise()[point][k]));
    }

    List<double[]> deviations(FaceState state, Separable.Spread spread) {
        double[][] ofFlux = plate.picture().sum(spread.unknown(), reported, 2);
        double[][] ofRise = plate.picture().sum(spread.state(), reported, 2);
        double[][] mixed = plate.picture().sum(spread.mixed(), reported, 2);
        BiFunction<Rule, Integer, IntToDoubleFunction> deviation = (rule, point) -> k -> {
            double flux = state.flux()[point][k];
            double rise = state.rise()[point][k];
            double here = rule.at(k, flux, rise);
            double byFlux = rule.at(k, flux + 1, rise) - here;
            double byRise = (rule.at(k, flux, rise + STEP) - here) / STEP;
            return Math.sqrt(Math.max(
                    byFlux * byFlux * ofFlux[point][k]
                            + 2 * byFlux * byRise * mixed[point][k]
                            + byRise * byRise * ofRise[point][k],
                    0));
        };
        return IntStream.range(0, all().size())
                .mapToObj(output -> everywhere(output, deviation))
                .toList();
    }

    /** Lays out a history for each point as a profile. */
    private double[] everywhere(int output, BiFunction<Rule, Integer, IntToDoubleFunction> history) {
        FaceCondition whole = FaceCondition.of(plate.problem(), plate.boundary());
        double[] times = plate.times();
        return Tracks.flat(Tracks.transposed(Tracks.each(points.size(), point -> {
            FaceCondition face = whole.through(points.get(point, 1), points.get(point, 2));
            FaceOutput.Rule own = FaceOutput.of(face, false).get(output).rule();
            double x = points.get(point, 0);
            Rule rule = (k, flux, rise) -> {
                double[] unknowns = {flux};
                double surface = plate.initial() + rise;
                return own.at(times[k], surface, x, unknowns, face.inflow(times[k], surface, x, unknowns));
            };
            return IntStream.range(0, times.length)
                    .mapToDouble(history.apply(rule, point))
                    .toArray();
        })));
    }
}
