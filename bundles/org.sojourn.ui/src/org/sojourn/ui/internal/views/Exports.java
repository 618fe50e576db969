package org.sojourn.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.sojourn.core.result.Table;
import org.sojourn.report.CsvReport;
import org.sojourn.report.HtmlReport;
import org.sojourn.report.JsonReport;
import org.sojourn.report.OutputFiles;
import org.sojourn.ui.internal.study.Drafts;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Offer;

/** Writes results of the study in front to files that the user chooses. */
public final class Exports {
    private Exports() {}

    public static void report() {
        WorkbenchState.get()
                .outcome()
                .ifPresent(outcome ->
                        ask(".html", file -> OutputFiles.write(file, out -> out.write(HtmlReport.render(outcome)))));
    }

    public static List<Offer> offers() {
        return Stream.concat(Stream.of(new Offer("JSON…", Exports::json)), attachments().stream())
                .toList();
    }

    private static void json() {
        WorkbenchState.get()
                .outcome()
                .ifPresent(outcome ->
                        ask("-result.json", file -> OutputFiles.write(file, out -> JsonReport.write(outcome, out))));
    }

    /** The files that go with the result, such as a generated chain. */
    private static List<Offer> attachments() {
        return WorkbenchState.get().outcome().stream()
                .flatMap(outcome -> outcome.result().attachments().stream())
                .map(part -> new Offer(
                        part.fileName() + "…",
                        () -> ask("-" + part.fileName(), file -> OutputFiles.write(file, part.content()))))
                .toList();
    }

    static Consumer<Path> csv(Table table) {
        return file -> OutputFiles.write(file, out -> CsvReport.write(table, out));
    }

    /** Proposes the study's name with another ending. */
    static void ask(String ending, Consumer<Path> writer) {
        WorkbenchState state = WorkbenchState.get();
        state.active()
                .map(StudySession::file)
                .flatMap(study -> Dialogs.save("Export", state.folderOf(study).resolve(Drafts.stem(study) + ending)))
                .ifPresent(file -> Dialogs.attempt(
                        "Nothing was exported",
                        () -> BusyIndicator.showWhile(Display.getCurrent(), () -> writer.accept(file))));
    }
}
