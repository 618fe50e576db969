package org.sojourn.report.internal;

import java.io.IOException;
import java.io.Writer;
import org.sojourn.core.format.Exporter;
import org.sojourn.core.format.TableExporter;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.report.CsvReport;
import org.sojourn.report.HtmlReport;
import org.sojourn.report.JsonReport;
import org.sojourn.report.TextReport;

/** The built-in formats, as {@code plugin.xml} declares them. */
public final class Exporters {
    private Exporters() {}

    /** Text for a terminal. */
    public static final class AsText implements TableExporter {
        @Override
        public void write(Outcome outcome, Writer out) throws IOException {
            TextReport.write(outcome, out);
        }

        @Override
        public void write(Outcome outcome, Table table, Writer out) throws IOException {
            TextReport.write(outcome, table, out);
        }
    }

    /** One table: the first, unless another is chosen, or else the values. */
    public static final class AsCsv implements TableExporter {
        @Override
        public void write(Outcome outcome, Writer out) throws IOException {
            Result result = outcome.result();
            write(
                    outcome,
                    result.tables().isEmpty()
                            ? CsvReport.values(result)
                            : result.tables().getFirst(),
                    out);
        }

        @Override
        public void write(Outcome outcome, Table table, Writer out) throws IOException {
            CsvReport.write(table, out);
        }
    }

    /** The whole result, for programs. */
    public static final class AsJson implements Exporter {
        @Override
        public void write(Outcome outcome, Writer out) throws IOException {
            JsonReport.write(outcome, out);
        }
    }

    /** A page with plots. */
    public static final class AsHtml implements Exporter {
        @Override
        public void write(Outcome outcome, Writer out) throws IOException {
            out.write(HtmlReport.render(outcome));
        }
    }
}
