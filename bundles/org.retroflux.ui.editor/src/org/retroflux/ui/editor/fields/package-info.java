/** Input fields, built from the description of an entry and bound to it. */
package org.retroflux.ui.editor.fields;
