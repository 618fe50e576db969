package org.sojourn.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.sojourn.core.result.Table;
import org.sojourn.report.CsvReport;
import org.sojourn.report.HtmlReport;
import org.sojourn.report.JsonReport;
import org.sojourn.report.OutputFiles;
import org.sojourn.ui.internal.study.Desk;
import org.sojourn.ui.internal.study.Drafts;
import org.sojourn.ui.internal.study.Session;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Offer;

/** Writes results of the study in front to files that the user chooses. */
public final class Exports {
    private Exports() {}

    public static void report() {
        Desk.get()
                .outcome()
                .ifPresent(outcome ->
                        ask(".html", file -> OutputFiles.write(file, out -> out.write(HtmlReport.render(outcome)))));
    }

    public static void json() {
        Desk.get()
                .outcome()
                .ifPresent(outcome ->
                        ask("-result.json", file -> OutputFiles.write(file, out -> JsonReport.write(outcome, out))));
    }

    /** The files that go with the result, such as a generated chain. */
    public static List<Offer> attachments() {
        return Desk.get().outcome().stream()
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
        Desk desk = Desk.get();
        desk.active()
                .map(Session::file)
                .flatMap(study -> Dialogs.save("Export", desk.folderOf(study).resolve(Drafts.stem(study) + ending)))
                .ifPresent(file -> Dialogs.attempt(
                        "Nothing was exported",
                        () -> BusyIndicator.showWhile(Display.getCurrent(), () -> writer.accept(file))));
    }
}
