package org.retroflux.fem;

import java.util.Arrays;

/** The map from the reference cell into the body, evaluated at one place after another. Not for several threads. */
public final class Mapping {
    private final Mesh mesh;
    private final double[] position = new double[3];
    private final double[][] tangents = new double[3][3];
    private final double[][] duals = new double[3][3];
    private Element.Basis basis;
    private double determinant;

    public Mapping(Mesh mesh) {
        this.mesh = mesh;
    }

    /** Goes to the place in a cell at which the basis was evaluated. */
    public void moveTo(Cells cells, int cell, Element.Basis at) {
        basis = at;
        int dimension = at.slopes().length;
        combine(cells, cell, at.values(), position);
        for (int axis = 0; axis < dimension; axis++) {
            combine(cells, cell, at.slopes()[axis], tangents[axis]);
        }
        // Unit normals complete the tangents of a line or surface, so that one inverse serves every dimension.
        if (dimension == 1) {
            Arrays.fill(tangents[1], 0);
            tangents[1][2] = 1;
        }
        if (dimension < 3) {
            cross(tangents[0], tangents[1], tangents[2]);
            double length = Math.sqrt(dot(tangents[2], tangents[2]));
            Arrays.setAll(tangents[2], i -> tangents[2][i] / length);
        }
        for (int axis = 0; axis < 3; axis++) {
            cross(tangents[(axis + 1) % 3], tangents[(axis + 2) % 3], duals[axis]);
        }
        determinant = dot(tangents[0], duals[0]);
    }

    private void combine(Cells cells, int cell, double[] weights, double[] into) {
        double[] coordinates = mesh.coordinates();
        Arrays.fill(into, 0);
        for (int local = 0; local < weights.length; local++) {
            int first = 3 * cells.nodes()[cell * weights.length + local];
            into[0] += weights[local] * coordinates[first];
            into[1] += weights[local] * coordinates[first + 1];
            into[2] += weights[local] * coordinates[first + 2];
        }
    }

    /** x, y and z, until the next move. */
    public double[] position() {
        return position;
    }

    /** The volume, area or length for a unit of the reference cell; per radian in an axisymmetric body. */
    public double measure() {
        return Math.abs(determinant) * (mesh.axisymmetric() ? position[0] : 1);
    }

    /** The Jacobian determinant in a cell of the body: negative if it is mirrored, and 0 or NaN if it is flat. */
    public double orientation() {
        return mesh.dimension() == 2 ? determinant * tangents[2][2] : determinant;
    }

    /** The derivative of a node's polynomial along x, y or z. */
    public double gradient(int local, int direction) {
        double sum = 0;
        for (int axis = 0; axis < basis.slopes().length; axis++) {
            sum += basis.slopes()[axis][local] * duals[axis][direction];
        }
        return sum / determinant;
    }

    /** The change in a reference coordinate that brings the position nearest to a point, to first order. */
    double stepToward(double[] point, int axis) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            sum += duals[axis][i] * (point[i] - position[i]);
        }
        return sum / determinant;
    }

    private static void cross(double[] a, double[] b, double[] into) {
        into[0] = a[1] * b[2] - a[2] * b[1];
        into[1] = a[2] * b[0] - a[0] * b[2];
        into[2] = a[0] * b[1] - a[1] * b[0];
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
