package org.sojourn.data.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javax.xml.stream.XMLStreamException;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Problem;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataParameters;
import org.sojourn.data.internal.Cell;
import org.sojourn.data.internal.Row;
import org.sojourn.data.internal.Settings;
import org.sojourn.data.internal.Sheet;

/** Chooses the sheet of an xlsx, xls or ods workbook. Text files never load this package, nor its libraries. */
public final class Workbook {
    /** A sheet with fewer rows of values is a cover or holds remarks. */
    private static final int FEWEST_ROWS = 3;

    private final InputFile file;
    private final Settings settings;
    private final Optional<String> wanted;
    private final List<String> names = new ArrayList<>();
    private final List<Grid> opened = new ArrayList<>();

    private Workbook(InputFile file, Settings settings) {
        this.file = file;
        this.settings = settings;
        wanted = settings.find(DataParameters.SHEET).map(Cell::normalize);
    }

    public static Sheet read(InputFile file, byte[] bytes, Settings settings) {
        Workbook book = new Workbook(file, settings);
        try {
            if (bytes[0] != 'P') {
                new XlsReader(new CompoundFile(bytes), book).read();
            } else {
                try (Archive archive = new Archive(bytes, file, settings.progress())) {
                    if (archive.has("content.xml")) {
                        new OdsReader(archive, book).read();
                    } else {
                        new XlsxReader(archive, book).read();
                    }
                }
            }
            return book.choose();
        } catch (InputException | LimitException | CancellationException e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) { // damage shows in all kinds of exception
            throw book.refusal("The file is damaged, has a password, or is no xlsx, xls or ods workbook.");
        }
    }

    /** Announces the next sheet, and gives the grid for its cells if they are needed. */
    Optional<Grid> next(String name, boolean visible) {
        names.add(name);
        boolean needed = wanted.map(text -> isNamed(name) || text.equals(Integer.toString(names.size())))
                .orElse(visible);
        Optional<Grid> grid = needed ? Optional.of(new Grid(file.name(), name, settings.progress())) : Optional.empty();
        grid.ifPresent(opened::add);
        return grid;
    }

    InputException refusal(String cause) {
        return new InputException(
                file.line(0), cause, "Open it in a spreadsheet, and save it as xlsx without a password, or as CSV.");
    }

    private boolean isNamed(String name) {
        return Cell.normalize(name).equalsIgnoreCase(wanted.orElseThrow());
    }

    private Sheet choose() {
        List<Sheet> sheets = opened.stream().map(Grid::sheet).toList();
        if (wanted.isPresent()) {
            return sheets.stream()
                    .filter(sheet -> isNamed(sheet.name()))
                    .findFirst()
                    .or(() -> sheets.stream().findFirst())
                    .orElseThrow(() -> new InputException(settings.request()
                            .problem(
                                    DataParameters.SHEET,
                                    "The workbook has no sheet " + Words.quote(wanted.get()) + ".",
                                    Spelling.suggest(wanted.get(), names))));
        }
        long most = sheets.stream().mapToLong(Workbook::filling).max().orElseThrow();
        List<Sheet> filled =
                sheets.stream().filter(sheet -> filling(sheet) == most).toList();
        if (filled.size() > 1 && most > 0) {
            throw new InputException(new Problem(
                    file.line(0),
                    DataParameters.SHEET.name(),
                    "Several sheets hold data.",
                    "Set 'sheet'. "
                            + Spelling.suggest(
                                    "", filled.stream().map(Sheet::name).toList())));
        }
        return filled.getFirst();
    }

    private static long filling(Sheet sheet) {
        return sheet.rows().stream()
                .limit(200)
                .filter(Row::hasValue)
                .limit(FEWEST_ROWS)
                .count();
    }
}
