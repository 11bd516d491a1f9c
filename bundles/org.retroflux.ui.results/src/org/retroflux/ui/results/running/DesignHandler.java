package org.retroflux.ui.results.running;

import java.util.List;
import org.eclipse.swt.widgets.Shell;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.model.RfxPackage;

/** The command Design the Test. */
public final class DesignHandler extends RunHandler {
    @Override
    List<Request> requests(CaseFile file, Shell shell) {
        if (file.root().getDesign() == null) {
            throw file.error(
                    file.root(),
                    RfxPackage.Literals.CASE__DESIGN,
                    "the case plans no test",
                    "Add a Design on the tab Sensors and records, with the noise and a guess for each unknown.");
        }
        return List.of(Request.design(file));
    }
}
