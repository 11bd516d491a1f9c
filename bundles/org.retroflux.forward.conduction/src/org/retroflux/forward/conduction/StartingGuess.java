package org.retroflux.forward.conduction;

import java.util.List;
import java.util.stream.DoubleStream;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.model.RfxPackage.Literals;

/** Where the search for the unknowns starts: at the case's guess, or else at a value that leaves the body at rest. */
public final class StartingGuess {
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

    private static double value(UnknownQuantity unknown, double reference) {
        return unknown.clamp(Double.isNaN(unknown.guess()) ? resting(unknown, reference) : unknown.guess());
    }

    private static double resting(UnknownQuantity unknown, double reference) {
        if (unknown.attribute() == Literals.BOUNDARY__HTC) {
            return MILD_HTC;
        }
        boolean isTemperature = unknown.attribute() == Literals.BOUNDARY__TEMPERATURE
                || unknown.attribute() == Literals.BOUNDARY__FLUID_TEMPERATURE;
        return isTemperature ? reference : 0;
    }
}
