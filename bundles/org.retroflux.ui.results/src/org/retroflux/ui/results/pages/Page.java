package org.retroflux.ui.results.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.retroflux.core.result.Dataset;
import org.retroflux.io.scene.Scene;
import org.retroflux.ui.plot.ColourScale;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotPoint;
import org.retroflux.ui.results.history.OpenRun;

/** One choice in the Result view's list. */
public sealed interface Page {
    /** The same for the same page of another run, so that the view can stay on it. */
    String title();

    default Frames frames() {
        return Frames.SINGLE;
    }

    /**
     * A plot for each frame.
     *
     * @param estimate the dataset of the latest run, if the plot shows one whole
     * @param pick the run that picking a point asks for, if any
     */
    record Chart(
            String title,
            Frames frames,
            IntFunction<Plot> plot,
            Optional<Dataset> estimate,
            Function<PlotPoint, Optional<Pick>> pick)
            implements Page {
        Chart(String title, Frames frames, IntFunction<Plot> plot) {
            this(title, frames, plot, Optional.empty(), point -> Optional.empty());
        }

        Chart(String title, Supplier<Plot> plot) {
            this(title, Frames.SINGLE, frame -> plot.get());
        }

        Chart(String title, Supplier<Plot> plot, Optional<Dataset> estimate) {
            this(title, Frames.SINGLE, frame -> plot.get(), estimate, point -> Optional.empty());
        }
    }

    /**
     * A quantity on the body, or what was found in it.
     *
     * @param scale empty if the scene has no values
     * @param dataset what the scene shows
     */
    record Body(
            String title,
            String heading,
            String note,
            Frames frames,
            Scene scene,
            Optional<ColourScale> scale,
            Dataset dataset)
            implements Page {}

    /**
     * Rows of words, with a cell for each heading.
     *
     * @param values the table that the words stand for, if any
     */
    record Listing(String title, List<String> headings, List<List<String>> rows, Optional<Dataset> values)
            implements Page {
        public Listing(String title, List<String> headings, List<List<String>> rows) {
            this(title, headings, rows, Optional.empty());
        }
    }

    /** Text as it stands. */
    record Source(String title, String text) implements Page {}

    /** A wish to solve a run again with another value of one of its method's options. */
    record Pick(OpenRun run, String option, double value) {}
}
