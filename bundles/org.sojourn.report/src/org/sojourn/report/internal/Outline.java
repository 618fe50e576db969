package org.sojourn.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.result.Datum;
import org.sojourn.core.text.Numbers;

/** Nested data as indented lines for a person, in the manner of a study file. */
public final class Outline {
    private static final int WIDTH = 100;
    private static final int MOST_ITEMS = 200;

    private final List<String> lines = new ArrayList<>();

    private Outline() {}

    /** What fits on a line stays on one. A list or map of more than 200 entries is cut short, and says so. */
    public static List<String> of(Datum.Group group) {
        Outline outline = new Outline();
        outline.addParts("", group);
        return outline.lines;
    }

    private void add(String indent, String lead, Datum datum) {
        String line = indent + lead + " " + datum.text(Numbers::exact);
        if (datum instanceof Datum.Sequence list && list.items().stream().noneMatch(Outline::hasParts)) {
            lines.add(indent + lead + " "
                    + new Datum.Sequence(list.items().stream().limit(MOST_ITEMS).toList()).text(Numbers::exact));
            addRest(indent, list.items().size());
        } else if (line.length() > WIDTH && hasParts(datum)) {
            lines.add(indent + lead);
            addParts(indent + "  ", datum);
        } else if (line.contains("\n")) {
            lines.add(indent + lead + " |");
            List<String> parts = datum.text(Numbers::exact).lines().toList();
            parts.stream().limit(MOST_ITEMS).forEach(part -> lines.add(indent + "  " + part));
            addRest(indent + "  ", parts.size());
        } else {
            lines.add(line);
        }
    }

    private void addParts(String indent, Datum datum) {
        if (datum instanceof Datum.Group group) {
            group.entries().entrySet().stream()
                    .limit(MOST_ITEMS)
                    .forEach(entry -> add(indent, entry.getKey() + ":", entry.getValue()));
            addRest(indent, group.entries().size());
        } else if (datum instanceof Datum.Sequence list) {
            list.items().stream().limit(MOST_ITEMS).forEach(item -> add(indent, "-", item));
            addRest(indent, list.items().size());
        }
    }

    private void addRest(String indent, int size) {
        if (size > MOST_ITEMS) {
            lines.add(indent + "# and " + Numbers.grouped(size - MOST_ITEMS, 10) + " more");
        }
    }

    private static boolean hasParts(Datum datum) {
        return datum instanceof Datum.Group || datum instanceof Datum.Sequence;
    }
}
