/** Units for typing and display. Cases and results stay in SI, with temperatures in °C. */
package org.retroflux.ui.units;
