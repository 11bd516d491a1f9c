/** The values of a case as text that can be shown and typed, with units. Fields, tables and properties share them. */
package org.retroflux.ui.editor.entry;
