package org.retroflux.forward.conduction.meshed;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.retroflux.fem.Assembly;
import org.retroflux.fem.Cells;
import org.retroflux.fem.Mesh;
import org.retroflux.forward.conduction.Solid;
import org.retroflux.model.Material;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.numerics.dense.Cores;
import org.retroflux.numerics.sparse.SparseMatrix;

/**
 * One of the products M H(T) and K U(T) of the balance, for one material and perhaps one direction.
 *
 * @param matrix symmetric
 * @param nodes those of the material
 * @param stores whether it is the enthalpy, and not the potential
 */
record Term(SparseMatrix matrix, int[] nodes, Solid solid, boolean stores) {
    /** The terms of all materials of a mesh. */
    static List<Term> allOf(Part part, Mesh mesh) {
        Map<String, Material> materials = part.caseMesh().materials();
        List<Supplier<Term>> recipes = new ArrayList<>();
        for (Material material : new LinkedHashSet<>(materials.values())) {
            List<Cells> cells = mesh.regions().stream()
                    .filter(region -> materials.get(region.name()) == material)
                    .toList();
            int[] nodes = Cells.nodes(cells);
            Assembly assembly = new Assembly(mesh, cells);
            List<EAttribute> byAxis = Stream.of(
                            Literals.MATERIAL__CONDUCTIVITY,
                            Literals.MATERIAL__CONDUCTIVITY_Y,
                            Literals.MATERIAL__CONDUCTIVITY_Z)
                    .limit(mesh.dimension())
                    .map(own -> material.eIsSet(own) ? own : Literals.MATERIAL__CONDUCTIVITY)
                    .toList();
            for (EAttribute conductivity : new LinkedHashSet<>(byAxis)) {
                Solid solid = new Solid(part.problem(), material, conductivity, part.reference());
                int[] axes = IntStream.range(0, byAxis.size())
                        .filter(axis -> byAxis.get(axis) == conductivity)
                        .toArray();
                recipes.add(() -> new Term(assembly.stiffness(axes), nodes, solid, false));
                if (axes[0] == 0 && !part.problem().isSteady()) {
                    recipes.add(() -> new Term(assembly.mass(), nodes, solid, true));
                }
            }
        }
        Term[] terms = new Term[recipes.size()];
        Cores.share(terms.length, t -> terms[t] = recipes.get(t).get());
        return List.of(terms);
    }

    /** Writes H or U at the nodes, and their derivatives ρc or k. */
    void evaluate(double[] state, double[] integral, double[] property) {
        Solid.Point point = solid.at(state[nodes[0]]);
        if (solid.isConstant()) {
            double slope = stores ? point.capacity() : point.conductivity();
            double base = stores ? point.enthalpy() : point.potential();
            extend(state, base, slope, integral, property);
            return;
        }
        for (int node : nodes) {
            point.moveTo(state[node]);
            integral[node] = stores ? point.enthalpy() : point.potential();
            property[node] = stores ? point.capacity() : point.conductivity();
        }
    }

    private void extend(double[] state, double base, double slope, double[] integral, double[] property) {
        double first = state[nodes[0]];
        for (int node : nodes) {
            integral[node] = base + slope * (state[node] - first);
            property[node] = slope;
        }
    }

    /** The least of the values at its nodes. */
    double lowest(double[] values) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int node : nodes) {
            lowest = values[node] < lowest ? values[node] : lowest;
        }
        return lowest;
    }

    /** The greatest of them. */
    double highest(double[] values) {
        double highest = Double.NEGATIVE_INFINITY;
        for (int node : nodes) {
            highest = values[node] > highest ? values[node] : highest;
        }
        return highest;
    }
}
