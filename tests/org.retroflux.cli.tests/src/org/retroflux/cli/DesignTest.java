package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.result.Table;
import org.retroflux.io.results.ResultFolder;
import org.retroflux.model.Sensor;

class DesignTest extends CommandFixture {
    private static final String PLAN =
            "design ./case.rfx --guess front.flux=1e5*exp(-((t-10)/3)^2) --set study.endTime=20 --set study.timeStep=0.1";

    private double figure(String out, String name) {
        Table table = (Table) ResultFolder.read(folder.resolve(out)).datasets().stream()
                .filter(dataset -> dataset.id().equals("forecast"))
                .findFirst()
                .orElseThrow();
        return table.columns().stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .orElseThrow()
                .values()[0];
    }

    @Test
    void aDeeperSensorResolvesLess() {
        run(PLAN + " --noise 0.1 --out ./near").says("shortest pulse");
        run(PLAN + " --noise 0.1 --set TC1.depth=0.006 --out ./deep").says();
        assertTrue(figure("near", "relative error") < 3 && figure("near", "in band") >= 85);
        assertTrue(figure("deep", "RMS error") > figure("near", "RMS error"));
        // A wave of frequency ω fades as exp(−x √(ω/2α)), so the time that is resolved grows faster than the depth.
        assertTrue(figure("deep", "shortest pulse") > 3 * figure("near", "shortest pulse"));
        assertTrue(Double.isNaN(figure("near", "finest detail")));
    }

    @Test
    void putsASensorNearEachUnknownFace() throws IOException {
        write("case.rfx", CASE.replace("<record", """
                <boundary name="back" flux="unknown"/>
                <design noise="0.1" sensors="2"><guess of="back.flux" value="5e4*sin(t/2)"/><site depth="0.001 to 0.009 by 0.001"/></design>
                <record"""));
        run(PLAN + " --out ./out").says("S1", "S2");
        List<Sensor> proposed =
                CaseFile.open(folder.resolve("out/proposed.rfx")).root().getSensors();
        assertArrayEquals(
                new double[] {0.001, 0.009},
                proposed.stream().mapToDouble(Sensor::getDepth).toArray(),
                1e-12);
    }

    @Test
    void saysWhatADesignLacks() {
        run("design ./case.rfx --noise 0.1 --out ./out").refuses("needs a guess", "--guess front.flux=");
        run(PLAN + " --out ./out").refuses("does not state the noise");
        run(PLAN + " --noise 0.1 --sensors 2 --out ./out").refuses("0 places for 2 sensors");
    }
}
