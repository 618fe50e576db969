package org.sojourn.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.report.graphics.Samples.AWKWARD;
import static org.sojourn.report.graphics.Samples.AWKWARD_AS_TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.result.Accuracy;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.report.graphics.Samples;
import org.sojourn.report.graphics.Svg;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class HtmlReportTest {
    @Test
    void usersTextStaysTextEverywhere() {
        Document page = page(everywhere(AWKWARD));

        assertEquals(List.of(), texts(page, "script"));
        for (String tag : List.of("h1", "h3", "p", "th", "td", "figcaption", "title", "text")) {
            assertTrue(texts(page, tag).contains(AWKWARD_AS_TEXT), tag);
        }
    }

    @Test
    void picturesStandAloneAsWellFormedFiles() {
        Outcome outcome = everywhere(AWKWARD);
        Stream.concat(
                        outcome.result().plots().stream().map(plot -> Svg.plot(outcome, plot)),
                        outcome.result().diagrams().stream().map(Svg::diagram))
                .forEach(svg -> assertEquals(List.of(AWKWARD_AS_TEXT), texts(Samples.parse(svg), "title")));
    }

    @Test
    void thePageHasEveryPartAndRefersToNothingOutside() {
        String html = HtmlReport.render(everywhere("plain"));

        assertEquals(
                List.of(
                        "Results",
                        "Plots",
                        "Diagrams",
                        "Notes",
                        "Tables",
                        "Methods and accuracy",
                        "Inputs",
                        "Provenance"),
                texts(Samples.parse(html), "h2"));
        assertTrue(html.indexOf("Warning.") < html.indexOf("<h2>"));
        assertFalse(Pattern.compile("href|src=|url\\(|@import").matcher(html).find());
        assertEquals(html, HtmlReport.render(everywhere("plain")));
    }

    @Test
    void aLongCurveIsThinnedAndSaysSo() {
        Table table = Table.of(
                "curves",
                "Curves",
                Column.of(
                        Quantity.TIME,
                        IntStream.range(0, 100_000).asDoubleStream().toArray()));
        Document page = page(outcome("Title", Result.builder().table(table).build()));

        List<String> cells =
                texts(page, "td").stream().filter(cell -> cell.matches("\\d+")).toList();
        assertEquals(1001, cells.size());
        assertEquals("99999", cells.getLast());
        assertTrue(
                texts(page, "p").stream().anyMatch(text -> text.startsWith("1,001 of 100,000 rows, evenly spread.")));
    }

    @Test
    void aProbabilityNearOneNeverReadsOne() {
        Quantity up = Quantity.of("up", "Up").complementOf("down");
        Quantity down = Quantity.of("down", "Down");
        Table table = Table.of("curves", "Curves", Column.of(up, 1), Column.of(down, 3e-21));
        Result result =
                Result.builder().value(up, 1).value(down, 6e-21).table(table).build();

        assertEquals(
                List.of("1 - 6e-21", "6e-21", "1 - 3e-21", "3e-21"),
                texts(page(outcome("", result)), "td").stream()
                        .limit(4)
                        .map(String::strip)
                        .toList());
    }

    @Test
    void aWideTableIsCutIntoBlocksThatEachNameTheirRows() {
        List<Column> columns = new ArrayList<>(
                List.of(Column.of(Quantity.of("crews", "Crews"), 1, 1, 2), Column.of(Quantity.TIME, 0, 1, 0)));
        IntStream.range(0, 20)
                .forEach(i -> columns.add(Column.of(Quantity.of("c" + i, "Measure " + i), 0.123456, 0.2, 0.3)));
        Document page = page(outcome(
                "Title",
                Result.builder().table(new Table("wide", "Wide", columns)).build()));

        assertTrue(texts(page, "thead").size() > 1);
        assertTrue(texts(page, "thead").stream().allMatch(head -> head.startsWith("CrewsTime")));
        assertEquals(
                20,
                texts(page, "th").stream()
                        .filter(heading -> heading.startsWith("Measure"))
                        .count());
    }

    private static Outcome everywhere(String text) {
        Quantity quantity = Quantity.of("x", text);
        Plot.Axis axis = Plot.Axis.of(text);
        return outcome(
                text,
                Result.builder()
                        .conclusion(text)
                        .warning(text)
                        .note(text)
                        .value(Quantity.of("number", text, new Unit(text)), 1)
                        .value(quantity, Datum.of(text))
                        .table(Table.of(
                                "data",
                                text,
                                Column.ofTexts(quantity, List.of(text)),
                                Column.of(Quantity.of("y", text), 1)))
                        .plot(Plot.of(
                                        "line",
                                        text,
                                        axis,
                                        axis,
                                        Plot.Series.line("data", "x", "y").splitBy(List.of("x")))
                                .with(new Plot.Marker.Horizontal(text, 1)))
                        .plot(Plot.of(
                                "ranking", text, axis, axis, Plot.Series.of("data", "x", "y", Plot.Style.RANKING)))
                        .diagram(new Diagram.Blocks("blocks", text, new Diagram.Block.Leaf(text, text, 1)))
                        .diagram(new Diagram.Graph(
                                "graph",
                                text,
                                List.of(new Diagram.Vertex(text, true, true)),
                                List.of(new Diagram.Edge(0, 0, text))))
                        .accuracy(new Accuracy(text, text, 1e-9))
                        .build());
    }

    private static Outcome outcome(String text, Result result) {
        Datum.Group inputs = new Datum.Group(Map.of(text, Datum.of(text)));
        return new Outcome(
                text, text, new TimeScale(text), result, new Outcome.Provenance(text, inputs, Map.of(text, text)));
    }

    /** The page is written so that an XML parser reads it too, which shows up any tag that is not closed. */
    private static Document page(Outcome outcome) {
        return Samples.parse(HtmlReport.render(outcome));
    }

    private static List<String> texts(Document page, String tag) {
        NodeList nodes = page.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }
}
