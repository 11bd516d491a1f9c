package org.retroflux.forward.crack;

import org.retroflux.fem.steady.Panel;
import org.retroflux.fem.steady.Rim;

/**
 * The integrals of Laplace's fundamental solution G and of ∂G/∂n over the rim, for each node, as seen from a point. Inside
 * the body, u = single·∂u/∂n − dipole·u.
 */
record Layers(double[] single, double[] dipole) {
    private static final int MAX_HALVINGS = 20;

    static Layers at(Rim rim, double x, double y) {
        Layers layers = new Layers(
                new double[rim.nodes().size()], new double[rim.nodes().size()]);
        // With this unit of length the logarithm keeps its sign, so no body has a singular matrix.
        View view = new View(layers, x, y, 2 * rim.diagonal().length());
        for (int first = 0; first < rim.nodes().size(); first += Panel.ORDER) {
            Panel.Spot middle = rim.nodes().get(first + Panel.ORDER / 2);
            if (middle.gap(x, y) < 2 * middle.panel().length()) {
                view.addNear(middle.panel(), first, 0, 1, MAX_HALVINGS);
            } else {
                for (int node = first; node < first + Panel.ORDER; node++) {
                    view.add(rim.nodes().get(node), first, rim.weight(node));
                }
            }
        }
        return layers;
    }

    private record View(Layers layers, double x, double y, double unit) {
        void addNear(Panel panel, int first, double from, double to, int halvings) {
            double middle = (from + to) / 2;
            if (halvings > 0 && panel.at(middle).gap(x, y) < 1.5 * (to - from) * panel.length()) {
                addNear(panel, first, from, middle, halvings - 1);
                addNear(panel, first, middle, to, halvings - 1);
                return;
            }
            for (int i = 0; i < Panel.ORDER; i++) {
                Panel.Spot spot = panel.at(from + (to - from) * Panel.node(i));
                add(spot, first, (to - from) * Panel.weight(i) * spot.speed());
            }
        }

        void add(Panel.Spot spot, int first, double weight) {
            double gap = spot.gap(x, y);
            if (gap == 0) {
                return;
            }
            double single = -weight * Math.log(gap / unit) / (2 * Math.PI);
            double dipole = weight
                    * ((x - spot.x()) * spot.normalX() + (y - spot.y()) * spot.normalY())
                    / (2 * Math.PI * gap * gap);
            for (int i = 0; i < Panel.ORDER; i++) {
                layers.single[first + i] += single * spot.basis()[i];
                layers.dipole[first + i] += dipole * spot.basis()[i];
            }
        }
    }
}
