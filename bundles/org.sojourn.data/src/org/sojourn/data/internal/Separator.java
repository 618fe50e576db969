package org.sojourn.data.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;

/** What stands between the cells of a text file. The order is that of preference. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    SPACE(' '),
    NONE('\0');

    private static final Pattern WORD =
            Pattern.compile("\"([^\"]*+)\"|[^\\s\u3000]++(?: ++\\d{1,2}:\\d\\d\\S*+(?: [AaPp][Mm]\\b)?)?");
    private static final Pattern BARE = Pattern.compile("[\\s,;\"]*+");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    char character() {
        return character;
    }

    /** Hands over each row of {@code text}. */
    void split(InputFile file, String text, Consumer<Row> rows) {
        if (this == SPACE || this == NONE) {
            int line = 0;
            for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
                rows.accept(new Row(++line, cells(lines.next().strip())));
            }
            return;
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(character)
                .setIgnoreSurroundingSpaces(this != TAB)
                .setTrailingData(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<Cell> cells = new ArrayList<>(record.size());
                for (String value : record.values()) {
                    cells.add(Cell.of(value));
                }
                int last = Math.max(line, (int) parser.getCurrentLineNumber());
                rows.accept(new Row(line, last, cells));
                line = last + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file.line(line),
                    "A quotation mark in this row is never closed.",
                    "Close it, and write a quotation mark inside a cell twice.");
        }
    }

    private List<Cell> cells(String line) {
        if (BARE.matcher(line).matches()) {
            return List.of();
        }
        if (this == NONE || line.startsWith("#")) {
            boolean quoted = line.length() > 1 && line.startsWith("\"") && line.endsWith("\"");
            return List.of(Cell.of(quoted ? line.substring(1, line.length() - 1) : line));
        }
        return WORD.matcher(line)
                .results()
                .map(word -> Cell.of(word.group(1) == null ? word.group() : word.group(1)))
                .toList();
    }
}
