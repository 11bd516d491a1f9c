/** The XML page of the case editor. */
package org.retroflux.ui.editor.source;
