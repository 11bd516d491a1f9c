package org.retroflux.ui.results.views;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.retroflux.ui.results.pages.Frames;

/** Steps through a page's frames, and takes no room if there is only one. */
final class FrameSlider extends Composite {
    private final Label name;
    private final Scale scale;
    private Frames frames = Frames.SINGLE;

    FrameSlider(Composite parent, Runnable moved) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 0).applyTo(this);
        name = new Label(this, SWT.NONE);
        scale = new Scale(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(scale);
        scale.addListener(SWT.Selection, event -> moved.run());
    }

    /** The slider stays where it is if the new frames are like the old, so that pages can be compared at one time. */
    void show(Frames newFrames) {
        boolean alike = frames.name().equals(newFrames.name()) && frames.count() == newFrames.count();
        frames = newFrames;
        Rows.show(this, frames.count() > 1);
        if (!alike && frames.count() > 1) {
            name.setText(frames.name());
            scale.setMaximum(frames.count() - 1);
            scale.setPageIncrement(Math.max(1, frames.count() / 10));
            scale.setSelection(frames.first());
            layout();
        }
    }

    int frame() {
        return frames.count() > 1 ? scale.getSelection() : 0;
    }
}
