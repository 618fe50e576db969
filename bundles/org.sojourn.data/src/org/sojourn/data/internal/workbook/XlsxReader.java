package org.sojourn.data.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.sojourn.data.internal.Cell;

/** Reads the sheets of an xlsx workbook (ECMA-376) as a stream. */
final class XlsxReader {
    private final Archive archive;
    private final Workbook book;
    private final List<Cell> shared = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private boolean from1904;
    private boolean uncomputed;
    private int row;
    private int column;
    private String value;
    private String formula;

    private record Tab(String name, String id, boolean visible) {}

    XlsxReader(Archive archive, Workbook book) {
        this.archive = archive;
        this.book = book;
    }

    void read() throws IOException, XMLStreamException {
        String main = targets("").getOrDefault("officeDocument", "xl/workbook.xml");
        Map<String, String> targets = targets(main);
        List<Tab> tabs = new ArrayList<>();
        archive.read(main, element -> {
            switch (element.name()) {
                case "sheet" ->
                    tabs.add(new Tab(
                            element.attribute("name"),
                            element.attribute("id"),
                            !element.attribute("state").endsWith("idden")));
                case "workbookPr" -> from1904 |= element.flag("date1904");
                case "calcPr" -> uncomputed = element.flag("fullCalcOnLoad");
                default -> {}
            }
        });
        archive.read(targets.getOrDefault("sharedStrings", "xl/sharedStrings.xml"), element -> {
            if (element.name().equals("si")) {
                shared.add(text(element.text()));
            }
        });
        readFormats(targets.getOrDefault("styles", "xl/styles.xml"));
        for (Tab tab : tabs) {
            Optional<Grid> grid = book.next(tab.name, tab.visible);
            if (grid.isPresent()) {
                row = 0;
                archive.read(targets.getOrDefault(tab.id, ""), element -> visit(element, grid.get()));
            }
        }
    }

    /** The parts that a part refers to, by their ids and by their kinds. */
    private Map<String, String> targets(String part) throws IOException, XMLStreamException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, String> targets = new HashMap<>();
        archive.read(folder + "_rels/" + part.substring(folder.length()) + ".rels", element -> {
            String target = element.attribute("Target");
            String path = target.startsWith("/") ? target : folder + target;
            targets.put(element.attribute("Id"), path);
            targets.put(element.attribute("Type").replaceFirst(".*/", ""), path);
        });
        return targets;
    }

    private void readFormats(String part) throws IOException, XMLStreamException {
        Map<Integer, String> codes = new HashMap<>();
        archive.read(part, element -> {
            if (element.name().equals("numFmt")) {
                codes.putIfAbsent(element.whole("numFmtId", 0), element.attribute("formatCode"));
            } else if (element.name().equals("cellXfs")) {
                element.visitAll(style -> {
                    if (style.name().equals("xf")) {
                        int id = style.whole("numFmtId", 0);
                        formats.add(CellFormat.of(id, codes.getOrDefault(id, "")));
                    }
                });
            }
        });
    }

    private void visit(XmlCursor element, Grid grid) throws XMLStreamException {
        if (element.name().equals("row")) {
            row = element.whole("r", row + 1);
            column = -1;
            if (element.flag("hidden")) {
                grid.hide(row);
            }
        } else if (element.name().equals("c")) {
            String place = element.attribute("r");
            column = place.isEmpty()
                    ? column + 1
                    : place.chars().takeWhile(Character::isLetter).reduce(0, (n, c) -> 26 * n + c - 'A' + 1) - 1;
            grid.put(row, column, cell(element));
        }
    }

    private Cell cell(XmlCursor element) throws XMLStreamException {
        String type = element.attribute("t");
        int style = element.whole("s", 0);
        value = null;
        formula = null;
        element.visitAll(child -> {
            switch (child.name()) {
                case "v", "is" -> value = child.text();
                case "f" -> formula = child.text();
                default -> {}
            }
        });
        boolean empty = value == null || value.isBlank();
        // Programs that cannot compute formulas save no value, or 0 with the demand to compute on opening.
        if (formula != null && (value == null || empty && !type.equals("str") || uncomputed && value.equals("0"))) {
            return Cell.of("=" + formula);
        }
        return empty
                ? Cell.EMPTY
                : switch (type) {
                    case "s" -> shared.get(Integer.parseInt(value.strip()));
                    case "b" -> Cell.of(value.equals("0") ? "FALSE" : "TRUE");
                    case "", "n" ->
                        (style < formats.size() ? formats.get(style) : CellFormat.NUMBER)
                                .cell(Double.parseDouble(value), from1904);
                    default -> text(value);
                };
    }

    private static Cell text(String text) {
        return Cell.of(text.replace("_x000D_", ""));
    }
}
