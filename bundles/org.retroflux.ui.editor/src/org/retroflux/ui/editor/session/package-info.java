/** A case while it is being edited: its text, model, history and faults. Nothing here draws. */
package org.retroflux.ui.editor.session;
