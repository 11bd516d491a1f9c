package org.retroflux.ui.editor.source;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;

/** Hands the text editor the session's document in place of one from a file. */
final class SessionDocument extends AbstractDocumentProvider {
    private final IDocument document;
    private final IAnnotationModel marks;

    SessionDocument(IDocument document, IAnnotationModel marks) {
        this.document = document;
        this.marks = marks;
    }

    @Override
    protected IDocument createDocument(Object input) {
        return document;
    }

    @Override
    protected IAnnotationModel createAnnotationModel(Object input) {
        return marks;
    }

    @Override
    protected void doSaveDocument(IProgressMonitor monitor, Object input, IDocument saved, boolean overwrite) {
        throw new IllegalStateException("The case editor saves the file, never its source page");
    }

    @Override
    protected IRunnableContext getOperationRunner(IProgressMonitor monitor) {
        return null;
    }

    @Override
    public boolean isReadOnly(Object input) {
        return false;
    }

    @Override
    public boolean isModifiable(Object input) {
        return true;
    }
}
