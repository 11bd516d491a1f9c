package org.retroflux.ui.plot;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.retroflux.ui.testing.Ui;
import org.retroflux.ui.units.Unit;

class PlotCanvasTest {
    private static final double NONE = Double.NaN;

    /** SWTChart throws at an empty or endless range, and a plot follows a table as it is being typed. */
    @Test
    void anyValuesGiveAxesThatCanBeDrawn() {
        double[][] awkward = {
            {},
            {0},
            {5, 5},
            {NONE, NONE},
            {-1, 0},
            {1, Double.POSITIVE_INFINITY},
            {1e-300, 2e-300},
            {-1e308, 1e308},
            {1e-200, 1e200},
            {1e9, 1e9 + 1e-6},
            {2, 30}
        };
        Ui.run(() -> {
            Shell shell = new Shell(Display.getCurrent());
            shell.setLayout(new FillLayout());
            PlotCanvas canvas = new PlotCanvas(shell);
            shell.setSize(300, 200);
            shell.open();
            try {
                for (double[] values : awkward) {
                    for (boolean logarithmic : new boolean[] {false, true}) {
                        PlotAxis axis = new PlotAxis("Value", Unit.of("K"), logarithmic);
                        canvas.show(new Plot(
                                "", "", axis, axis, List.of(new Trace("", values, values, Trace.Style.MARKED, 0))));
                        canvas.area().update();
                        assertTrue(canvas.across().length() > 0 && canvas.up().length() > 0, Arrays.toString(values));
                    }
                }
            } finally {
                shell.dispose();
            }
        });
    }
}
