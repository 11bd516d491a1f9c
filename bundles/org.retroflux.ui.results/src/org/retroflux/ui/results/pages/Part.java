package org.retroflux.ui.results.pages;

import org.retroflux.core.result.Curve;
import org.retroflux.core.result.Dataset;
import org.retroflux.ui.results.history.OpenRun;

/**
 * A dataset and the run that it comes from.
 *
 * @param source the run's label, or that of a difference
 * @param colour stays with the run from page to page
 */
record Part(OpenRun run, String source, Dataset dataset, int colour, boolean difference) {
    /** Parts with equal keys can be overlaid. */
    record Key(String subject, String id, Class<?> kind, String unit) {}

    Key key() {
        return new Key(
                dataset.subject(),
                dataset.id(),
                dataset.getClass(),
                dataset.measure().unit());
    }

    /** For the list of pages. */
    String title() {
        if (dataset instanceof Curve curve) {
            return dataset.subject() + ": "
                    + (curve.id().equals(Curve.BOILING_CURVE)
                            ? "Boiling curve"
                            : curve.measure().label() + " against "
                                    + curve.argument().label());
        }
        return dataset.subject() + ": " + dataset.measure().label();
    }

    /** For the top of a plot. */
    String heading() {
        return difference ? title() + ", " + source : title();
    }
}
