package org.sojourn.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Table;
import org.sojourn.report.CsvReport;
import org.sojourn.report.OutputFiles;
import org.sojourn.runtime.Format;
import org.sojourn.runtime.SolverFault;
import org.sojourn.ui.internal.study.Drafts;
import org.sojourn.ui.internal.study.StudySession;
import org.sojourn.ui.internal.study.WorkbenchState;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.Offer;

/** Writes results of the study in front to files that the user chooses. */
public final class Exports {
    private static final String REPORT = "html";

    private Exports() {}

    public static void report() {
        WorkbenchState.get().formats().exporters().stream()
                .filter(format -> format.id().equals(REPORT))
                .findFirst()
                .ifPresent(Exports::export);
    }

    /** The formats that can express the result, and the files that go with it. None for a result that is out of date. */
    public static List<Offer> offers() {
        return outcome().stream()
                .flatMap(outcome -> Stream.concat(
                        WorkbenchState.get().formats().exporters().stream()
                                .filter(format -> !format.id().equals(REPORT) && suits(format, outcome))
                                .map(format -> new Offer(format.name() + "…", () -> export(format))),
                        attachments(outcome)))
                .toList();
    }

    private static Optional<Outcome> outcome() {
        return WorkbenchState.get().active().flatMap(StudySession::outcome);
    }

    private static boolean suits(Format format, Outcome outcome) {
        try {
            return format.suits(outcome);
        } catch (SolverFault saidWhenItIsChosen) {
            return true;
        }
    }

    /** The name is not the study's own, lest the JSON of a result replace a study in JSON. */
    private static void export(Format format) {
        String ending = (format.id().equals(REPORT) ? "." : "-result.")
                + format.extensions().stream().findFirst().orElse("txt");
        outcome().ifPresent(outcome -> ask(ending, file -> OutputFiles.write(file, out -> format.write(outcome, out))));
    }

    private static Stream<Offer> attachments(Outcome outcome) {
        return outcome.result().attachments().stream()
                .map(part -> new Offer(
                        part.fileName() + "…",
                        () -> ask("-" + part.fileName(), file -> OutputFiles.write(file, part.content()))));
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
