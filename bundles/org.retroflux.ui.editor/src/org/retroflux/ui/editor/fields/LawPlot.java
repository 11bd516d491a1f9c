package org.retroflux.ui.editor.fields;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.retroflux.model.LayeredBody;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Bodies;
import org.retroflux.ui.editor.entry.FeatureEntry;
import org.retroflux.ui.editor.entry.Labels;
import org.retroflux.ui.editor.entry.ShownUnits;
import org.retroflux.ui.editor.entry.StudyEntry;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.widgets.Live;
import org.retroflux.ui.editor.widgets.Parts;
import org.retroflux.ui.plot.Plot;
import org.retroflux.ui.plot.PlotAxis;
import org.retroflux.ui.plot.PlotCanvas;
import org.retroflux.ui.plot.Trace;
import org.retroflux.ui.units.Unit;

/** Plots a table or formula as it is typed. */
final class LawPlot {
    static final int HEIGHT = 170;
    private static final int SAMPLES = 400;

    private LawPlot() {}

    static PlotCanvas create(Composite parent, FeatureEntry entry) {
        PlotCanvas canvas = Parts.plot(parent);
        AtomicReference<Object> plotted = new AtomicReference<>();
        Live.follow(canvas, entry.session(), () -> {
            if (entry.element().eGet(entry.feature()) instanceof Law law
                    && !List.of(law, entry.unit()).equals(plotted.getAndSet(List.of(law, entry.unit())))) {
                canvas.show(plot(law, entry));
            }
        });
        return canvas;
    }

    private static Plot plot(Law law, FeatureEntry entry) {
        Variable variable = Stream.concat(law.variables().stream(), entry.variables().stream())
                .findFirst()
                .orElse(Variable.TIME);
        double[] arguments = law instanceof Table table ? table.arguments() : samples(variable, entry.session());
        double[] values = law instanceof Table table
                ? table.values()
                : Arrays.stream(arguments)
                        .map(argument -> at(law, variable, argument))
                        .toArray();
        return new Plot(
                "",
                "",
                new PlotAxis(Labels.capital(variable.noun()), ShownUnits.usual(variable.unit()), false),
                new PlotAxis(
                        entry.unit().symbol(),
                        new Unit(
                                "",
                                entry.unit().si(),
                                entry.unit().size(),
                                entry.unit().zero()),
                        false),
                List.of(new Trace(
                        entry.label(),
                        arguments,
                        values,
                        law instanceof Table ? Trace.Style.MARKED : Trace.Style.LINE,
                        0)));
    }

    /** The other variables are held at the start, at room temperature and at the origin. */
    private static double at(Law law, Variable variable, double argument) {
        double value = law.at(
                variable == Variable.TIME ? argument : 0,
                variable == Variable.TEMPERATURE ? argument : 20,
                variable == Variable.POSITION || variable == Variable.ONSET ? argument : 0,
                variable == Variable.Y ? argument : 0,
                variable == Variable.Z ? argument : 0);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static double[] samples(Variable variable, CaseSession session) {
        double end =
                switch (variable) {
                    case TEMPERATURE -> 1000;
                    case TIME ->
                        Objects.requireNonNullElseGet(StudyEntry.study(session).getEndTime(), () -> recorded(session));
                    default ->
                        session.root().getGeometry() instanceof LayeredBody body
                                ? Math.max(Bodies.coordinate(body, 0), Bodies.thickness(body))
                                : extent(variable, session).getMax();
                };
        double start = Math.min(extent(variable, session).getMin(), 0);
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> start + (end - start) * i / SAMPLES)
                .toArray();
    }

    /** That of the mesh along a coordinate; 0 to 0.1 where there is none. */
    private static DoubleSummaryStatistics extent(Variable variable, CaseSession session) {
        int axis = List.of(Variable.POSITION, Variable.Y, Variable.Z).indexOf(variable);
        return Arrays.stream(session.findings()
                        .survey()
                        .mesh()
                        .filter(mesh -> axis >= 0)
                        .map(mesh -> mesh.nodes().along(axis))
                        .orElse(new double[] {0, 0.1}))
                .summaryStatistics();
    }

    private static double recorded(CaseSession session) {
        return session.findings().survey().records().values().stream()
                .flatMap(look -> look.channels().stream())
                .filter(channel -> channel.times().length > 0)
                .mapToDouble(channel -> channel.times()[channel.times().length - 1])
                .max()
                .orElse(100);
    }
}
