package org.sojourn.markov.io;

import java.util.Iterator;
import java.util.regex.Pattern;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;

/** Walks through the lines of a sparse matrix file that are neither empty nor comments, and reads their fields. */
final class FieldLines {
    static final int MAX_STATES = 20_000_000;
    private static final Pattern BLANKS = Pattern.compile("\\h+");

    private final InputFile file;
    private final Iterator<String> lines;
    private final Progress progress;
    private String[] fields;
    private int number;

    FieldLines(InputFile file, String text, Progress progress) {
        this.file = file;
        this.lines = text.lines().iterator();
        this.progress = progress;
    }

    /** Moves to the next line, if there is one. */
    boolean advance() {
        while (lines.hasNext()) {
            if (++number % 16_384 == 0) {
                progress.report("Reading " + file.name(), -1);
            }
            String line = lines.next().strip();
            if (!line.isEmpty() && !line.startsWith("%") && !line.startsWith("#")) {
                fields = BLANKS.split(line);
                return true;
            }
        }
        return false;
    }

    String text() {
        return String.join(" ", fields);
    }

    int fields() {
        return fields.length;
    }

    String field(int index) {
        return fields[index];
    }

    int number() {
        return number;
    }

    Location location() {
        return file.line(number);
    }

    InputException fault(String cause, String remedy) {
        return new InputException(location(), cause, remedy);
    }

    /** Reads a whole number from {@code min} to {@code max}; {@code what} says what it stands for. */
    int whole(String text, int min, int max, String what) {
        double x = Numbers.parse(text).orElse(Double.NaN);
        if (!(x >= min && x <= max && x == Math.rint(x))) {
            throw fault(
                    Words.quote(text) + " cannot be " + what + ".",
                    "Give a whole number from " + min + " to " + max + ".");
        }
        return (int) x;
    }

    /** Also reads a fraction such as {@code 1/4000}, as PRISM's exact engine writes it, and Fortran's {@code 1.0D0}. */
    double real(String text) {
        return Numbers.parse(text).orElseGet(() -> {
            String[] parts = text.replace('D', 'e').replace('d', 'e').split("/", -1);
            double x = parts.length > 2 ? Double.NaN : quotient(parts[0], parts.length == 2 ? parts[1] : "1");
            if (!Double.isFinite(x)) {
                throw fault(Words.quote(text) + " is not a finite number.", "Give a number, with a decimal point.");
            }
            return x;
        });
    }

    private static double quotient(String above, String below) {
        return Numbers.parse(above).orElse(Double.NaN) / Numbers.parse(below).orElse(Double.NaN);
    }

    /** Refuses a file that holds another number of entries than its header says, since it may have been cut off. */
    void requireCount(long declared, long found, Location header) {
        if (declared != found) {
            throw new InputException(
                    header,
                    "This line announces " + Words.count(declared, "value") + ", but the file holds " + found + ".",
                    "Check that the file is whole, or correct the line.");
        }
    }
}
