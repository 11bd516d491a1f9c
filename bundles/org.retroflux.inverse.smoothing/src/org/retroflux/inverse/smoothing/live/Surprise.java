package org.retroflux.inverse.smoothing.live;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.retroflux.core.Warning;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Numbers;

/** Notices when a sensor's readings keep missing what the filter predicted by more than it allowed for. */
final class Surprise {
    /** The number of readings that the running mean square remembers. */
    private static final double MEMORY = 25;

    /** The mean square should be 1. Chance does not take it to the first of these, and it must fall to the second. */
    private static final double ALARM = 4;

    private static final double CALM = 1.5;

    private final List<Sensor> sensors;
    private final double[] meanSquares;
    private boolean raised;

    Surprise(List<Sensor> sensors) {
        this.sensors = sensors;
        meanSquares = new double[sensors.size()];
        Arrays.fill(meanSquares, 1);
    }

    /** Takes the standardised innovations of a time in s, and warns once as each such stretch begins. */
    Optional<Warning> take(double time, double[] innovations) {
        int worst = 0;
        for (int s = 0; s < innovations.length; s++) {
            double square = Double.isNaN(innovations[s]) ? 1 : innovations[s] * innovations[s];
            meanSquares[s] += (square - meanSquares[s]) / MEMORY;
            worst = meanSquares[s] > meanSquares[worst] ? s : worst;
        }
        boolean before = raised;
        raised = meanSquares[worst] > (raised ? CALM : ALARM);
        if (before || !raised) {
            return Optional.empty();
        }
        return Optional.of(new Warning(
                "prior-outgrown",
                "At " + Numbers.format(time, 7) + " s, sensor \""
                        + sensors.get(worst).getName()
                        + "\" departs from what the prior allows, so the band is too narrow there. Check the sensor; if"
                        + " the unknown does change this fast, tune on a record in which it does."));
    }
}
