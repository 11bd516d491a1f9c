package org.retroflux.inverse.smoothing.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.retroflux.core.forward.ForwardModel;
import org.retroflux.core.forward.ParameterBlock;
import org.retroflux.core.result.Points;

/**
 * One unknown, in the variable that its prior is Gaussian in: the logarithm of a quantity that can only be positive, and
 * otherwise the quantity itself.
 *
 * @param column where its nodes begin among those of all unknowns
 * @param origin the value at which that variable is 0, and the prior is centred
 */
record Sought(ParameterBlock block, int column, double origin) {
    static List<Sought> allOf(ForwardModel model) {
        double[] guess = model.startingGuess();
        List<Sought> all = new ArrayList<>();
        for (ParameterBlock block : model.blocks()) {
            all.add(new Sought(block, all.stream().mapToInt(Sought::width).sum(), guess[block.offset()]));
        }
        return all;
    }

    int width() {
        return block.width();
    }

    boolean isLogarithmic() {
        return block.unknown().min() == 0 && origin > 0;
    }

    double value(double variable) {
        return block.unknown().clamp(isLogarithmic() ? origin * Math.exp(variable) : origin + variable);
    }

    double variable(double value) {
        return isLogarithmic() ? Math.log(value / origin) : value - origin;
    }

    /** The derivative of the value by the variable. */
    double slope(double value) {
        return isLogarithmic() ? value : 1;
    }

    /** The index of the parameter for a node at the k-th time. */
    int parameter(int k, int node) {
        return block.offset() + k * width() + node;
    }

    /** The distance from each node to the nearest other, in m; 0 for an unknown without nodes. */
    double[] gaps() {
        Points nodes = block.nodes();
        return IntStream.range(0, width())
                .mapToDouble(node -> IntStream.range(0, nodes.size())
                        .filter(other -> other != node)
                        .mapToDouble(other -> nodes.distance(node, other))
                        .min()
                        .orElse(0))
                .toArray();
    }

    /** The greatest distance between two nodes in m, to within a factor of two; 1 for an unknown without nodes. */
    double extent() {
        Points nodes = block.nodes();
        return IntStream.range(1, nodes.size())
                .mapToDouble(node -> nodes.distance(0, node))
                .max()
                .orElse(1);
    }
}
