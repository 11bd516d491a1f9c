package org.retroflux.ui.editor.session;

import java.io.File;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.retroflux.core.InputException;
import org.retroflux.core.SolverException;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.problem.Problem;
import org.retroflux.core.problem.ScanSpan;
import org.retroflux.core.result.BodyMesh;
import org.retroflux.core.result.Points;
import org.retroflux.core.run.Method;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.Geometry;
import org.retroflux.model.LoadCase;
import org.retroflux.model.PhysicsKind;
import org.retroflux.model.RecordFile;
import org.retroflux.model.RfxPackage.Literals;
import org.retroflux.model.file.CaseResource;
import org.retroflux.model.file.Values;
import org.retroflux.model.query.Bodies;
import org.retroflux.model.query.Elements;
import org.retroflux.model.query.Observables;
import org.retroflux.model.query.Studies;
import org.retroflux.model.validation.CaseValidator;
import org.retroflux.model.validation.Fault;

/** Makes the {@link Survey} of a case by going through all that a run does before it solves. */
final class Inspection {
    private final CaseFile file;
    private final IProgressMonitor monitor;
    private final Map<String, RecordLook> earlierLooks;
    private final Map<String, List<String>> objections = new HashMap<>();
    private final Map<String, Points> scans = new HashMap<>();
    private final Set<Survey.Remark> remarks = new LinkedHashSet<>();

    /** Keeps its looks at the records in {@code earlierLooks}, to spare the next inspection reading them again. */
    Inspection(CaseFile file, IProgressMonitor monitor, Map<String, RecordLook> earlierLooks) {
        this.file = file;
        this.monitor = monitor;
        this.earlierLooks = earlierLooks;
    }

    /** @param meshed told of the mesh as soon as there is one, since reading the records may take much longer */
    Survey survey(Consumer<BodyMesh> meshed) {
        List<Fault> errors = CaseValidator.validate(file.root()).stream()
                .filter(fault -> fault.severity() == Fault.Severity.ERROR)
                .toList();
        Optional<BodyMesh> mesh = Optional.empty();
        try {
            Geometry body = file.root().getGeometry();
            if (body != null && errors.stream().noneMatch(fault -> EcoreUtil.isAncestor(body, fault.element()))) {
                mesh = Retroflux.mesh(file);
                mesh.ifPresent(meshed);
            }
            if (errors.isEmpty()) {
                List<LoadCase> loads = file.root().getLoadCases();
                (loads.isEmpty() || (Studies.isTogether(file.root()) && file.hasUnknown())
                                ? Stream.of(file)
                                : loads.stream().map(load -> file.withLoadCase(load.getName())))
                        .takeWhile(plain -> !monitor.isCanceled())
                        .forEach(this::tryOut);
            }
        } catch (InputException e) {
            remarks.add(locate(e));
        } catch (SolverException e) {
            remarks.add(new Survey.Remark(true, CaseSession.place(file.root()), Optional.empty(), e.getMessage()));
        }
        return new Survey(
                CaseResource.text(file.root()), lookAtRecords(), mesh, scans, objections, List.copyOf(remarks));
    }

    private Map<String, RecordLook> lookAtRecords() {
        Map<String, String> columns = new LinkedHashMap<>();
        file.root().getSensors().forEach(sensor -> columns.put(Elements.column(sensor), Observables.unit(sensor)));
        PhysicsKind physics = file.root().getPhysics();
        String unit =
                Observables.words(physics, Observables.of(physics).getFirst()).unit();
        Map<String, RecordLook> looks = new LinkedHashMap<>();
        Set<String> keys = new HashSet<>();
        for (EObject element : Elements.ofType(file.root(), Literals.RECORD_FILE)) {
            RecordFile record = (RecordFile) element;
            CasePaths.resolve(file.path(), record.getFile()).ifPresent(path -> {
                List<Object> settings = Values.features(record.eClass()).stream()
                        .map(record::eGet)
                        .toList();
                String key = path + " " + path.toFile().lastModified() + settings + columns + unit
                        + record.eContainer().eClass().getName();
                keys.add(key);
                looks.put(
                        CaseSession.place(record),
                        earlierLooks.computeIfAbsent(key, missing -> RecordLook.of(path, record, columns, unit)));
            });
        }
        earlierLooks.keySet().retainAll(keys);
        return looks;
    }

    private void tryOut(CaseFile plain) {
        if (plain.root().getDesign() != null
                && Elements.ofType(plain.root(), Literals.RECORD_FILE).isEmpty()) {
            return; // a test that is only planned has no readings yet
        }
        if (!plain.hasUnknown()) {
            Retroflux.model(noted(Retroflux.readForSimulation(plain)));
            return;
        }
        InverseProblem problem = Retroflux.inverseProblem(noted(Retroflux.read(plain)));
        for (Method method : Retroflux.methods()) {
            if (monitor.isCanceled()) {
                return;
            }
            objections.merge(
                    method.info().id(), objections(method, problem), (one, other) -> one.isEmpty() ? other : one);
        }
        Method chosen = Plan.of(plain, Optional.empty(), Map.of()).method();
        List<String> against = objections.get(chosen.info().id());
        if (!against.isEmpty()) {
            EObject study = Objects.requireNonNullElse(file.root().getStudy(), file.root());
            remarks.add(new Survey.Remark(
                    true,
                    CaseSession.place(study),
                    Optional.of(Literals.STUDY__METHOD),
                    Finding.sentences(
                            "the method does not suit the case: " + String.join("; ", against),
                            "Choose another on the Study page.")));
        }
    }

    /** One broken plug-in must not hide the other methods. */
    private static List<String> objections(Method method, InverseProblem problem) {
        try {
            return method.solver().objections(problem);
        } catch (SolverException e) {
            return List.of(e.getMessage());
        } catch (InputException e) {
            return List.of(e.fault());
        }
    }

    /** Takes note of what reading the case has brought to light. */
    private Problem noted(Problem problem) {
        for (ScanSpan scan : problem.readings().scans()) {
            scans.put(
                    scan.name(),
                    new Points(
                            3,
                            problem.readings().sensors().subList(scan.first(), scan.first() + scan.count()).stream()
                                    .map(Bodies::point)
                                    .flatMapToDouble(Arrays::stream)
                                    .toArray()));
        }
        List<RecordFile> records = file.root().getRecords();
        String place = CaseSession.place(records.size() == 1 ? records.getFirst() : file.root());
        problem.warnings().stream()
                .filter(warning -> !warning.code().equals("case")) // validation has those
                .forEach(warning -> remarks.add(new Survey.Remark(false, place, Optional.empty(), warning.message())));
        return problem;
    }

    /** Finds the field that an error names as its place. */
    private Survey.Remark locate(InputException error) {
        for (EObject element : Elements.all(file.root())) {
            for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                if (file.place(element, feature).equals(error.place())) {
                    return new Survey.Remark(
                            true,
                            CaseSession.place(element),
                            Optional.of(feature),
                            Finding.sentences(error.fault(), error.remedy()));
                }
                if (CasePaths.isPath(feature)
                        && CasePaths.resolve(file.path(), (String) element.eGet(feature))
                                .filter(path -> error.place().startsWith(path.toString()))
                                .isPresent()) {
                    return new Survey.Remark(true, CaseSession.place(element), Optional.of(feature), brief(error));
                }
            }
        }
        return new Survey.Remark(
                true,
                CaseSession.place(file.root()),
                Optional.empty(),
                Finding.sentences(error.fault(), error.remedy()));
    }

    private String brief(InputException error) {
        return error.getMessage().replace(file.path().toAbsolutePath().getParent() + File.separator, "");
    }
}
