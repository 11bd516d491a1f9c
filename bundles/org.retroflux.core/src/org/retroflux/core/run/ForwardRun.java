package org.retroflux.core.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.retroflux.core.Fact;
import org.retroflux.core.Progress;
import org.retroflux.core.Warning;
import org.retroflux.core.forward.Output;
import org.retroflux.core.forward.Solution;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.Readings;
import org.retroflux.core.problem.UnknownQuantity;
import org.retroflux.core.result.Band;
import org.retroflux.core.result.Dataset;
import org.retroflux.core.result.Simulation;
import org.retroflux.model.Observable;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;

/** Simulates the record that a case would give. */
final class ForwardRun {
    /** The discretisation error allowed, as a share of the range of the readings: below any logger's resolution. */
    private static final double ACCURACY = 2e-5;

    private ForwardRun() {}

    static Simulation run(Problem problem, double noise, long seed, Progress progress) {
        if (!problem.unknowns().isEmpty()) {
            UnknownQuantity unknown = problem.unknowns().getFirst();
            throw problem.file()
                    .error(
                            unknown.element(),
                            unknown.attribute(),
                            "it is unknown, and a simulation needs every value",
                            "Give it one, in the case or as in --set '" + unknown.name() + "."
                                    + Features.name(unknown.element(), unknown.attribute()) + "=1000*min(t, 10)'.");
        }
        progress.report("Simulating", 0);
        Solution first = Retroflux.model(problem).solve(new double[0], progress);
        DoubleSummaryStatistics range =
                leading(problem.readings(), first.readings()).summaryStatistics();
        progress.report("Refining the mesh and the time steps", 0.2);
        Solution solution = first.refined(tolerance(range), progress);

        double[] times = problem.readings().times();
        List<Dataset> datasets = new ArrayList<>();
        List<Output> outputs = solution.model().outputs();
        for (int i = 0; i < outputs.size(); i++) {
            datasets.add(outputs.get(i).dataset(times, Band.none(solution.output(i))));
        }
        datasets.addAll(solution.model().derived(List.copyOf(datasets)));
        datasets.addAll(solution.fields());
        List<Fact> chosen = new ArrayList<>(solution.model().resolution());
        chosen.add(new Fact(
                "noise",
                noise,
                Features.unit(problem.readings().sensors().getFirst(), Literals.SENSOR__NOISE)
                        .orElseThrow()));
        chosen.add(new Fact("seed", seed, ""));
        List<Warning> warnings = new ArrayList<>(problem.warnings());
        warnings.addAll(solution.warnings());
        progress.report("Done", 1);
        return new Simulation(
                times,
                columns(problem, solution, noise, random(seed)),
                Presentation.of(problem, datasets),
                Presentation.chosen(problem, chosen),
                List.copyOf(warnings),
                Sources.of(problem));
    }

    /** The predictions in whose unit the tolerance is: those of the state, if any sensor reads it. */
    private static DoubleStream leading(Readings readings, double[] predicted) {
        int[] state = IntStream.range(0, readings.sensors().size())
                .filter(s -> readings.sensors().get(s).getMeasures() == Observable.STATE)
                .toArray();
        return state.length == 0
                ? Arrays.stream(predicted)
                : Arrays.stream(state).boxed().flatMapToDouble(s -> Arrays.stream(readings.ofSensor(s, predicted)));
    }

    /** Readings that are all alike, or all 0, have no range to go by. */
    private static double tolerance(DoubleSummaryStatistics readings) {
        double size = Math.max(Math.abs(readings.getMin()), Math.abs(readings.getMax()));
        double range = readings.getMax() - readings.getMin();
        return size == 0 ? 1e-7 : Math.max(ACCURACY * range, 1e-8 * size);
    }

    /** The seed is scrambled, since the first draws of {@link Random} are alike for seeds that are close. */
    private static Random random(long seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    private static List<Simulation.Column> columns(Problem problem, Solution solution, double noise, Random random) {
        Readings readings = problem.readings();
        Map<String, Simulation.Column> columns = new LinkedHashMap<>();
        for (int s = 0; s < readings.sensors().size(); s++) {
            Sensor sensor = readings.sensors().get(s);
            double[] values = readings.ofSensor(s, solution.readings());
            Arrays.setAll(values, k -> values[k] + sensor.getOffset() + noise * random.nextGaussian());
            String name = Elements.column(sensor);
            columns.putIfAbsent(
                    name, new Simulation.Column(name, readings.measure(s).unit(), values));
        }
        for (EObject element : Elements.all(problem.root())) {
            for (EAttribute quantity : Features.quantities(element.eClass())) {
                if (element.eGet(quantity) instanceof Column(String name)) {
                    Law law = problem.law(element, quantity).orElseThrow();
                    double[] values = Arrays.stream(readings.times())
                            .map(t -> law.at(t, 0, 0))
                            .toArray();
                    columns.putIfAbsent(
                            name,
                            new Simulation.Column(
                                    name, Features.unit(element, quantity).orElseThrow(), values));
                }
            }
        }
        return List.copyOf(columns.values());
    }
}
