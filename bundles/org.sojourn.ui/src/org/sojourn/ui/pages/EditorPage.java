package org.sojourn.ui.pages;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.sojourn.core.input.Problem;

/**
 * A page of the study editor. It keeps nothing of the study itself: it shows the {@link OpenStudy} and changes that, so
 * that all pages agree, and one history undoes them all. Every method is called on the UI thread.
 *
 * @since 1.1
 */
public interface EditorPage {
    /** Whether a study has this page. It is asked before {@link #create}, and again when the study names another model. */
    default boolean suits(OpenStudy study) {
        return true;
    }

    /** Makes the page's one control, when the page is first shown. */
    Control create(Composite parent, OpenStudy study);

    /** Brings the page in step, when it comes to the front and whenever the text or the result changes while it is there. */
    void show();

    /** Ends an edit that is under way, before the study is saved or the page is left. */
    default void finishEditing() {}

    /** Moves to the place of a problem. Returns false if the page has none for it; the next page is then asked. */
    default boolean reveal(Problem problem) {
        return false;
    }
}
