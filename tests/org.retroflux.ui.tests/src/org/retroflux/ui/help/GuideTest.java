package org.retroflux.ui.help;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.retroflux.ui.testing.Ui;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class GuideTest {
    @Test
    void everyTopicIsWellFormedAndItsLinksLeadSomewhere() throws Exception {
        Bundle bundle = FrameworkUtil.getBundle(HelpView.class);
        ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
        for (URL topic : Collections.list(bundle.findEntries("help", "*.xml", false))) {
            try (InputStream markup = topic.openStream()) {
                NodeList links = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(markup)
                        .getElementsByTagName("a");
                for (int i = 0; i < links.getLength(); i++) {
                    String link = ((Element) links.item(i)).getAttribute("href");
                    boolean leads = link.startsWith("command:")
                            ? Ui.get(() -> commands.deserialize(link.substring("command:".length()))
                                    .getCommand()
                                    .isDefined())
                            : bundle.getEntry("help/" + link + ".xml") != null;
                    assertTrue(leads, link + " in " + topic);
                }
            }
        }
    }
}
