package org.retroflux.model.file;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.retroflux.model.quantity.Numbers;
import org.retroflux.model.quantity.Quantity;
import org.retroflux.model.quantity.Series;
import org.retroflux.model.quantity.ValueSyntaxException;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Features;

/** The text of an attribute or reference, as the case file and the command line spell it. */
public final class Values {
    private static final int MAX_SUGGESTIONS = 20;

    private Values() {}

    /** The features of a class that are written as XML attributes. */
    public static List<EStructuralFeature> features(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !(feature instanceof EReference reference && reference.isContainment()))
                .toList();
    }

    /**
     * The feature that has that name in the case of the element.
     *
     * @throws ValueSyntaxException if the class has none
     */
    public static EStructuralFeature feature(EObject element, String name) {
        EClass type = element.eClass();
        List<EStructuralFeature> features = features(type);
        return features.stream()
                .filter(feature -> Features.name(element, feature).equals(name))
                .findFirst()
                .orElseThrow(() -> new ValueSyntaxException(
                        "<" + Features.elementName(type) + "> has no attribute \"" + Numbers.excerpt(name) + "\"",
                        features.isEmpty()
                                ? "Remove it."
                                : "Use "
                                        + join(features.stream()
                                                .filter(feature -> Features.applies(element, feature))
                                                .map(feature -> Features.name(element, feature))
                                                .toList())
                                        + "."));
    }

    /**
     * The value that the text stands for; a reference is looked up in the case of {@code element}.
     *
     * @throws ValueSyntaxException if it stands for none
     */
    public static Object parse(EObject element, EStructuralFeature feature, String text) {
        if (feature instanceof EReference reference) {
            return resolve(element, reference.getEReferenceType(), text);
        }
        if (feature.getEType() instanceof EEnum choices) {
            List<EEnumLiteral> literals = choices.getELiterals();
            return literals.get(choose(
                            text,
                            literals.stream().map(EEnumLiteral::getLiteral).toList()))
                    .getInstance();
        }
        Class<?> type = feature.getEType().getInstanceClass();
        if (type == Quantity.class) {
            return Quantity.parse(text);
        }
        if (type == Series.class) {
            return new Series(text);
        }
        if (type == double.class || type == Double.class) {
            return Numbers.parse(text);
        }
        if (type == int.class || type == Integer.class) {
            return wholeNumber(text);
        }
        return type == boolean.class ? (Object) (choose(text, List.of("true", "false")) == 0) : text;
    }

    /** The text of a value; the inverse of {@link #parse}. */
    public static String text(Object value) {
        return switch (value) {
            case Double number -> Numbers.format(number);
            case Quantity quantity -> quantity.text();
            case EObject target -> Elements.name(target).orElse("");
            default -> value.toString();
        };
    }

    /** The named elements of a type in the case of {@code context}; of two with one name, the first. */
    static Map<String, EObject> byName(EObject context, EClass type) {
        Map<String, EObject> named = new LinkedHashMap<>();
        Elements.ofType(context, type)
                .forEach(element -> Elements.name(element).ifPresent(name -> named.putIfAbsent(name, element)));
        return named;
    }

    private static EObject resolve(EObject context, EClass type, String name) {
        Map<String, EObject> candidates = byName(context, type);
        List<String> names = candidates.keySet().stream()
                .limit(MAX_SUGGESTIONS)
                .map(Numbers::excerpt)
                .toList();
        if (!candidates.containsKey(name)) {
            String kind = Features.elementName(type);
            throw new ValueSyntaxException(
                    "there is no " + kind + " named \"" + Numbers.excerpt(name) + "\"",
                    "Add a <" + kind + "> of that name" + (names.isEmpty() ? "." : ", or use " + join(names) + "."));
        }
        return candidates.get(name);
    }

    private static int wholeNumber(String text) {
        double number = Numbers.parse(text);
        if (number != (int) number) {
            throw new ValueSyntaxException(
                    "\"" + Numbers.excerpt(text) + "\" is not a whole number of a usable size",
                    "Write a number such as 3.");
        }
        return (int) number;
    }

    private static int choose(String text, List<String> choices) {
        int index = choices.stream()
                .map(choice -> choice.toLowerCase(Locale.ROOT))
                .toList()
                .indexOf(text.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new ValueSyntaxException(
                    "\"" + Numbers.excerpt(text) + "\" is not one of the choices", "Use " + join(choices) + ".");
        }
        return index;
    }

    /** Lists alternatives: "a, b or c". */
    static String join(List<String> names) {
        String allButLast = names.stream().limit(names.size() - 1L).collect(Collectors.joining(", "));
        return names.size() == 1 ? names.getFirst() : allButLast + " or " + names.getLast();
    }
}
