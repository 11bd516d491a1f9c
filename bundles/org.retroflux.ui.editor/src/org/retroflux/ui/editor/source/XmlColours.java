package org.retroflux.ui.editor.source;

import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.IWordDetector;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.rules.WordRule;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.retroflux.ui.look.Theme;

/** Colours tags, values and comments. A case is short, so each change colours all of it. */
final class XmlColours extends TextSourceViewerConfiguration {
    XmlColours(IPreferenceStore preferences) {
        super(preferences);
    }

    /** No spelling check: hardly a word of a case is in a dictionary. */
    @Override
    public org.eclipse.jface.text.reconciler.IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        Theme theme = Theme.of(viewer.getTextWidget());
        IToken remark = new Token(new TextAttribute(theme.muted()));
        RuleBasedScanner scanner = new RuleBasedScanner();
        scanner.setRules(
                new MultiLineRule("<!--", "-->", remark),
                new SingleLineRule("<?", "?>", remark),
                new MultiLineRule("\"", "\"", new Token(new TextAttribute(theme.series(0)))),
                new WordRule(new TagName(), new Token(new TextAttribute(theme.series(1), null, SWT.BOLD))));
        DefaultDamagerRepairer painter = new DefaultDamagerRepairer(scanner) {
            @Override
            public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
                return partition;
            }
        };
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    private static final class TagName implements IWordDetector {
        @Override
        public boolean isWordStart(char c) {
            return c == '<' || c == '/' || c == '>';
        }

        @Override
        public boolean isWordPart(char c) {
            return Character.isLetter(c) || c == '/' || c == '>';
        }
    }
}
