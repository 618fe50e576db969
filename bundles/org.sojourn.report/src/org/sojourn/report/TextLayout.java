package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.text.Words;

/** Lays out text for a terminal. Control characters in users' text become spaces. */
public final class TextLayout {
    private static final int WIDTH = 110;
    private static final int WIDEST_KEY = 56;

    /** A column of a table. */
    record Stack(String heading, List<String> cells, boolean rightAligned) {
        int width() {
            return Stream.concat(cells.stream(), Stream.of(heading.split(" ")))
                    .mapToInt(String::length)
                    .reduce(Math.min(heading.length(), 10), Math::max);
        }
    }

    private TextLayout() {}

    /** Wrapped lines, the first after {@code prefix} and the others indented as far. */
    public static String paragraph(String prefix, String text) {
        return prefix
                + String.join("\n" + " ".repeat(prefix.length()), wrap(text, Math.max(30, WIDTH - prefix.length())))
                + "\n";
    }

    /** Two aligned columns, from pairs of texts. */
    public static String pairs(List<List<String>> pairs) {
        int width = pairs.stream()
                .mapToInt(pair -> pair.getFirst().length())
                .filter(length -> length <= WIDEST_KEY)
                .max()
                .orElse(0);
        return pairs.stream()
                .map(pair -> paragraph("  " + pad(clean(pair.getFirst()), width, false) + "  ", pair.getLast()))
                .collect(Collectors.joining());
    }

    /** The columns in blocks that fit the width, each of which starts with the first column. */
    static List<List<Stack>> blocks(List<Stack> columns) {
        List<List<Stack>> blocks = new ArrayList<>();
        int next = 1;
        do {
            List<Stack> block = new ArrayList<>(List.of(columns.getFirst()));
            int used = 2 + columns.getFirst().width();
            while (next < columns.size()
                    && (block.size() == 1 || used + 2 + columns.get(next).width() <= WIDTH + 10)) {
                used += 2 + columns.get(next).width();
                block.add(columns.get(next++));
            }
            blocks.add(block);
        } while (next < columns.size());
        return blocks;
    }

    static String table(List<Stack> columns) {
        int[] widths = columns.stream().mapToInt(Stack::width).toArray();
        List<List<String>> headings = IntStream.range(0, widths.length)
                .mapToObj(i -> wrap(columns.get(i).heading(), widths[i]))
                .toList();
        int height = headings.stream().mapToInt(List::size).max().orElse(0);
        StringBuilder text = new StringBuilder();
        for (int row = -height; row < columns.getFirst().cells().size(); row++) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                List<String> heading = headings.get(i);
                String cell = row >= 0
                        ? clean(columns.get(i).cells().get(row))
                        : row + heading.size() >= 0 ? heading.get(row + heading.size()) : "";
                line.append("  ").append(pad(cell, widths[i], columns.get(i).rightAligned()));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static List<String> wrap(String text, int width) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : clean(text).split(" (?!%)")) {
            if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(line.isEmpty() ? "" : " ").append(word);
        }
        lines.add(line.toString());
        return lines;
    }

    private static String pad(String text, int width, boolean right) {
        String spaces = " ".repeat(Math.max(0, width - text.length()));
        return right ? spaces + text : text + spaces;
    }

    private static String clean(String text) {
        return Words.printable(text);
    }
}
