package org.sojourn.report;

import static org.sojourn.report.internal.Markup.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Value;
import org.sojourn.core.text.Numbers;
import org.sojourn.report.graphics.Scene;
import org.sojourn.report.graphics.Svg;
import org.sojourn.report.internal.HtmlTable;
import org.sojourn.report.internal.Outline;

/** An outcome as one page to read, send or print. It has no scripts and refers to no other file. */
public final class HtmlReport {
    private final Outcome outcome;
    private final Result result;
    private final StringBuilder out = new StringBuilder();

    private HtmlReport(Outcome outcome) {
        this.outcome = outcome;
        result = outcome.result();
    }

    /** The whole page, to be stored as UTF-8. The same outcome always gives the same page. */
    public static String render(Outcome outcome) {
        return new HtmlReport(outcome).page();
    }

    private String page() {
        out.append("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
                <title>%1$s</title>
                <style>
                %2$s</style>
                </head>
                <body>
                <h1>%1$s</h1>
                <p class="aside">Sojourn report, model <code>%3$s</code></p>
                """.formatted(escape(outcome.title()), style(), escape(outcome.model())));
        summary();
        section(
                "Results",
                result.values().isEmpty() ? "" : facts(result.values().stream().map(this::value)));
        section(
                "Plots",
                join(result.plots().stream().map(plot -> "<figure>\n" + Svg.plot(outcome, plot) + "</figure>\n")));
        section("Diagrams", join(result.diagrams().stream().map(HtmlReport::diagram)));
        section("Notes", join(notes(false).map(text -> "<p>" + text + "</p>\n")));
        section("Tables", join(result.tables().stream().map(table -> HtmlTable.render(table, outcome.timeScale()))));
        section("Methods and accuracy", accuracy());
        section("Inputs", "<p class=\"aside\">The study, with defaults filled in.</p>\n<pre>" + inputs() + "</pre>\n");
        section("Provenance", provenance());
        return out.append("</body>\n</html>\n").toString();
    }

    private void summary() {
        if (!result.conclusions().isEmpty()) {
            out.append("<div class=\"conclusion\">\n");
            result.conclusions().forEach(sentence -> out.append("<p>" + escape(sentence) + "</p>\n"));
            out.append("</div>\n");
        }
        notes(true).forEach(text -> out.append("<p class=\"warning\"><strong>Warning.</strong> " + text + "</p>\n"));
    }

    private void section(String heading, String content) {
        if (!content.isEmpty()) {
            out.append("<h2>").append(heading).append("</h2>\n").append(content);
        }
    }

    private Stream<String> notes(boolean warnings) {
        return result.notes().stream()
                .filter(note -> note.warning() == warnings)
                .map(note -> escape(note.text()));
    }

    private String value(Value value) {
        String text = Cells.of(result, value);
        String unit =
                value.datum().number().isPresent() ? value.quantity().unit().label(outcome.timeScale()) : "";
        return fact(value.quantity().label(), "<span class=\"figure\">" + escape(text) + "</span> " + escape(unit));
    }

    /** A wide diagram shrinks only as far as its lettering stays legible, and then scrolls. */
    private static String diagram(Diagram diagram) {
        Scene scene = Scene.of(diagram);
        return "<figure>\n<figcaption>%s</figcaption>\n<div style=\"min-width: %spx\">\n%s</div>\n</figure>\n"
                .formatted(escape(diagram.title()), Math.round(0.7 * scene.width()), Svg.of(scene, diagram.title()));
    }

    private String accuracy() {
        if (result.accuracy().isEmpty()) {
            return "";
        }
        return "<table class=\"facts\">\n<thead><tr><th>Part</th><th>Method</th><th class=\"number\">Relative error</th></tr></thead>\n"
                + join(result.accuracy().stream()
                        .map(reached -> "<tr><td>%s</td><td>%s</td><td class=\"number\">%s</td></tr>\n"
                                .formatted(
                                        escape(reached.subject()),
                                        escape(reached.method()),
                                        Numbers.format(reached.relativeError(), 2))))
                + "</table>\n";
    }

    private String inputs() {
        return join(Outline.of(outcome.provenance().inputs()).stream().map(line -> escape(line) + "\n"));
    }

    private String provenance() {
        return facts(Stream.concat(
                Stream.of(fact("Solver", escape(outcome.provenance().solver()))),
                outcome.provenance().checksums().entrySet().stream()
                        .map(file -> fact(file.getKey(), "<code>SHA-256 " + escape(file.getValue()) + "</code>"))));
    }

    private static String facts(Stream<String> rows) {
        return "<table class=\"facts\"><tbody>\n" + join(rows) + "</tbody></table>\n";
    }

    private static String fact(String name, String html) {
        return "<tr><th scope=\"row\">" + escape(name) + "</th><td>" + html + "</td></tr>\n";
    }

    private static String join(Stream<String> parts) {
        return parts.collect(Collectors.joining());
    }

    private static String style() {
        try (InputStream in = HtmlTable.class.getResourceAsStream("report.css")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
