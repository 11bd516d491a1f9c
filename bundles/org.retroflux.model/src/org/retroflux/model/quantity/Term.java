package org.retroflux.model.quantity;

/** A node of a compiled formula, with its exact derivative by temperature, which the solvers' tangents need. */
sealed interface Term {
    double at(double time, double temperature, double x, double y, double z);

    double slope(double time, double temperature, double x, double y, double z);

    /** A number. */
    record Literal(double value) implements Term {
        @Override
        public double at(double time, double temperature, double x, double y, double z) {
            return value;
        }

        @Override
        public double slope(double time, double temperature, double x, double y, double z) {
            return 0;
        }
    }

    /** One of t, T, x, y and z. */
    record Input(Variable variable) implements Term {
        @Override
        public double at(double time, double temperature, double x, double y, double z) {
            return variable.pick(time, temperature, x, y, z);
        }

        @Override
        public double slope(double time, double temperature, double x, double y, double z) {
            return variable.pick(0, 1, 0, 0, 0);
        }
    }

    /** An operator or function of one or two arguments; with one, {@code right} is ignored. */
    record Call(Operation operation, Term left, Term right) implements Term {
        @Override
        public double at(double time, double temperature, double x, double y, double z) {
            return operation.apply(left.at(time, temperature, x, y, z), right.at(time, temperature, x, y, z));
        }

        @Override
        public double slope(double time, double temperature, double x, double y, double z) {
            double da = left.slope(time, temperature, x, y, z);
            double db = right.slope(time, temperature, x, y, z);
            if (da == 0 && db == 0) {
                return 0; // keeps sqrt(t) at t = 0 from giving 0·∞
            }
            return operation.slope(left.at(time, temperature, x, y, z), right.at(time, temperature, x, y, z), da, db);
        }
    }

    /** The function if(condition, then, otherwise). */
    record Choice(Term condition, Term then, Term otherwise) implements Term {
        @Override
        public double at(double time, double temperature, double x, double y, double z) {
            return branch(time, temperature, x, y, z).at(time, temperature, x, y, z);
        }

        @Override
        public double slope(double time, double temperature, double x, double y, double z) {
            return branch(time, temperature, x, y, z).slope(time, temperature, x, y, z);
        }

        private Term branch(double time, double temperature, double x, double y, double z) {
            return condition.at(time, temperature, x, y, z) != 0 ? then : otherwise;
        }
    }
}
