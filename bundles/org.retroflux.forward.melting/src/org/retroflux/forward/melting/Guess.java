package org.retroflux.forward.melting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Measure;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.forward.conduction.StartingGuess;
import org.retroflux.model.Observable;

/**
 * Where the search for the unknowns starts. A body at rest would not do: its front stays where it is under any small
 * change, so that nothing shows the way. These loads move it about as far as it was read to go, or else half-way.
 */
final class Guess {
    private Guess() {}

    static double[] of(Body body, List<ParameterBlock> blocks) {
        double start = body.top() + body.firstShare() * body.thickness();
        double travel = travel(body, start);
        double heating = body.sense() * Math.signum(travel);
        double duration = body.times()[body.times().length - 1] - body.times()[0];
        Solid before = new Solid(body.problem(), body.phase(travel < 0), body.meltingPoint());
        Solid.Point initially = before.at(body.initialTemperature(body.top() + body.thickness() / 2));
        double sensible =
                Math.abs(initially.enthalpy() - before.at(body.meltingPoint()).enthalpy());
        double reach = Math.min(
                Math.abs(travel) + Math.sqrt(initially.conductivity() / initially.capacity() * duration),
                body.thickness());
        double flux = heating * (body.latentHeat() * Math.abs(travel) + sensible * reach) / duration;
        double conductance = new Solid(body.problem(), body.phase(travel > 0), body.meltingPoint())
                        .at(body.meltingPoint())
                        .conductivity()
                / Math.abs(travel / 2);

        double[] guess = StartingGuess.of(blocks, body.meltingPoint() + flux / conductance);
        for (ParameterBlock block : blocks) {
            UnknownQuantity unknown = block.unknown();
            if (Double.isNaN(unknown.guess()) && unknown.unit().equals(Measure.FLUX.unit())) {
                Arrays.fill(guess, block.offset(), block.offset() + block.size(), unknown.clamp(flux));
            }
        }
        return guess;
    }

    /** In m, positive towards the far face, and never 0. */
    private static double travel(Body body, double start) {
        Readings readings = body.problem().readings();
        double[] values = readings.toFit();
        return IntStream.range(0, values.length)
                .filter(i -> readings.sensors().get(i / readings.times().length).getMeasures() == Observable.FRONT)
                .mapToDouble(i -> values[i] - start)
                .filter(moved -> Math.abs(moved) > MovingMesh.FILM * body.thickness())
                .reduce((one, other) -> Math.abs(other) > Math.abs(one) ? other : one)
                .orElse((body.firstShare() < 1 ? 0.5 : -0.5) * body.thickness());
    }
}
