package org.sojourn.data.internal;

import java.util.HexFormat;
import java.util.Optional;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.TextDecoder;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataParameters;

/** Opens a file as text or as a workbook, by its content. */
public final class Sheets {
    private Sheets() {}

    /** The rows of a file; {@code wide} says that it cannot be a single column. */
    public static Sheet read(InputFile file, Settings settings, boolean wide, Progress progress) {
        progress.report("Reading " + file.name(), -1);
        byte[] bytes = file.bytes();
        if (startsWith(bytes, "504B0304")) {
            return Workbook.read(file, bytes, settings, progress);
        }
        if (startsWith(bytes, "D0CF11E0")) {
            throw new InputException(
                    file.line(0),
                    "The file is an old Excel workbook (xls), or has a password.",
                    "Save it as xlsx without a password, or as CSV.");
        }
        if (startsWith(bytes, "1F8B")) {
            throw new InputException(file.line(0), "The file is compressed with gzip.", "Unpack it first.");
        }
        if (settings.find(DataParameters.SHEET).isPresent()) {
            throw new InputException(settings.request()
                    .problem(
                            DataParameters.SHEET,
                            file.name() + " is a text file, which has no sheets.",
                            "Leave 'sheet' out."));
        }
        TextDecoder.Decoded decoded = settings.find(DataParameters.ENCODING)
                .map(charset -> TextDecoder.decode(bytes, file.line(0), charset))
                .orElseGet(() -> TextDecoder.decode(bytes, file.line(0)));
        Separator separator = new SeparatorSearch(file, decoded.text(), settings).find(wide);
        Rows rows = new Rows(file.name(), progress);
        separator.split(file, decoded.text(), rows::add);
        String encoding = decoded.charset().name().replace("windows-31j", "Shift-JIS");
        return new Sheet(
                file.name(),
                "",
                Optional.of(separator),
                encoding + (separator == Separator.NONE ? "" : ", separated by " + Words.name(separator) + "s"),
                rows.list());
    }

    private static boolean startsWith(byte[] bytes, String hex) {
        return HexFormat.of()
                .withUpperCase()
                .formatHex(bytes, 0, Math.min(bytes.length, 4))
                .startsWith(hex);
    }
}
