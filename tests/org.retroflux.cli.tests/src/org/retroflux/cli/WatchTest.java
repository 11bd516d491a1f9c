package org.retroflux.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchTest extends CommandFixture {
    @Test
    void writesTheTablesOfAResultFolder() throws IOException {
        run("watch ./case.rfx --data ./run.csv --idle 0 --lag 1 --out ./live").says();
        List<String> rows = read("live/front-flux.csv").lines().toList();
        assertEquals("time,estimate,lower,upper", rows.getFirst());
        assertEquals(12, rows.size());
        assertEquals(10_000, Double.parseDouble(rows.get(6).split(",")[1]), 1000);
        assertEquals(
                rows,
                run("watch ./case.rfx --idle 0 --lag 1 --out -")
                        .says()
                        .out()
                        .lines()
                        .toList());
    }

    @Test
    void declinesWhatItCannotFollow() throws IOException {
        write("nonlinear.rfx", CASE.replace("conductivity=\"16\"", "conductivity=\"16 + T/100\""));
        run("watch ./nonlinear.rfx --idle 0").refuses("cannot be followed live", "not linear");
        write("driven.rfx", CASE.replace("<sensor", "<boundary name=\"back\" flux=\"5*t\"/><sensor"));
        run("watch ./driven.rfx").refuses("cannot be followed live", "back", "changes with time");
        write("other.csv", "time,TC7\n0,20\n1,21\n");
        run("watch ./case.rfx --data ./other.csv --idle 0").refuses("other.csv", "TC1", "TC7");
        run("watch ./case.rfx --lag=-1").refuses("--lag");
    }
}
