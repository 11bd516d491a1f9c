package org.retroflux.rcp;

import static org.eclipse.ui.IWorkbenchActionConstants.MB_ADDITIONS;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar and tool bar. Ids and groups are the IDE's, so that a contribution lands alike in both. */
final class Menus extends ActionBarAdvisor {
    private final IWorkbenchWindow window;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        bar.add(editMenu());
        bar.add(new GroupMarker(MB_ADDITIONS));
        bar.add(windowMenu());
        bar.add(helpMenu());
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager file = new ToolBarManager();
        group(file, IWorkbenchActionConstants.NEW_EXT);
        group(file, IWorkbenchActionConstants.SAVE_GROUP, ActionFactory.SAVE);
        group(file, MB_ADDITIONS);
        bar.add(new ToolBarContributionItem(file, IWorkbenchActionConstants.TOOLBAR_FILE));
        bar.add(new GroupMarker(MB_ADDITIONS));
        bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
    }

    private MenuManager fileMenu() {
        MenuManager menu = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        group(menu, IWorkbenchActionConstants.FILE_START);
        MenuManager create = new MenuManager("&New", ActionFactory.NEW.getId());
        create.add(ContributionItemFactory.NEW_WIZARD_SHORTLIST.create(window));
        menu.add(create);
        menu.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
        MenuManager recent = new MenuManager("Open &Recent");
        recent.add(ContributionItemFactory.REOPEN_EDITORS.create(window));
        menu.add(recent);
        group(menu, IWorkbenchActionConstants.CLOSE_EXT, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        group(
                menu,
                IWorkbenchActionConstants.SAVE_EXT,
                ActionFactory.SAVE,
                ActionFactory.SAVE_AS,
                ActionFactory.SAVE_ALL,
                ActionFactory.REVERT);
        group(menu, IWorkbenchActionConstants.PRINT_EXT);
        group(menu, IWorkbenchActionConstants.OPEN_EXT);
        group(menu, IWorkbenchActionConstants.IMPORT_EXT);
        group(menu, MB_ADDITIONS);
        group(menu, IWorkbenchActionConstants.FILE_END, ActionFactory.QUIT);
        return menu;
    }

    private MenuManager editMenu() {
        MenuManager menu = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        group(menu, IWorkbenchActionConstants.EDIT_START, ActionFactory.UNDO, ActionFactory.REDO);
        group(menu, IWorkbenchActionConstants.UNDO_EXT, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        group(menu, IWorkbenchActionConstants.CUT_EXT, ActionFactory.DELETE, ActionFactory.SELECT_ALL);
        group(menu, IWorkbenchActionConstants.FIND_EXT, ActionFactory.FIND);
        group(menu, IWorkbenchActionConstants.ADD_EXT);
        group(menu, IWorkbenchActionConstants.EDIT_END);
        group(menu, MB_ADDITIONS);
        return menu;
    }

    private MenuManager windowMenu() {
        MenuManager menu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        MenuManager views = new MenuManager("Show &View");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        menu.add(views);
        menu.add(action(ActionFactory.RESET_PERSPECTIVE));
        group(menu, MB_ADDITIONS);
        group(menu, IWorkbenchActionConstants.WB_END, ActionFactory.PREFERENCES);
        return menu;
    }

    private MenuManager helpMenu() {
        MenuManager menu = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        group(menu, IWorkbenchActionConstants.HELP_START);
        if (window.getWorkbench().getIntroManager().hasIntro()) {
            menu.add(action(ActionFactory.INTRO));
        }
        group(menu, "group.tutorials");
        group(menu, IWorkbenchActionConstants.HELP_END);
        group(menu, MB_ADDITIONS);
        group(menu, "group.about", ActionFactory.ABOUT);
        return menu;
    }

    private void group(IContributionManager parent, String name, ActionFactory... members) {
        parent.add(new Separator(name));
        for (ActionFactory member : members) {
            parent.add(action(member));
        }
    }

    /** Registers each action once, since that binds its keys. */
    private IAction action(ActionFactory factory) {
        IAction action = getAction(factory.getId());
        if (action == null) {
            action = factory.create(window);
            register(action);
        }
        return action;
    }
}
