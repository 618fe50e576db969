package org.sojourn.data.internal;

import java.lang.ref.SoftReference;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.TextDecoder;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataParameters;
import org.sojourn.data.internal.workbook.Workbook;

/** Opens a file as text or as a workbook, by its content. */
public final class Sheets {
    /** A study is checked before it is solved, and a sweep solves it many times. The file is parsed once. */
    private static final AtomicReference<SoftReference<Parsed>> LAST = new AtomicReference<>(new SoftReference<>(null));

    private record Parsed(List<Object> key, Body body) {}

    private Sheets() {}

    /** The table in a file. */
    public static Body table(InputFile file, Settings settings) {
        byte[] bytes = file.bytes();
        List<Object> key = List.of(
                file.name(),
                digest(bytes),
                DataParameters.FORMAT.stream().map(settings::find).toList());
        Parsed last = LAST.get().get();
        if (last == null || !last.key.equals(key)) {
            LAST.get().clear();
            last = new Parsed(key, Body.of(read(file, bytes, settings, false)).upright());
            LAST.set(new SoftReference<>(last));
        }
        return last.body;
    }

    /** The matrix in a file. */
    public static Body matrix(InputFile file, Settings settings) {
        return Body.ofMatrix(read(file, file.bytes(), settings, true));
    }

    /** The rows of a file; {@code wide} says that it cannot be a single column. */
    private static Sheet read(InputFile file, byte[] bytes, Settings settings, boolean wide) {
        settings.progress().report("Reading " + file.name(), -1);
        if (startsWith(bytes, "504B0304") || startsWith(bytes, "D0CF11E0")) {
            return Workbook.read(file, bytes, settings);
        }
        if (startsWith(bytes, "1F8B")) {
            throw new InputException(file.line(0), "The file is compressed with gzip.", "Unpack it first.");
        }
        TextDecoder.Decoded decoded = settings.find(DataParameters.ENCODING)
                .map(charset -> TextDecoder.decode(bytes, file.line(0), charset))
                .orElseGet(() -> TextDecoder.decode(bytes, file.line(0)));
        refuseOtherText(file, decoded.text(), settings);
        Separator separator = new SeparatorSearch(file, decoded.text(), settings).find(wide);
        Rows rows = new Rows(file.name(), settings.progress());
        separator.split(file, decoded.text(), rows::add);
        String encoding = decoded.charset().name().replace("windows-31j", "Shift-JIS");
        return new Sheet(
                file.name(),
                "",
                Optional.of(separator),
                encoding + (separator == Separator.NONE ? "" : ", separated by " + Words.name(separator) + "s"),
                rows.list(),
                List.of());
    }

    private static void refuseOtherText(InputFile file, String text, Settings settings) {
        String start = text.substring(0, Math.min(text.length(), 200)).strip();
        boolean markup = start.matches("(?is)<(?:\\?xml|!doctype|html|table|meta|head)\\b.*");
        if (markup || start.matches("(?s)\\[?\\s*\\{\\s*\".*")) {
            throw new InputException(
                    file.line(0),
                    "The file is " + (markup ? "HTML or XML" : "JSON") + ", not a table.",
                    markup ? "Open it in a spreadsheet, and save it as xlsx or CSV." : "Export it as CSV.");
        }
        if (settings.find(DataParameters.SHEET).isPresent()) {
            throw new InputException(settings.request()
                    .problem(
                            DataParameters.SHEET,
                            file.name() + " is a text file, which has no sheets.",
                            "Leave 'sheet' out."));
        }
    }

    private static List<Long> digest(byte[] bytes) {
        return Stream.of(new CRC32(), new CRC32C())
                .map(sum -> {
                    sum.update(bytes);
                    return sum.getValue();
                })
                .toList();
    }

    private static boolean startsWith(byte[] bytes, String hex) {
        return HexFormat.of()
                .withUpperCase()
                .formatHex(bytes, 0, Math.min(bytes.length, 4))
                .startsWith(hex);
    }
}
