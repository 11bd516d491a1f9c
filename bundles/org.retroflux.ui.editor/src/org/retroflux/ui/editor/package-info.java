/** The case editor, and its ties to the workbench: the file, the Edit menu, and the Problems, Outline and Properties views. */
package org.retroflux.ui.editor;
