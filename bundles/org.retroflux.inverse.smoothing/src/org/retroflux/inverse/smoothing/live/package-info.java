/** Estimates while the readings arrive, a fixed lag behind them. See docs/live.md. */
package org.retroflux.inverse.smoothing.live;
