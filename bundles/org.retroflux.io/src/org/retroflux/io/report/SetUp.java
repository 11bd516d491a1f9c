package org.retroflux.io.report;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.core.Fact;
import org.retroflux.core.result.Provenance;
import org.retroflux.model.Adjustment;
import org.retroflux.model.Case;
import org.retroflux.model.LoadCase;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.Sensor;
import org.retroflux.model.Unknown;
import org.retroflux.model.file.CaseResource;
import org.retroflux.model.file.Values;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Formula;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Table;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;

/** The case that a result was made from, in words. It follows the Ecore model, so a new attribute needs no code here. */
public final class SetUp {
    private static final int MAX_VALUE = 160;
    private static final int MAX_SENSORS = 12;

    private SetUp() {}

    /** The case of a result; an empty one if its text cannot be read. */
    public static Case of(Provenance provenance) {
        try {
            return CaseResource.read(
                    new ByteArrayInputStream(provenance.caseText().getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            return RfxFactory.eINSTANCE.createCase();
        }
    }

    /** The case's title, or a stand-in. */
    public static String title(Case root) {
        return root.getTitle() == null || root.getTitle().isBlank() ? "Untitled case" : root.getTitle();
    }

    /** A line for each element that states anything. */
    public static List<Fact> describe(Case root) {
        List<Fact> facts = new ArrayList<>();
        boolean manySensors = root.getSensors().size() > MAX_SENSORS;
        for (EObject element : Elements.all(root)) {
            if (manySensors && element instanceof Sensor) {
                continue;
            }
            String values = Values.features(element.eClass()).stream()
                    .filter(feature ->
                            element.eIsSet(feature) && !feature.getName().equals("name"))
                    .map(feature -> describe(element, feature))
                    .collect(Collectors.joining("; "));
            if (element != root && !(element instanceof RecordFile) && !values.isEmpty()) {
                String owner = element instanceof Unknown || element instanceof Adjustment
                        ? " of " + Elements.label(element.eContainer())
                        : element.eContainer() instanceof LoadCase load ? ", " + load.getName() : "";
                facts.add(new Fact(Elements.label(element) + owner, values));
            }
        }
        if (manySensors) {
            facts.add(new Fact("sensors", root.getSensors().size() + "; the case lists their places"));
        }
        return facts;
    }

    private static String describe(EObject element, EStructuralFeature feature) {
        String name = Features.name(element, feature)
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .toLowerCase(Locale.ROOT);
        String unit = Features.unit(element, feature)
                .filter(text -> !text.equals("1"))
                .map(text -> " " + text)
                .orElse("");
        return switch (element.eGet(feature)) {
            case Boolean set -> name;
            case Quantity.Sought sought -> name + " unknown";
            case Column column -> name + " from the column \"" + column.name() + "\"";
            case Table table -> {
                DoubleSummaryStatistics range = Arrays.stream(table.values()).summaryStatistics();
                yield name + " " + Numbers.format(range.getMin()) + " to " + Numbers.format(range.getMax()) + unit
                        + " (a table of " + table.variable().noun() + ")";
            }
            case Formula formula -> name + " (" + shortened(formula.text()) + ")" + unit;
            case Object value -> name + " " + shortened(Values.text(value)) + unit;
        };
    }

    private static String shortened(String text) {
        return text.length() <= MAX_VALUE ? text : text.substring(0, MAX_VALUE) + "…";
    }
}
