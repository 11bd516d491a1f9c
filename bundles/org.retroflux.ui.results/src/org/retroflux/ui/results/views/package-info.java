/** The views Result and Runs. */
package org.retroflux.ui.results.views;
