package org.retroflux.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import org.eclipse.core.commands.NotEnabledException;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.forms.HyperlinkSettings;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.FormText;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.forms.widgets.TableWrapData;
import org.eclipse.ui.forms.widgets.TableWrapLayout;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.osgi.framework.FrameworkUtil;
import org.retroflux.ui.look.Theme;

/** Shows one topic. A link leads to another topic or, after "command:", runs a command. */
public final class HelpView extends ViewPart {
    public static final String ID = "org.retroflux.ui.helpView";

    static final String TUTORIAL = "first-steps";

    private static final String COMMAND = "command:";

    private ScrolledForm form;
    private FormText text;

    @Override
    public void createPartControl(Composite parent) {
        FormToolkit toolkit = new FormToolkit(parent.getDisplay());
        parent.addListener(SWT.Dispose, event -> toolkit.dispose());
        form = toolkit.createScrolledForm(parent);
        TableWrapLayout layout = new TableWrapLayout();
        layout.leftMargin = 10;
        layout.rightMargin = 10;
        layout.topMargin = 10;
        form.getBody().setLayout(layout);
        text = toolkit.createFormText(form.getBody(), true);
        text.setLayoutData(new TableWrapData(TableWrapData.FILL_GRAB));
        text.setFont("title", JFaceResources.getHeaderFont());
        text.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> follow((String) event.getHref())));
        show(TUTORIAL);
    }

    void show(String topic) {
        URL page = FrameworkUtil.getBundle(HelpView.class).getEntry("help/" + topic + ".xml");
        if (page == null) {
            throw new IllegalArgumentException("The guide has no topic " + topic);
        }
        HyperlinkSettings links = text.getHyperlinkSettings();
        links.setForeground(Theme.of(text).series(0));
        links.setActiveForeground(Theme.of(text).series(0));
        try (InputStream markup = page.openStream()) {
            text.setContents(markup, false);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        setTitleToolTip("Guide: " + topic.replace('-', ' '));
        form.reflow(true);
        form.setOrigin(0, 0);
    }

    private void follow(String link) {
        if (!link.startsWith(COMMAND)) {
            show(link);
            return;
        }
        try {
            ParameterizedCommand command =
                    getSite().getService(ICommandService.class).deserialize(link.substring(COMMAND.length()));
            getSite().getService(IHandlerService.class).executeCommand(command, null);
        } catch (NotEnabledException | NotHandledException e) {
            MessageDialog.openInformation(getSite().getShell(), "Retroflux", "Take the steps above this one first.");
        } catch (CommandException e) {
            StatusManager.getManager().handle(Status.error("Cannot follow the link " + link, e), StatusManager.SHOW);
        }
    }

    @Override
    public void setFocus() {
        form.setFocus();
    }
}
