package org.retroflux.ui.help;

import org.eclipse.swt.widgets.Control;

/** Ties controls to the topics that F1 opens. */
public final class Help {
    private static final String TOPIC = Help.class.getName();

    private Help() {}

    /** Makes F1 open the topic from this control, and from those inside it that have none of their own. */
    public static void attach(Control control, String topic) {
        control.setData(TOPIC, topic);
    }

    /** The topic of a control, which may be null; the tutorial if there is none. */
    static String topicOf(Control control) {
        for (Control at = control; at != null; at = at.getParent()) {
            if (at.getData(TOPIC) instanceof String topic) {
                return topic;
            }
        }
        return HelpView.TUTORIAL;
    }
}
