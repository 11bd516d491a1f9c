package org.retroflux.inverse.crack.gap;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.hipparchus.complex.Complex;
import org.retroflux.fem.steady.Segment;
import org.retroflux.model.Wave;

/**
 * The jumps A of a wave and B of its slope across a known line, from the gaps against plane waves. Only those that travel
 * are used, since the others grow with distance and drown the jumps in noise; so half a wavelength is the resolution.
 */
final class JumpSpectrum {
    private final Segment line;
    private final Wave wave;
    private final List<Component> components = new ArrayList<>();

    /** Â and B̂ at the wavenumber ξ along the line, with β = √(k² − ξ²) across it. */
    record Component(double along, double across, double weight, Complex jump, Complex slopeJump) {}

    /** The wave and its slope along the normal, on one face. */
    record Face(Complex value, Complex slope) {}

    /** Places are counted from the centre of the line. */
    JumpSpectrum(Gap.Cauchy data, Segment line, Wave wave) {
        this.line = line;
        this.wave = wave;
        // ξ = k sin t takes the pole at β = 0 out of the integrals.
        int count = 16 + (int) (wave.getWavenumber() * data.rim().diagonal().length());
        GaussIntegrator rule = new GaussIntegratorFactory().legendre(count, -Math.PI / 2, Math.PI / 2);
        for (int i = 0; i < count; i++) {
            components.add(component(data, wave.getWavenumber() * Math.sin(rule.getPoint(i)), rule.getWeight(i)));
        }
    }

    Component component(Gap.Cauchy data, double along, double weight) {
        double across = Math.sqrt(Math.pow(wave.getWavenumber(), 2) - along * along);
        Complex up = gap(data, along, across);
        Complex down = gap(data, along, -across);
        return new Component(
                along,
                across,
                weight,
                up.subtract(down).multiplyMinusI().divide(2 * across),
                up.add(down).divide(-2));
    }

    private Complex gap(Gap.Cauchy data, double along, double across) {
        double kx = along * line.normalY() + across * line.normalX();
        double ky = across * line.normalY() - along * line.normalX();
        return data.against(node -> {
            Complex value = unit(kx * (node.x() - line.x(0)) + ky * (node.y() - line.y(0)));
            return new Gap.Test(value, value.multiplyPlusI().multiply(kx * node.normalX() + ky * node.normalY()));
        });
    }

    private static Complex unit(double phase) {
        return new Complex(Math.cos(phase), Math.sin(phase));
    }

    /** The inverse transform at a distance from the centre of the line, in m. */
    private Complex inverse(double distance, Function<Component, Complex> transform) {
        return components.stream()
                .map(each -> transform
                        .apply(each)
                        .multiply(unit(-each.along * distance))
                        .multiply(each.weight * each.across / (2 * Math.PI)))
                .reduce(Complex.ZERO, Complex::add);
    }

    /** |A|² + |B/k|² there. */
    double indicator(double distance) {
        return Math.pow(inverse(distance, Component::jump).norm(), 2)
                + Math.pow(inverse(distance, Component::slopeJump).norm() / wave.getWavenumber(), 2);
    }

    /** The left face for a side of 1, and the right one for −1. */
    Face face(double distance, int side) {
        double place = 2 * distance / line.length();
        double kx = wave.getWavenumber() * Math.cos(Math.toRadians(wave.getDirection()));
        double ky = wave.getWavenumber() * Math.sin(Math.toRadians(wave.getDirection()));
        Complex lit = unit(kx * line.x(place) + ky * line.y(place));
        Complex value = inverse(
                distance,
                each -> each.jump
                        .multiply(side)
                        .subtract(each.slopeJump.multiplyPlusI().divide(each.across)));
        Complex slope = inverse(
                distance,
                each -> each.slopeJump
                        .multiply(side)
                        .add(each.jump.multiplyPlusI().multiply(each.across)));
        return new Face(
                lit.add(value.divide(2)),
                lit.multiplyPlusI()
                        .multiply(kx * line.normalX() + ky * line.normalY())
                        .add(slope.divide(2)));
    }

    double wavenumber() {
        return wave.getWavenumber();
    }
}
