package org.retroflux.ui.editor.entry;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.model.Adjustment;
import org.retroflux.model.Case;
import org.retroflux.model.Disc;
import org.retroflux.model.Grid;
import org.retroflux.model.Guess;
import org.retroflux.model.Material;
import org.retroflux.model.MethodOption;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.RoundBody;
import org.retroflux.model.Sensor;
import org.retroflux.model.quantity.Column;
import org.retroflux.model.quantity.Law;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Variable;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;
import org.retroflux.model.query.Studies;
import org.retroflux.ui.editor.session.CaseSession;
import org.retroflux.ui.editor.session.Structure;

/** The words for the classes, features and elements of a case. They follow from the Ecore names unless listed here. */
public final class Labels {
    private static final Map<ENamedElement, String> NAMES = Map.ofEntries(
            Map.entry(Literals.UNKNOWN, "Bounds"),
            Map.entry(Literals.UNKNOWN__OF, "Quantity"),
            Map.entry(Literals.UNKNOWN__MIN, "At least"),
            Map.entry(Literals.UNKNOWN__MAX, "At most"),
            Map.entry(Literals.UNKNOWN__GUESS, "Start from"),
            Map.entry(Literals.UNKNOWN__LENGTH, "Correlation length"),
            Map.entry(Literals.UNKNOWN__VARIES, "Varies with"),
            Map.entry(Literals.UNKNOWN__FACTOR, "Known factor"),
            Map.entry(Literals.MATERIAL__YOUNGS_MODULUS, "Young's modulus"),
            Map.entry(Literals.MATERIAL__POISSON_RATIO, "Poisson's ratio"),
            Map.entry(Literals.MATERIAL__LIQUID, "Melts into"),
            Map.entry(Literals.DISCHARGE__AT_MOST, "Greatest number"),
            Map.entry(Literals.FIT__MIN, "At least"),
            Map.entry(Literals.FIT__MAX, "At most"),
            Map.entry(Literals.TOLERANCE__DEVIATION, "Standard deviation"),
            Map.entry(Literals.SENSOR__FACE, "Mean over face"),
            Map.entry(Literals.INTERFACE__HTC, "Coefficient h"),
            Map.entry(Literals.STUDY__ESTIMATE, "Load cases"),
            Map.entry(Literals.BOUNDARY__FLUX, "Heat flux"),
            Map.entry(Literals.BOUNDARY__HTC, "Coefficient h"),
            Map.entry(Literals.BOUNDARY__SURROUNDINGS_TEMPERATURE, "Surroundings"),
            Map.entry(Literals.MATERIAL__REFERENCE, "Source"),
            Map.entry(Literals.MATERIAL__CONDUCTIVITY_Y, "Conductivity along y"),
            Map.entry(Literals.MATERIAL__CONDUCTIVITY_Z, "Conductivity along z"),
            Map.entry(Literals.MESHED_BODY__ORDER, "Elements"),
            Map.entry(Literals.RECORD_FILE, "Record"));

    private static final Map<EStructuralFeature, String> DEFAULTS = Map.of(
            Literals.SOURCE__LAYER,
            "the whole body",
            Literals.SOURCE__REGION,
            "the whole body",
            Literals.MESHED_BODY__REFINEMENTS,
            "auto",
            Literals.SHAPED_BODY__ELEMENT_SIZE,
            "auto",
            Literals.SENSOR__NOISE,
            "auto",
            Literals.SCAN__NOISE,
            "auto",
            Literals.STUDY__START_TIME,
            "first reading",
            Literals.STUDY__END_TIME,
            "last reading",
            Literals.STUDY__TIME_STEP,
            "as in the record",
            Literals.STUDY__SNAPSHOTS,
            "21");

    /** What turns the help for heat into that for a current, in this order. */
    private static final List<Map.Entry<String, String>> ELECTRIC = List.of(
            Map.entry(" Beside an unknown flux or temperature it gives h and the boiling curve.", ""),
            Map.entry("heat-transfer coefficient h", "admittance"),
            Map.entry("heat flux", "current density"),
            Map.entry("thermal conductivity k", "electric conductivity"),
            Map.entry("thermal", "electric"),
            Map.entry("temperature", "potential"),
            Map.entry("the fluid", "what surrounds it"),
            Map.entry("heat released", "current fed in"),
            Map.entry("Heat released", "Current fed"),
            Map.entry("flux", "current"));

    private Labels() {}

    /** "Specific heat" for {@code specificHeat}. A coordinate keeps its small letter. */
    public static String of(ENamedElement named) {
        return NAMES.getOrDefault(named, words(named.getName()));
    }

    /** What a feature is called in the physics of an element's case. */
    public static String of(EObject element, EStructuralFeature feature) {
        if (feature == Literals.LAYER__THICKNESS && isCore(element)) {
            return "Radius";
        }
        String name = Features.name(element, feature);
        return name.equals(feature.getName()) ? of(feature) : words(name);
    }

    private static boolean isCore(EObject layer) {
        EObject body = layer.eContainer();
        return (body instanceof Disc || (body instanceof RoundBody round && round.getBoreRadius() == 0))
                && !Structure.canMove(layer, 1);
    }

    private static String words(String name) {
        String words = name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return words.length() == 1 ? words : capital(words);
    }

    /** The name as it stands within a sentence. */
    public static String inSentence(EObject element, EStructuralFeature feature) {
        return of(element, feature).toLowerCase(Locale.ROOT);
    }

    public static String help(EModelElement documented) {
        return Objects.requireNonNullElse(EcoreUtil.getDocumentation(documented), "");
    }

    /** The help in the words of the physics of an element's case. */
    public static String help(EObject element, EModelElement documented) {
        if (documented == Literals.BOUNDARY && Studies.physics(element) != PhysicsKind.HEAT) {
            return Studies.physics(element) == PhysicsKind.ELECTRIC
                    ? "The condition on one face: either a potential, or the inflow current + admittance·(ambientPotential − potential)."
                    : "The condition on one face.";
        }
        String help = help(documented);
        if (Studies.physics(element) == PhysicsKind.ELECTRIC
                && !(documented instanceof EStructuralFeature feature && feature.getEType() instanceof EEnum)) {
            for (Map.Entry<String, String> words : ELECTRIC) {
                help = help.replace(words.getKey(), words.getValue());
            }
        }
        return help;
    }

    /** What holds while a feature is not stated. */
    static String whenEmpty(EObject element, EStructuralFeature feature) {
        if (feature == Literals.BOUNDARY__FACE
                || feature == Literals.SENSOR__COLUMN
                || feature == Literals.SCAN__COLUMN) {
            return "same as the name";
        }
        if (element instanceof Sensor && Features.unit(feature).equals(Optional.of("m"))) {
            return feature == Literals.SENSOR__DEPTH ? "below the surface" : "coordinate";
        }
        if (element instanceof Grid && feature.getEType() == Literals.SERIES) {
            return "as 0 to 1 by 0.1";
        }
        return DEFAULTS.getOrDefault(feature, element instanceof RecordFile ? "auto" : "optional");
    }

    /** What a list calls an element. */
    public static String title(EObject element) {
        if (element instanceof RecordFile record && record.getFile() != null) {
            return record.getFile().replaceFirst(".*[/\\\\]", "");
        }
        if (element instanceof Case whole && whole.getTitle() != null) {
            return whole.getTitle();
        }
        boolean numbered = Structure.canMove(element, 1) || Structure.canMove(element, -1);
        return Elements.name(element)
                .orElseGet(() -> numbered ? capital(Elements.label(element)) : of(element.eClass()));
    }

    /** The first few values of an element, to stand beside its title. */
    public static String gist(CaseSession session, EObject element) {
        if (element instanceof Case || element instanceof Material) {
            return "";
        }
        if (Elements.unknownQuantities(element).size() > 1) {
            return Elements.unknownQuantities(element).size() + " unknowns";
        }
        return FeatureEntry.all(session, element).stream()
                .filter(entry -> element.eIsSet(entry.feature()))
                .filter(entry -> entry.feature().getEType().getInstanceClass() != String.class
                        || element instanceof MethodOption
                        || element instanceof Adjustment
                        || element instanceof Guess)
                .filter(entry -> !entry.feature().getName().equals("name"))
                .sorted(Comparator.comparing(entry -> element.eGet(entry.feature()) != Quantity.UNKNOWN))
                .limit(
                        element instanceof Sensor
                                        || Features.quantities(element.eClass()).isEmpty()
                                ? 3
                                : 1)
                .map(Labels::phrase)
                .collect(Collectors.joining(", "));
    }

    /** One value in a few words: "depth 2 mm", "heat flux unknown". */
    public static String phrase(FeatureEntry entry) {
        String name = inSentence(entry.element(), entry.feature());
        return switch (entry.element().eGet(entry.feature())) {
            case EObject target -> title(target);
            case Double length when entry.feature() == Literals.LAYER__THICKNESS -> entry.text();
            case Boolean on -> on ? name : "not " + name;
            case Law law
            when !law.variables().isEmpty() ->
                name + " by " + law.variables().stream().map(Variable::noun).collect(Collectors.joining(" and "));
            case Column column -> name + " from " + column.name();
            case null, default -> name + " " + Numbers.excerpt(entry.text());
        };
    }

    public static String capital(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
