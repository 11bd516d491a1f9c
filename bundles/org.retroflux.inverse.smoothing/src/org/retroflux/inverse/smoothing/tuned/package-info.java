/** What the routes for histories and for surfaces hand to the live estimate. */
package org.retroflux.inverse.smoothing.tuned;
