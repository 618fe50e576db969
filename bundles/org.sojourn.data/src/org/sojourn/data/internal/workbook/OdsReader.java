package org.sojourn.data.internal.workbook;

import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLStreamException;
import org.sojourn.data.internal.Cell;
import org.sojourn.data.internal.Rows;

/** Reads the sheets of an OpenDocument workbook as a stream. */
final class OdsReader {
    private final Archive archive;
    private final Workbook book;
    private final Set<String> hiddenStyles = new HashSet<>();
    private String style = "";
    private int row;
    private int column;

    OdsReader(Archive archive, Workbook book) {
        this.archive = archive;
        this.book = book;
    }

    void read() throws IOException, XMLStreamException {
        archive.read("content.xml", element -> {
            switch (element.name()) {
                case "style" -> style = element.attribute("name");
                case "table-properties" -> {
                    if (element.attribute("display").equals("false")) {
                        hiddenStyles.add(style);
                    }
                }
                case "table" -> table(element);
                default -> {}
            }
        });
    }

    private void table(XmlCursor table) throws XMLStreamException {
        Optional<Grid> grid = book.next(table.attribute("name"), !hiddenStyles.contains(table.attribute("style-name")));
        row = 0;
        table.visitAll(element -> {
            if (grid.isPresent() && element.name().equals("table-row")) {
                rows(element, grid.get());
            }
        });
    }

    /** Equal rows and equal cells are stored once, with their number. */
    private void rows(XmlCursor element, Grid grid) throws XMLStreamException {
        int times = element.whole("number-rows-repeated", 1);
        boolean hidden = element.attribute("visibility").matches("collapse|filter");
        Map<Integer, Cell> cells = new TreeMap<>();
        column = 0;
        element.visitAll(child -> {
            int end = Math.addExact(column, child.whole("number-columns-repeated", 1));
            Cell cell = cell(child);
            for (int i = Math.min(column, Rows.MAX_COLUMNS); i < end && i <= Rows.MAX_COLUMNS && !cell.isEmpty(); i++) {
                cells.put(i, cell);
            }
            column = end;
        });
        for (int i = 1; i <= times && !cells.isEmpty(); i++) {
            int line = row + i;
            cells.forEach((at, cell) -> grid.put(line, at, cell));
            if (hidden) {
                grid.hide(line);
            }
        }
        row = Math.addExact(row, times);
    }

    private static Cell cell(XmlCursor element) throws XMLStreamException {
        String type = element.attribute("value-type");
        String value = element.attribute(type.equals("date") || type.equals("time") ? type + "-value" : "value");
        String formula = element.attribute("formula");
        String text = element.text().strip();
        if (!formula.isEmpty() && text.isEmpty() && value.isEmpty() && !type.equals("string")) {
            return Cell.of(formula.replaceFirst("^\\w*:?=?", "="));
        }
        // A failed formula keeps the value 0 beside its message.
        return value.isEmpty() || !formula.isEmpty() && text.matches("Err:\\d+|#[A-Z].*")
                ? Cell.of(text)
                : switch (type) {
                    case "date" -> Cell.of(value.replaceFirst("^1899-12-30T", ""));
                    case "time" -> CellFormat.duration(Duration.parse(value).toNanos() / 1e9);
                    case "percentage" -> CellFormat.PERCENT.cell(Double.parseDouble(value), false);
                    case "float", "currency" -> CellFormat.NUMBER.cell(Double.parseDouble(value), false);
                    default -> Cell.of(text);
                };
    }
}
