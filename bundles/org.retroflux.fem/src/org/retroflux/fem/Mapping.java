package org.retroflux.fem;

import java.util.Arrays;

/** The map from the reference cell into the body, evaluated at one place after another. Not for several threads. */
public final class Mapping {
    /** A node that is off its straight place by less than this share of the cell is so by rounding. */
    private static final double STRAIGHT = 1e-12;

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
            for (int i = 0; i < 3; i++) {
                tangents[2][i] /= length;
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            cross(tangents[(axis + 1) % 3], tangents[(axis + 2) % 3], duals[axis]);
        }
        determinant = dot(tangents[0], duals[0]);
    }

    /** Finds the {@link #position} of such a place, and nothing else. */
    void locate(Cells cells, int cell, Element.Basis at) {
        combine(cells, cell, at.values(), position);
    }

    private void combine(Cells cells, int cell, double[] weights, double[] into) {
        double[] coordinates = mesh.coordinates();
        int[] nodes = cells.nodes();
        double x = 0;
        double y = 0;
        double z = 0;
        for (int local = 0; local < weights.length; local++) {
            int first = 3 * nodes[cell * weights.length + local];
            x += weights[local] * coordinates[first];
            y += weights[local] * coordinates[first + 1];
            z += weights[local] * coordinates[first + 2];
        }
        into[0] = x;
        into[1] = y;
        into[2] = z;
    }

    /**
     * Whether the map of a cell is a straight line throughout, so that its derivatives are the same everywhere. It goes
     * to the first corner, at which the basis was evaluated.
     */
    public boolean isAffine(Cells cells, int cell, Element.Basis atFirstCorner) {
        moveTo(cells, cell, atFirstCorner);
        Shape shape = cells.element().shape();
        double allowed = STRAIGHT * STRAIGHT * dot(tangents[0], tangents[0]);
        for (int local = shape.isSimplex() ? shape.corners() : 1;
                local < cells.element().nodes();
                local++) {
            if (squareOfBend(cells.node(cell, local), shape.place(local)) > allowed) {
                return false;
            }
        }
        return true;
    }

    private double squareOfBend(int node, double[] place) {
        double sum = 0;
        for (int i = 0; i < 3; i++) {
            double off = mesh.coordinates()[3 * node + i] - position[i];
            for (int axis = 0; axis < place.length; axis++) {
                off -= place[axis] * tangents[axis][i];
            }
            sum += off * off;
        }
        return sum;
    }

    /** The derivative of a reference coordinate along x, y or z. */
    double inverse(int axis, int direction) {
        return duals[axis][direction] / determinant;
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
