package org.sojourn.ui.internal.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Pattern;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.TextDecoder;
import org.sojourn.report.OutputFiles;
import org.sojourn.runtime.Yaml;

/**
 * A study as it was last read from or written to disk.
 *
 * @param text with {@code \n} between lines
 * @param lineBreak what the file has between lines, and keeps
 */
public record StudyFile(Path path, String text, String lineBreak) {
    private static final Pattern NAMES_MODEL = Pattern.compile("(?im)^ *[\"']?model[\"']? *:|\\A\\s*+\\{");

    /** Reads a file in any encoding that the command line reads. An empty file is an empty study. */
    public static StudyFile read(Path path) {
        InputFile file = InputFile.named(path.toString(), Location.of(path.toString()));
        if (path.toFile().length() == 0) {
            return missing(path);
        }
        if (path.toFile().length() > Yaml.MAX_LENGTH) {
            throw new InputException(
                    file.line(0), "The file is longer than the limit of 64 MiB.", "Check that it is a study.");
        }
        byte[] bytes = file.bytes();
        TextDecoder.Decoded decoded = TextDecoder.decode(bytes, file.line(0));
        return new StudyFile(
                path, decoded.text(), new String(bytes, decoded.charset()).contains("\r\n") ? "\r\n" : "\n");
    }

    static StudyFile missing(Path path) {
        return new StudyFile(path, "", "\n");
    }

    /** Writes other text, whole or not at all, as UTF-8. */
    StudyFile write(Path target, String changed) {
        OutputFiles.write(target, out -> out.write(changed.replace("\n", lineBreak)));
        return new StudyFile(target, changed, lineBreak);
    }

    /** Something that changes when a file does; empty if it is not there. */
    static String stamp(Path path) {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
        } catch (IOException gone) {
            return "";
        }
    }

    public static boolean isNamedAsStudy(String file) {
        return file.matches("(?i).*\\.(ya?ml|json)");
    }

    /** Whether a text is written as a study, and not in a model's own format. */
    public static boolean isYaml(String text) {
        return NAMES_MODEL.matcher(text).find();
    }

    /** Whether a file is meant as a study, be it sound or not. */
    public static boolean isStudy(Path file) {
        InputFile.named(file.toString(), Location.of(file.toString()));
        if (file.toString().matches("(?i).*\\.[ct]sv")) {
            return false; // whatever its cells say
        }
        try {
            return isYaml(read(file).text()) || isNamedAsStudy(file.toString());
        } catch (InputException noText) {
            if (isNamedAsStudy(file.toString())) {
                throw noText;
            }
            return false;
        }
    }
}
