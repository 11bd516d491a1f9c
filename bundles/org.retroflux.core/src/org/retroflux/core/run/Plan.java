package org.retroflux.core.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.retroflux.core.InputException;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.method.Options;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.model.MethodOption;
import org.retroflux.model.RfxFactory;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.Study;
import org.retroflux.model.quantity.ValueSyntaxException;

/** A method and its options. */
public record Plan(Method method, Options options) {
    /**
     * The plan of a case's study, with overrides. The case's options count only for the case's own method.
     *
     * @param methodId a method to take in place of the case's
     * @param settings options by name, which go before the case's
     * @throws InputException if the method is not installed, or an option is not valid for it
     */
    public static Plan of(CaseFile file, Optional<String> methodId, Map<String, String> settings) {
        file.validate();
        Study study = file.root().getStudy() == null
                ? RfxFactory.eINSTANCE.createStudy()
                : file.root().getStudy();
        String id = methodId.orElse(study.getMethod());
        Method method = find(id, methodId.isPresent() ? "Method" : file.place(study, Literals.STUDY__METHOD));
        Options options = Options.of(method.solver());
        if (id.equals(study.getMethod())) {
            for (MethodOption option : study.getOptions()) {
                String place = file.place(option, Literals.METHOD_OPTION__VALUE);
                options = set(options, option.getName(), option.getValue(), place);
            }
        }
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            options = set(options, setting.getKey(), setting.getValue(), "Setting " + setting.getKey() + " of " + id);
        }
        return new Plan(method, options);
    }

    /**
     * Checks that the method can treat the problem of a case.
     *
     * @throws InputException with its objections if it cannot
     */
    public void requireSuited(CaseFile file, InverseProblem problem) {
        List<String> objections = method.solver().objections(problem);
        if (!objections.isEmpty()) {
            throw new InputException(
                    file.path().toString(),
                    "the method " + method.info().id() + " does not suit the case: " + String.join("; ", objections),
                    "Change the case, or take a method that suits it; \"retroflux methods CASE\" lists them.");
        }
    }

    /** This plan, or that of the method which stands in for the default on the problem. */
    Plan resolved(InverseProblem problem) {
        Optional<Method> standIn =
                method.info().id().equals(Method.DEFAULT) ? Method.standIn(problem) : Optional.empty();
        return standIn.map(other -> new Plan(other, Options.of(other.solver()))).orElse(this);
    }

    private static Method find(String id, String place) {
        List<Method> methods = Extensions.methods();
        List<String> ids = methods.stream().map(method -> method.info().id()).toList();
        if (!ids.contains(id)) {
            throw new InputException(
                    place, "no method \"" + id + "\" is installed", "Use one of " + String.join(", ", ids) + ".");
        }
        return methods.get(ids.indexOf(id));
    }

    private static Options set(Options options, String name, String value, String place) {
        try {
            return options.with(name, value);
        } catch (ValueSyntaxException e) {
            throw new InputException(place, e.getMessage(), e.remedy());
        }
    }
}
