package org.retroflux.forward.conduction.layered;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.core.result.Measure;
import org.retroflux.core.result.Simulation;
import org.retroflux.core.run.Retroflux;
import org.retroflux.testing.Cases;
import org.retroflux.testing.Samples;

/** Runs cases as a user does, or on a mesh and time steps of the test's choosing. */
final class Runs {
    static final String UNIT_MATERIAL = "<material name='unit' conductivity='1' density='1' specificHeat='1'/>";
    static final String STEADY = "<study steady='true'/>";

    private Runs() {}

    static Simulation simulate(String elements) {
        return Retroflux.simulate(Cases.of(elements), 0, 0, Progress.NONE);
    }

    static double[] sensor(Simulation run, int sensor) {
        return run.columns().get(sensor).values();
    }

    static double[] output(Simulation run, String subject, Measure measure) {
        return run.history(subject, measure).orElseThrow().values().estimate();
    }

    /** The solution with each cell and each step of the default model cut into so many. */
    static LayeredSolution divided(String elements, int cells, int steps) {
        LayeredModel model = (LayeredModel) Cases.model(elements);
        return LayeredModel.of(
                        new Mesh(model.mesh().body(), cells), model.grid().divided(k -> steps), List.of())
                .solve(new double[0], Progress.NONE);
    }

    /** Halving the cells, or the steps, must cut what the readings change by to a quarter. */
    static void assertSecondOrder(String elements) {
        assertEquals(
                2,
                order(
                        divided(elements, 2, 4).readings(),
                        divided(elements, 4, 4).readings(),
                        divided(elements, 8, 4).readings()),
                0.1,
                "order in space");
        assertEquals(
                2,
                order(
                        divided(elements, 1, 4).readings(),
                        divided(elements, 1, 8).readings(),
                        divided(elements, 1, 16).readings()),
                0.15,
                "order in time");
    }

    static double order(double[] coarse, double[] middle, double[] fine) {
        return Math.log(Samples.distance(coarse, middle) / Samples.distance(middle, fine)) / Math.log(2);
    }
}
