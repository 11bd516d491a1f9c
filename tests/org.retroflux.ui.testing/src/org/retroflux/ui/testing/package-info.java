/** Drives the real workbench from a test's own thread. Start at {@link org.retroflux.ui.testing.Pane}. */
package org.retroflux.ui.testing;
