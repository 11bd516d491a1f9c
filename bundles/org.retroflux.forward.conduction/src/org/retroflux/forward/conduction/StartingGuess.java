package org.retroflux.forward.conduction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.model.InitialState;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;

/** Where the search for the unknowns starts: at the case's guess, or else at a value that leaves the body at rest. */
public final class StartingGuess {
    /** In °C, for a body of which nothing tells how warm it is. */
    public static final double ROOM_TEMPERATURE = 20;

    /** That of still air, in W/(m²·K). A guess of 0 would leave a steady state undefined. */
    private static final double MILD_HTC = 10;

    private StartingGuess() {}

    /** The parameters of all blocks, for a body that rests at the reference temperature, in °C. */
    public static double[] of(List<ParameterBlock> blocks, double reference) {
        return blocks.stream()
                .flatMapToDouble(block -> {
                    double value = value(block.unknown(), reference);
                    return DoubleStream.generate(() -> value).limit(block.size());
                })
                .toArray();
    }

    /** The mean of the first reading of each thermometer that counts, in °C; empty if none has one. */
    public static OptionalDouble temperatureRead(Readings readings) {
        double[] values = readings.toFit();
        return IntStream.range(0, readings.sensors().size())
                .filter(s -> readings.sensors().get(s).getMeasures() == Observable.STATE)
                .boxed()
                .flatMapToDouble(s -> Arrays.stream(readings.ofSensor(s, values))
                        .filter(Double::isFinite)
                        .limit(1))
                .average();
    }

    /** Where the search for an unknown initial temperature starts, in °C; empty if it is known. */
    public static Optional<Double> initialTemperature(Problem problem) {
        return problem.unknowns().stream()
                .filter(unknown -> unknown.element() instanceof InitialState)
                .findFirst()
                .map(unknown ->
                        value(unknown, temperatureRead(problem.readings()).orElse(ROOM_TEMPERATURE)));
    }

    private static double value(UnknownQuantity unknown, double reference) {
        return unknown.clamp(Double.isNaN(unknown.guess()) ? resting(unknown, reference) : unknown.guess());
    }

    private static double resting(UnknownQuantity unknown, double reference) {
        if (unknown.attribute() == Literals.BOUNDARY__HTC) {
            return MILD_HTC;
        }
        boolean isTemperature = unknown.attribute() == Literals.BOUNDARY__TEMPERATURE
                || unknown.attribute() == Literals.BOUNDARY__FLUID_TEMPERATURE
                || unknown.attribute() == Literals.INITIAL_STATE__TEMPERATURE;
        return isTemperature ? reference : 0;
    }
}
