package org.retroflux.inverse.smoothing.film;

import java.util.List;
import org.retroflux.core.Fact;
import org.retroflux.inverse.smoothing.surface.Lags;
import org.retroflux.model.quantity.Numbers;

/**
 * All that is assumed of the unknown and the noise: a Matérn spectrum over the ripples, each a Matérn process in time.
 *
 * @param level the standard deviation of the uniform ripple's amplitude, beyond that of the spectrum
 * @param variation that of a long ripple's amplitude
 * @param length the distance over which the unknown changes, in m
 * @param smoothness Matérn's ν in space
 * @param duration the time over which long ripples change, in s
 * @param haste the power of the wavenumber by which short ripples change faster, as they do in a pattern that moves
 * @param noise of a pixel, in K
 */
record FilmPrior(
        int lags,
        double level,
        double variation,
        double length,
        double smoothness,
        double duration,
        double haste,
        double noise) {
    /** Of the amplitude of a ripple with this wavenumber in rad/m. */
    double variance(double wavenumber) {
        double shortness = Math.pow(wavenumber * length, 2);
        return (wavenumber == 0 ? level * level : 0)
                + variation * variation * Math.pow(1 + shortness / (2 * smoothness), -smoothness - 1);
    }

    /** The process of such a ripple, for frames that are usually {@code step} s apart. */
    Lags inTime(double wavenumber, double step) {
        double own = duration * Math.pow(1 + Math.pow(wavenumber * length, 2), -haste / 2);
        return Lags.lasting(lags, own, step);
    }

    List<Fact> facts() {
        return List.of(
                new Fact("smoothness in space", "Matérn " + Numbers.format(smoothness, 2)),
                new Fact("correlation length", length, "m"),
                new Fact("smoothness in time", Lags.label(lags)),
                new Fact("correlation time", duration, "s"));
    }
}
