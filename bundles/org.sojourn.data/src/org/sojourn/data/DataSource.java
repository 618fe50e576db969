package org.sojourn.data;

import java.util.Optional;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;

/** Where a table comes from: a file, or a list of numbers or dates in the study itself. */
public final class DataSource {
    /** The type of a parameter such as {@code data}. Read its value with {@link DataTable#read}. */
    public static final Type<DataSource> TYPE = Types.either(
            Types.FILE.map(file -> new DataSource(Optional.of(file))),
            Types.listOf(Types.TEXT).map(items -> new DataSource(Optional.empty())));

    private final Optional<InputFile> file;

    private DataSource(Optional<InputFile> file) {
        this.file = file;
    }

    /** The file, or empty for a list. */
    public Optional<InputFile> file() {
        return file;
    }
}
