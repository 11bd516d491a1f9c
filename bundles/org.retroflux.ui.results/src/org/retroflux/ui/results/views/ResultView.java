package org.retroflux.ui.results.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.retroflux.core.result.Dataset;
import org.retroflux.ui.help.Help;
import org.retroflux.ui.look.Icon;
import org.retroflux.ui.results.export.Exhibit;
import org.retroflux.ui.results.export.ExportMenu;
import org.retroflux.ui.results.history.Run;
import org.retroflux.ui.results.pages.Page;
import org.retroflux.ui.results.running.Entry;
import org.retroflux.ui.results.running.Request;
import org.retroflux.ui.results.running.RunJob;
import org.retroflux.ui.results.running.Session;
import org.retroflux.ui.units.UnitSystem;

/** The selected runs: their warnings, and one of their pages or the estimate of a run in progress. */
public final class ResultView extends ViewPart {
    public static final String ID = "org.retroflux.ui.results.result";

    /** A longer tab would push the tool bar onto a row of its own. */
    private static final int LONGEST_TITLE = 44;

    private static final String PAGE = "page";
    private static final String INVITATION = "Open a case and press Solve (F9). Its result appears here.";

    private final Session session = Session.current();
    private final PageLoader loader = new PageLoader(session, this::loaded);
    private final Action difference = Actions.toggle("Difference of two selected runs", Icon.DIFFERENCE, this::refresh);
    private PageLoader.Loaded shown = PageLoader.Loaded.NOTHING;
    private String wantedPage = "";
    private Composite body;
    private Combo chooser;
    private ProgressStrip progress;
    private Notices notices;
    private PageArea area;

    @Override
    public void init(IViewSite site, IMemento memento) throws PartInitException {
        super.init(site, memento);
        wantedPage = memento == null ? "" : Objects.toString(memento.getString(PAGE), "");
    }

    @Override
    public void saveState(IMemento memento) {
        memento.putString(PAGE, wantedPage);
    }

    @Override
    public void createPartControl(Composite parent) {
        body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
        Help.attach(body, "result");
        chooser = new Combo(body, SWT.READ_ONLY);
        chooser.setToolTipText("Show");
        chooser.setVisibleItemCount(20);
        chooser.addListener(SWT.Selection, event -> {
            wantedPage = chooser.getText();
            showPage();
        });
        progress = new ProgressStrip(body, session::cancelAll);
        notices = new Notices(body);
        Stream.of(chooser, progress, notices)
                .forEach(GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT)::applyTo);
        area = new PageArea(body, this::solveAgain);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(area);
        contributeActions();
        session.onChange(body, this::refresh);
        UnitSystem.onChange(body, loader::reload);
        refresh();
    }

    /** What an export would save; empty while there is nothing. */
    public Optional<Exhibit> exhibit() {
        return shown.runs().isEmpty()
                ? Optional.empty()
                : area.exhibit(shown.runs().getLast());
    }

    @Override
    public void setFocus() {
        if (!area.setFocus()) {
            body.setFocus();
        }
    }

    @Override
    public void dispose() {
        loader.cancel();
    }

    private void contributeActions() {
        MenuManager exports = new MenuManager();
        exports.add(new ExportMenu());
        Menu menu = exports.createContextMenu(body);
        body.addListener(SWT.Dispose, event -> exports.dispose());
        area.offer(menu);
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(difference);
        tools.add(Actions.of("Reset the zoom", Icon.ZOOM_RESET, area::resetZoom));
        tools.add(Actions.of("Export", Icon.EXPORT, () -> menu.setVisible(true)));
        IMenuManager viewMenu = getViewSite().getActionBars().getMenuManager();
        viewMenu.add(Actions.of("New Result View", Icon.PLOT, this::openAnother));
        viewMenu.add(new Separator());
        Arrays.stream(UnitSystem.values()).map(Actions::choosing).forEach(viewMenu::add);
    }

    private void refresh() {
        List<Run> runs = session.selectedRuns();
        difference.setEnabled(runs.size() == 2);
        difference.setChecked(difference.isChecked() && runs.size() == 2);
        loader.want(runs, difference.isChecked());
        progress.show(session.jobs());
        notices.show(session.selection(), shown);
        setPartName(title(session.selection()));
        showPage();
    }

    /** The tab names what is shown, which need not belong to the case in the editor. */
    private static String title(List<Entry> selection) {
        String whole =
                switch (selection.size()) {
                    case 0 -> "Result";
                    case 1 ->
                        "Result " + selection.getFirst().number() + ": "
                                + selection.getFirst().name();
                    default ->
                        selection.stream()
                                .map(entry -> Integer.toString(entry.number()))
                                .collect(Collectors.joining(", ", "Results ", ""));
                };
        return whole.length() <= LONGEST_TITLE ? whole : whole.substring(0, LONGEST_TITLE - 1) + "…";
    }

    private void loaded(PageLoader.Loaded loaded) {
        if (body.isDisposed()) {
            return;
        }
        shown = loaded;
        List<String> titles = loaded.pages().stream().map(Page::title).toList();
        chooser.setItems(titles.toArray(String[]::new));
        chooser.select(Math.max(0, titles.indexOf(wantedPage)));
        refresh();
    }

    private void showPage() {
        Optional<RunJob> running = session.selection().stream()
                .flatMap(entry -> entry instanceof Entry.Running(int number, String name, RunJob job)
                        ? Stream.of(job)
                        : Stream.empty())
                .findFirst();
        Optional<Dataset> iterate = running.flatMap(RunJob::iterate);
        boolean hasPages = !shown.pages().isEmpty();
        Rows.show(chooser, hasPages && iterate.isEmpty());
        if (iterate.isPresent()) {
            area.showIterate(iterate.get());
        } else if (hasPages) {
            area.show(shown.pages().get(Math.max(0, chooser.getSelectionIndex())));
        } else if (running.isPresent() || loader.isBusy()) {
            area.showMessage("");
        } else if (shown.runs().size() == 2) {
            area.showMessage("These two runs estimate nothing in the same place, so they have no difference.");
        } else {
            area.showMessage(
                    session.entries().isEmpty()
                            ? INVITATION
                            : session.selection().isEmpty() ? "Select a run in the Runs view." : "");
        }
    }

    private void solveAgain(Page.Pick pick) {
        Actions.reportingFaults(
                body.getShell(),
                () -> session.start(
                        List.of(Request.solveAgain(pick.run(), pick.option(), pick.value())),
                        List.of(pick.run().run())));
    }

    private void openAnother() {
        try {
            getSite().getPage().showView(ID, UUID.randomUUID().toString(), IWorkbenchPage.VIEW_ACTIVATE);
        } catch (PartInitException e) {
            StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
        }
    }
}
