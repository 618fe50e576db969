package org.sojourn.ui.internal.editor;

import java.util.List;
import java.util.function.BiFunction;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.SWT;

/** Shows what may be typed, on Ctrl+Space. */
final class CompletionPopup implements IContentAssistProcessor {
    private final BiFunction<String, Integer, List<Completions.Proposal>> source;

    private CompletionPopup(BiFunction<String, Integer, List<Completions.Proposal>> source) {
        this.source = source;
    }

    /** @param source gets the text and the place of the caret */
    static void install(ITextViewer viewer, BiFunction<String, Integer, List<Completions.Proposal>> source) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new CompletionPopup(source), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(
                shell -> new DefaultInformationControl(shell, (DefaultInformationControl.IInformationPresenter) null));
        assistant.enableAutoInsert(true);
        assistant.install(viewer);
        viewer.getTextWidget().addVerifyKeyListener(event -> {
            if (event.stateMask == SWT.CTRL && event.keyCode == ' ') {
                event.doit = false;
                assistant.showPossibleCompletions();
            }
        });
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int caret) {
        return source.apply(viewer.getDocument().get(), caret).stream()
                .map(word -> new CompletionProposal(
                        word.text(),
                        word.start(),
                        caret - word.start(),
                        word.text().length(),
                        null,
                        null,
                        null,
                        word.help().isEmpty() ? null : word.help().replaceAll("(.{1,40})(\\s+|$)", "$1\n")))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int caret) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
