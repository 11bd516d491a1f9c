package org.retroflux.core.forward;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.result.Field;

/** A run of each load case for the same parameters. */
record StackedSolution(StackedModel model, List<Solution> parts) implements Solution {
    @Override
    public double[] parameters() {
        return parts.getFirst().parameters();
    }

    @Override
    public double[] readings() {
        return parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.readings()))
                .toArray();
    }

    @Override
    public double[] output(int index) {
        StackedModel.Origin origin = model.origin(index);
        return parts.get(origin.part()).output(origin.output());
    }

    @Override
    public double[] tangent(double[] change) {
        return parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.tangent(change)))
                .toArray();
    }

    @Override
    public double[] adjoint(double[] weights) {
        double[] sum = new double[model.parameterCount()];
        int first = 0;
        for (Solution part : parts) {
            double[] own = Arrays.copyOfRange(weights, first, first + part.readings().length);
            first += own.length;
            // The sensitivity of a single reading needs one load case only.
            if (Arrays.stream(own).anyMatch(weight -> weight != 0)) {
                double[] gradient = part.adjoint(own);
                Arrays.setAll(sum, i -> sum[i] + gradient[i]);
            }
        }
        return sum;
    }

    @Override
    public Solution refined(double tolerance, Progress progress) {
        List<Solution> refined =
                parts.stream().map(part -> part.refined(tolerance, progress)).toList();
        return refined.equals(parts)
                ? this
                : new StackedSolution(
                        model.with(refined.stream().map(Solution::model).toList()), refined);
    }

    @Override
    public List<Field> fields() {
        List<Field> fields = new ArrayList<>();
        for (int part = 0; part < parts.size(); part++) {
            for (Field field : parts.get(part).fields()) {
                fields.add(new Field(
                        model.subject(part, field.subject()),
                        field.measure(),
                        field.mesh(),
                        field.times(),
                        field.values()));
            }
        }
        return fields;
    }

    @Override
    public List<Warning> warnings() {
        return parts.stream()
                .flatMap(part -> part.warnings().stream())
                .distinct()
                .toList();
    }
}
