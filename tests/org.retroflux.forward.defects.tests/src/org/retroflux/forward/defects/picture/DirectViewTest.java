package org.retroflux.forward.defects.picture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.retroflux.core.InputException;
import org.retroflux.core.Progress;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.PhysicsKind;
import org.retroflux.testing.Cases;
import org.retroflux.testing.ForwardModelContract;

class DirectViewTest extends ForwardModelContract {

    private static ForwardModel model(String temperature, String grid) {
        CaseFile file = Cases.of("<picture temperature=\"" + temperature + "\"/><scan name=\"camera\" " + grid + "/>");
        file.root().setPhysics(PhysicsKind.IMAGE);
        return Retroflux.model(Retroflux.readForSimulation(file));
    }

    @Override
    protected List<Specimen> specimens() {
        return List.of(
                new Specimen("four pixels", model("unknown", "x=\"0 1\" y=\"0 2\""), new double[] {20, 21, 25, 19}));
    }

    @Test
    void readsAStatedPictureRowByRow() {
        assertArrayEquals(
                new double[] {0, 1, 20, 21},
                model("x + 10*y", "x=\"0 1\" y=\"0 2\"")
                        .solve(new double[0], Progress.NONE)
                        .readings());
    }

    @Test
    void refusesASingleRow() {
        String message = assertThrows(InputException.class, () -> model("unknown", "x=\"0 1\""))
                .getMessage();
        assertTrue(message.contains("several values of x and of y"), message);
    }
}
