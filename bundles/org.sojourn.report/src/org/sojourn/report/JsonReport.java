package org.sojourn.report;

import java.io.IOException;
import java.io.Writer;
import java.util.AbstractList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;

/** An outcome as JSON, at full precision. */
public final class JsonReport {
    /** The format that is written. Later versions of Sojourn may add keys without changing it. */
    public static final int FORMAT_VERSION = 1;

    private JsonReport() {}

    public static void write(Outcome outcome, Writer out) throws IOException {
        Result result = outcome.result();
        Map<String, Object> values = new LinkedHashMap<>();
        result.values().forEach(value -> values.put(value.quantity().name(), value.datum()));
        Map<String, Object> tables = new LinkedHashMap<>();
        result.tables()
                .forEach(table -> tables.put(
                        table.name(),
                        Json.object(
                                "columns",
                                table.columns().stream().map(Column::name).toList(),
                                "rows",
                                rows(table))));
        Outcome.Provenance provenance = outcome.provenance();
        Json.write(
                Json.object(
                        "format-version", FORMAT_VERSION,
                        "model", outcome.model(),
                        "title", outcome.title(),
                        "time-unit",
                                outcome.timeScale().name().isEmpty()
                                        ? Datum.MISSING
                                        : outcome.timeScale().plural(),
                        "conclusions", result.conclusions(),
                        "values", values,
                        "tables", tables,
                        "notes", result.notes().stream().map(Note::text).toList(),
                        "warnings",
                                result.notes().stream()
                                        .filter(Note::warning)
                                        .map(Note::text)
                                        .toList(),
                        "accuracy",
                                result.accuracy().stream()
                                        .map(a -> Json.object(
                                                "subject",
                                                a.subject(),
                                                "method",
                                                a.method(),
                                                "relative-error",
                                                a.relativeError()))
                                        .toList(),
                        "provenance",
                                Json.object(
                                        "solver",
                                        provenance.solver(),
                                        "inputs",
                                        provenance.inputs(),
                                        "sha256",
                                        provenance.checksums())),
                out);
    }

    /** A view, so that a large table is not held twice. */
    private static List<List<Datum>> rows(Table table) {
        return new AbstractList<>() {
            @Override
            public List<Datum> get(int row) {
                return table.columns().stream()
                        .map(column -> column.cells().get(row))
                        .toList();
            }

            @Override
            public int size() {
                return table.rowCount();
            }
        };
    }
}
