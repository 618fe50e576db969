package org.sojourn.core.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;

/**
 * A file that the user named. Every fault in reading it is an {@link InputException}.
 *
 * @param path relative to the working directory or absolute; {@code -} for standard input
 * @param namedAt where the user named it
 */
public record InputFile(Path path, Location namedAt) {
    /** The largest file that is read whole. */
    public static final int MAX_BYTES = 1 << 30;

    private static final Path STANDARD_INPUT = Path.of("-");

    /** What came through pipes, which can be read only once. */
    private static final Map<Path, byte[]> PIPED = new HashMap<>();

    /** The file that {@code name} means at {@code location}. It must exist. */
    public static InputFile named(String name, Location location) {
        Path path;
        try {
            path = name.equals("-") ? STANDARD_INPUT : location.resolve(name);
        } catch (InvalidPathException e) {
            throw new InputException(location, Words.quote(name) + " is not a path.", "Give the path of a file.");
        }
        if (!path.equals(STANDARD_INPUT) && !Files.exists(path)) {
            throw new InputException(location, "The file " + path + " does not exist.", suggestion(path, location));
        }
        if (Files.isDirectory(path)) {
            throw new InputException(location, path + " is a folder.", "Give the path of a file.");
        }
        return new InputFile(path, location);
    }

    /** The name for messages. */
    public String name() {
        return path.equals(STANDARD_INPUT) ? "standard input" : path.toString();
    }

    /** A line of this file, counted from 1; 0 for the file as a whole. */
    public Location line(int line) {
        return new Location(name(), line, 0);
    }

    /** The content, which is not empty. */
    public byte[] bytes() {
        byte[] bytes;
        try {
            bytes = !path.equals(STANDARD_INPUT) && Files.isRegularFile(path) ? regular() : piped();
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new InputException(
                    namedAt, name() + " cannot be read (" + reason + ").", "Check the path and its permissions.");
        }
        if (bytes.length == 0) {
            throw new InputException(
                    line(0), "The file is empty.", "Check that it was saved, and that it is the one you meant.");
        }
        return bytes;
    }

    /** The content as text, in the encoding that it was saved in, with every line break as {@code \n}. */
    public String text() {
        return TextDecoder.decode(bytes(), line(0)).text();
    }

    private byte[] regular() throws IOException {
        refuseAboveLimit(Files.size(path));
        return Files.readAllBytes(path);
    }

    private byte[] piped() throws IOException {
        synchronized (PIPED) {
            if (path.equals(STANDARD_INPUT) && !PIPED.containsKey(path)) {
                PIPED.put(path, System.in.readNBytes(MAX_BYTES + 1));
            } else if (!PIPED.containsKey(path)) {
                try (InputStream in = Files.newInputStream(path)) {
                    PIPED.put(path, in.readNBytes(MAX_BYTES + 1));
                }
            }
            refuseAboveLimit(PIPED.get(path).length);
            return PIPED.get(path).clone();
        }
    }

    private void refuseAboveLimit(long size) {
        if (size > MAX_BYTES) {
            throw new InputException(
                    line(0), "The file is larger than the limit of 1 GiB.", "Give only the part that is needed.");
        }
    }

    private static String suggestion(Path path, Location location) {
        String plain = location.line() > 0 ? "Paths in a study are relative to the study." : "Check the path.";
        try (Stream<Path> siblings = Files.list(path.toAbsolutePath().getParent())) {
            List<String> names = siblings.limit(5000)
                    .map(p -> p.getFileName().toString())
                    .sorted()
                    .toList();
            return Spelling.nearest(path.getFileName().toString(), names)
                    .map(near -> "Did you mean " + Words.quote(near) + "?")
                    .orElse(plain);
        } catch (IOException e) {
            return plain;
        }
    }
}
