package org.retroflux.ui.results.export;

import org.eclipse.swt.widgets.Control;
import org.retroflux.ui.results.history.OpenRun;
import org.retroflux.ui.results.pages.Page;

/**
 * What the Result view shows.
 *
 * @param run the latest of the selected runs
 * @param control what the page is drawn in
 */
public record Exhibit(OpenRun run, Page page, int frame, Control control) {}
