/** Turns runs into what the Result view shows. It knows the kinds of dataset, never a method, and makes no widgets. */
package org.retroflux.ui.results.pages;
