/** The ways into a case: the welcome page, the examples, and files anywhere on disk. */
package org.retroflux.ui.editor.start;
