package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.retroflux.core.Progress;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Profile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Formula;
import org.retroflux.model.quantity.Law;

/** A narrow spot crosses the mould plate. Its 22 solutions take minutes, so it runs only when asked for. */
class PlacementBenchmark extends CommandFixture {
    private static final String SPOT = "2e6*min(t, 1)*exp(-((x - 0.025 - 0.008*t)^2 + (y - 0.03 - 0.003*t)^2)/0.015^2)";
    private static final int SENSORS = 6;
    private static final int RANDOM_LAYOUTS = 20;

    private record Place(double x, double y) {}

    private static CaseFile with(CaseFile plate, List<Place> places) {
        CaseFile file = plate.copy();
        file.root().getSensors().clear();
        for (Place place : places) {
            Sensor sensor = RfxFactory.eINSTANCE.createSensor();
            sensor.setName(place.x() + " " + place.y());
            sensor.setX(place.x());
            sensor.setY(place.y());
            sensor.setZ(0.008);
            file.root().getSensors().add(sensor);
        }
        return file;
    }

    /** The RMS error over the nodes of the face and all times, in W/m². */
    private static double error(CaseFile measured) {
        Profile flux =
                (Profile) Retroflux.solve(measured, Progress.NONE).datasets().getFirst();
        Law truth = new Formula(SPOT);
        int width = flux.points().size();
        return Math.sqrt(IntStream.range(0, flux.values().size())
                .mapToDouble(i -> flux.values().estimate()[i]
                        - truth.at(
                                flux.times()[i / width],
                                0,
                                flux.points().get(i % width, 0),
                                flux.points().get(i % width, 1),
                                0))
                .map(miss -> miss * miss)
                .average()
                .orElseThrow());
    }

    @Test
    void theProposedPlacesBeatTheGridAndRandomLayouts() throws IOException {
        run("new mould-plate ./plate").says();
        write(
                "plate/case.rfx",
                read("plate/case.rfx")
                        .replaceAll("<report [^>]*>", "")
                        .replace("plate.msh\"", "plate.msh\" order=\"linear\" refinements=\"0\"")
                        .replace("</case>", """
                <study endTime="8" timeStep="1"/>
                <design noise="0.2" sensors="%s">
                  <guess of="hot.flux" value="%s"/><site x="0.01 to 0.11 by 0.01" y="0.01 to 0.11 by 0.01" z="0.008"/>
                </design></case>""".formatted(SENSORS, SPOT)));
        run("design ./plate/case.rfx --out ./out").says("finest detail");
        List<List<Place>> layouts = new ArrayList<>();
        layouts.add(CaseFile.open(folder.resolve("out/proposed.rfx")).root().getSensors().stream()
                .map(sensor -> new Place(sensor.getX(), sensor.getY()))
                .toList());
        layouts.add(IntStream.range(0, SENSORS)
                .mapToObj(i -> new Place(0.02 + i % 3 * 0.04, 0.03 + i / 3 * 0.06))
                .toList());
        Random random = new Random(1);
        Stream.generate(() -> random.ints(0, 121)
                        .distinct()
                        .limit(SENSORS)
                        .mapToObj(i -> new Place((1 + i % 11) / 100.0, (1 + i / 11) / 100.0))
                        .toList())
                .limit(RANDOM_LAYOUTS)
                .forEach(layouts::add);

        CaseFile plate = CaseFile.open(folder.resolve("plate/case.rfx"));
        CaseFile everywhere = with(
                        plate, layouts.stream().flatMap(List::stream).distinct().toList())
                .with("hot.flux", SPOT)
                .with("mesh.refinements", "1");
        ResultFolder.write(
                Retroflux.simulate(everywhere, 0.2, 1, Progress.NONE), folder.resolve("twin"), Progress.NONE);
        double[] errors = layouts.stream()
                .map(places -> with(plate, places).withRecords(List.of(folder.resolve("twin/measurements.csv"))))
                .toList()
                .parallelStream()
                .mapToDouble(PlacementBenchmark::error)
                .toArray();
        System.out.println(
                "RMS errors of the proposed, the regular and the random layouts: " + Arrays.toString(errors));
        assertTrue(errors[0] < errors[1], Arrays.toString(errors));
        assertTrue(
                Arrays.stream(errors).skip(2).filter(other -> errors[0] < other).count() >= 0.95 * RANDOM_LAYOUTS,
                Arrays.toString(errors));
    }
}
