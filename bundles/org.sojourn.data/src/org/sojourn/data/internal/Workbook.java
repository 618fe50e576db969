package org.sojourn.data.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Problem;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataParameters;

/** Reads a sheet of an xlsx workbook. Only this class touches the libraries for that, so text files never load them. */
final class Workbook {
    static final long MAX_UNPACKED_BYTES = 512L << 20;
    /** A sheet with fewer rows of values is a cover or holds remarks. */
    private static final int FEWEST_ROWS = 3;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|General");

    private final InputFile file;
    private final ReadableWorkbook book;
    private final Progress progress;

    private Workbook(InputFile file, ReadableWorkbook book, Progress progress) {
        this.file = file;
        this.book = book;
        this.progress = progress;
    }

    static Sheet read(InputFile file, byte[] bytes, Settings settings, Progress progress) {
        try {
            boolean styled = inspect(file, bytes, progress);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(styled, true))) {
                return new Workbook(file, book, progress).choose(settings);
            }
        } catch (InputException | LimitException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) { // the library reports damage by all kinds of exception
            throw new InputException(
                    file.line(0),
                    "The file is damaged, or is an archive but no xlsx workbook.",
                    "Open it in a spreadsheet, and save it as xlsx or CSV.");
        }
    }

    /** Refuses an archive that unpacks to too much, whatever sizes it declares. Tells whether it has styles. */
    private static boolean inspect(InputFile file, byte[] bytes, Progress progress) throws IOException {
        boolean styled = false;
        long unpacked = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                styled |= entry.getName().toLowerCase(Locale.ROOT).endsWith("styles.xml");
                try (InputStream in = zip.getInputStream(entry)) {
                    for (int n = in.read(buffer); n >= 0; n = in.read(buffer)) {
                        progress.check();
                        unpacked += n;
                        if (Math.max(unpacked, entry.getSize()) > MAX_UNPACKED_BYTES) {
                            throw new LimitException(
                                    file.name() + " unpacks to more than the limit of 512 MiB.",
                                    "Save the sheet that is needed as CSV.");
                        }
                    }
                }
            }
        }
        return styled;
    }

    private Sheet choose(Settings settings) throws IOException {
        List<org.dhatim.fastexcel.reader.Sheet> sheets = book.getSheets().toList();
        List<String> names = sheets.stream().map(sheet -> sheet.getName()).toList();
        Optional<String> wanted = settings.find(DataParameters.SHEET);
        if (wanted.isPresent()) {
            String name = Cell.normalize(wanted.get());
            return rows(
                    sheets.stream()
                            .filter(sheet -> Cell.normalize(sheet.getName()).equalsIgnoreCase(name))
                            .findFirst()
                            .or(() -> sheets.stream()
                                    .filter(sheet -> name.equals(Integer.toString(sheet.getIndex() + 1)))
                                    .findFirst())
                            .orElseThrow(() -> new InputException(settings.request()
                                    .problem(
                                            DataParameters.SHEET,
                                            "The workbook has no sheet " + Words.quote(name) + ".",
                                            Spelling.suggest(name, names)))),
                    Long.MAX_VALUE);
        }
        Map<String, Long> filled = new LinkedHashMap<>();
        for (org.dhatim.fastexcel.reader.Sheet sheet : sheets) {
            if (sheet.getVisibility() == SheetVisibility.VISIBLE) {
                filled.put(
                        sheet.getName(),
                        Math.min(
                                FEWEST_ROWS,
                                rows(sheet, 200).rows().stream()
                                        .filter(Row::hasValue)
                                        .count()));
            }
        }
        long most = Collections.max(filled.values());
        filled.values().removeIf(count -> count < most);
        if (filled.size() > 1 && most > 0) {
            throw new InputException(new Problem(
                    file.line(0),
                    DataParameters.SHEET.name(),
                    "Several sheets hold data.",
                    "Set 'sheet'. " + Spelling.suggest("", filled.keySet())));
        }
        return rows(sheets.get(names.indexOf(filled.keySet().iterator().next())), Long.MAX_VALUE);
    }

    private Sheet rows(org.dhatim.fastexcel.reader.Sheet sheet, long limit) throws IOException {
        Rows rows = new Rows(file.name(), progress);
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = sheet.openStream()) {
            stream.limit(limit)
                    .forEach(row -> rows.add(new Row(
                            row.getRowNum(), row.stream().map(Workbook::convert).toList())));
        }
        return new Sheet(file.name(), sheet.getName(), Optional.empty(), "", rows.list());
    }

    private static Cell convert(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell == null) {
            return Cell.EMPTY;
        }
        if (!(cell.getValue() instanceof BigDecimal number) || !Double.isFinite(number.doubleValue())) {
            boolean neverComputed = cell.getValue() == null && cell.getFormula() != null && cell.getRawValue() == null;
            return Cell.of(neverComputed ? "=" + cell.getFormula() : cell.getText());
        }
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        // The formats 27 to 36 and 50 to 58 are built in for East Asian dates, and the file does not spell them out.
        boolean date = format.contains("y") || format.contains("d") || id >= 27 && id <= 36 || id >= 50 && id <= 58;
        double x = number.doubleValue();
        if (date && x >= 1 && x < 3e6) {
            return Cell.of(Dates.format(cell.asDate()));
        }
        if (format.contains(":")) { // a duration is stored in days, which its reader would not expect
            long seconds = Math.round(x * 86_400);
            return Cell.of(String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60));
        }
        return new Cell(Numbers.exact(x), true);
    }
}
