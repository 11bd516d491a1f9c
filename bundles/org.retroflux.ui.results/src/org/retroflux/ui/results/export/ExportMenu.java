package org.retroflux.ui.results.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;

/** Lists the exports that the Result view has to offer at the moment. */
public final class ExportMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        List<IContributionItem> items = new ArrayList<>();
        for (List<Export> group : ExportHandler.exhibit(window).map(Export::of).orElse(List.of())) {
            if (!items.isEmpty() && !group.isEmpty()) {
                items.add(new Separator());
            }
            group.forEach(export -> items.add(item(window, export)));
        }
        if (items.isEmpty()) {
            Action nothing = new Action("No result is shown") {};
            nothing.setEnabled(false);
            items.add(new ActionContributionItem(nothing));
        }
        return items.toArray(IContributionItem[]::new);
    }

    private static IContributionItem item(IWorkbenchWindow window, Export export) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                window, null, "org.retroflux.ui.results.export", CommandContributionItem.STYLE_PUSH);
        item.parameters = Map.of("kind", export.kind());
        item.label = export.label() + "…";
        return new CommandContributionItem(item);
    }
}
