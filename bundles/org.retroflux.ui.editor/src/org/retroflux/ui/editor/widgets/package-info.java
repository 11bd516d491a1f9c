/** Small building blocks of the editor's pages and the wizard. */
package org.retroflux.ui.editor.widgets;
