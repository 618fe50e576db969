package org.sojourn.model.lifedata.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.sojourn.core.Progress;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** Runs studies of the model {@code life-data} on a table and settings whose lines are separated by bars. */
record Studies(Path folder) {
    static final Runner RUNNER = new Runner(Catalog.of(new LifeDataSolver()));

    Result solve(String rows, String... lines) throws IOException {
        Files.writeString(folder.resolve("lives.csv"), rows.replace('|', '\n'));
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "model: life-data\ndata: lives.csv\n" + String.join("\n", lines).replace('|', '\n'));
        return RUNNER.run(RUNNER.open(study), Progress.NONE).result();
    }

    static String said(Result result) {
        return String.join(" ", result.conclusions());
    }

    static String warnings(Result result) {
        return result.notes().stream().filter(Note::warning).map(Note::text).collect(Collectors.joining(" "));
    }
}
