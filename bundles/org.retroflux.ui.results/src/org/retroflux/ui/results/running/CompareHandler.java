package org.retroflux.ui.results.running;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.retroflux.core.InputException;
import org.retroflux.core.method.InverseProblem;
import org.retroflux.core.problem.CaseFile;
import org.retroflux.core.run.Comparison;
import org.retroflux.core.run.Method;
import org.retroflux.core.run.Plan;
import org.retroflux.core.run.Retroflux;
import org.retroflux.model.RfxPackage;
import org.retroflux.model.query.Studies;

/** The command Compare Methods. */
public final class CompareHandler extends RunHandler {
    @Override
    List<Request> requests(CaseFile file, Shell shell) {
        if (!file.loadCaseNames().isEmpty() && !Studies.isTogether(file.root())) {
            throw file.error(
                    file.root(),
                    RfxPackage.Literals.CASE__LOAD_CASES,
                    "methods are compared on one experiment, and these are estimated apart",
                    "Keep one of them, or let them count together.");
        }
        Optional<List<Plan>> suited = inBackground("Asking the methods", () -> suited(file));
        if (suited.isEmpty()) {
            return List.of();
        }
        if (suited.get().isEmpty()) {
            throw new InputException(file.path().toString(), "no method suits the case", "The Study tab says why.");
        }
        CompareDialog dialog = new CompareDialog(shell, file, suited.get());
        return dialog.open() == Window.OK ? dialog.requests() : List.of();
    }

    /** The default is left out where it would only repeat the method that stands in for it. */
    private static List<Plan> suited(CaseFile file) {
        InverseProblem problem = Retroflux.inverseProblem(Retroflux.read(file));
        boolean hasStandIn = Method.standIn(problem).isPresent();
        return Comparison.plans(file, List.of(), Map.of()).stream()
                .filter(plan -> !(hasStandIn && plan.method().info().id().equals(Method.DEFAULT)))
                .filter(plan -> plan.method().solver().objections(problem).isEmpty())
                .toList();
    }

    /**
     * Does work that reads the records while the window stays alive.
     *
     * @return empty if the user cancelled it
     * @throws InputException if the work does, or a solver fails in it
     */
    static <T> Optional<T> inBackground(String task, Supplier<T> work) {
        AtomicReference<T> outcome = new AtomicReference<>();
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                monitor.beginTask(task, IProgressMonitor.UNKNOWN);
                T done = work.get();
                outcome.set(monitor.isCanceled() ? null : done);
            });
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof InputException fault
                    ? fault
                    : new InputException(
                            task, "a solver failed: " + e.getCause(), "Solve with each method on its own.");
        } catch (InterruptedException e) {
            return Optional.empty();
        }
        return Optional.ofNullable(outcome.get());
    }
}
