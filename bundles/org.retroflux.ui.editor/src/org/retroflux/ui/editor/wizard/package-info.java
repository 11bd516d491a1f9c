/** The New Case wizard. It edits a case with the editor's own fields, and saves it at the end. */
package org.retroflux.ui.editor.wizard;
