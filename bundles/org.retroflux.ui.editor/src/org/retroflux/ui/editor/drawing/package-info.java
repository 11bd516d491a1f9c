/** The live drawing of a case. Its shapes are those of the report; here they are painted, picked and dragged. */
package org.retroflux.ui.editor.drawing;
