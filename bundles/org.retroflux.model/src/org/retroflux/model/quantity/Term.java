package org.retroflux.model.quantity;

/** A node of a compiled formula, with its exact derivative by temperature, which the solvers' tangents need. */
sealed interface Term {
    double at(double time, double temperature, double position);

    double slope(double time, double temperature, double position);

    /** A number. */
    record Literal(double value) implements Term {
        @Override
        public double at(double time, double temperature, double position) {
            return value;
        }

        @Override
        public double slope(double time, double temperature, double position) {
            return 0;
        }
    }

    /** One of t, T and x. */
    record Input(Variable variable) implements Term {
        @Override
        public double at(double time, double temperature, double position) {
            return variable.pick(time, temperature, position);
        }

        @Override
        public double slope(double time, double temperature, double position) {
            return variable.pick(0, 1, 0);
        }
    }

    /** An operator or function of one or two arguments; with one, {@code right} is ignored. */
    record Call(Operation operation, Term left, Term right) implements Term {
        @Override
        public double at(double time, double temperature, double position) {
            return operation.apply(left.at(time, temperature, position), right.at(time, temperature, position));
        }

        @Override
        public double slope(double time, double temperature, double position) {
            double da = left.slope(time, temperature, position);
            double db = right.slope(time, temperature, position);
            if (da == 0 && db == 0) {
                return 0; // keeps sqrt(t) at t = 0 from giving 0·∞
            }
            return operation.slope(left.at(time, temperature, position), right.at(time, temperature, position), da, db);
        }
    }

    /** The function if(condition, then, otherwise). */
    record Choice(Term condition, Term then, Term otherwise) implements Term {
        @Override
        public double at(double time, double temperature, double position) {
            return branch(time, temperature, position).at(time, temperature, position);
        }

        @Override
        public double slope(double time, double temperature, double position) {
            return branch(time, temperature, position).slope(time, temperature, position);
        }

        private Term branch(double time, double temperature, double position) {
            return condition.at(time, temperature, position) != 0 ? then : otherwise;
        }
    }
}
