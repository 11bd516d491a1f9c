/** The form pages of the case editor. */
package org.retroflux.ui.editor.pages;
