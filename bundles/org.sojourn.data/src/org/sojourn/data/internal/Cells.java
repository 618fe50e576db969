package org.sojourn.data.internal;

import java.util.AbstractList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Range;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Words;

/** The cells of one column, with what reading them has brought to light. */
public final class Cells extends AbstractList<Cell> implements RandomAccess {
    private static final int SAMPLE = 200;
    private static final String ENDS =
            "upper|right|to|until|end\\w*|resolved|restored|closed|remov\\w*|replaced|fail(?:ed|ure) (?:date|on|at)|date (?:of )?fail\\w+";

    private final Body body;
    private final int index;
    private final Settings settings;
    private final Heading heading;
    private final Collection<Note> remarks;
    private final boolean blanks;
    private final boolean open;
    private final boolean unbounded;
    private final int size;
    private final List<Cell> sample;
    private final Map<Boolean, Cells> views = new HashMap<>();
    private DecimalMark mark;

    /** The cells up to the last that is not empty. */
    public Cells(Body body, int index, Settings settings) {
        this.body = body;
        this.index = index;
        this.settings = settings;
        heading = new Heading(body.heading(index));
        remarks = new LinkedHashSet<>();
        blanks = false;
        open = false;
        unbounded = false;
        int filled = body.rows().size();
        while (filled > 0 && body.rows().get(filled - 1).isEmpty(index)) {
            filled--;
        }
        size = filled;
        boolean ends = heading.mentions(ENDS);
        sample = body.cells(index)
                .filter(cell -> !cell.isMissing() && !(ends && cell.isOpenEnd()))
                .limit(SAMPLE)
                .toList();
    }

    private Cells(Cells whole, boolean open, boolean unbounded) {
        body = whole.body;
        index = whole.index;
        settings = whole.settings;
        heading = whole.heading;
        remarks = whole.remarks;
        this.unbounded = unbounded;
        sample = unbounded ? whole.sample.stream().map(Cell::withoutBound).toList() : whole.sample;
        blanks = true;
        this.open = open;
        size = body.rows().size();
    }

    /** One cell for each row of the table, of which those that are missing read as NaN. */
    public Cells withBlanks() {
        return blanks ? this : view(false);
    }

    /** As {@link #withBlanks}, where a cell may also say that there is no end yet. */
    public Cells withOpenEnds() {
        return open ? this : view(true);
    }

    /** As {@link #withBlanks}, with the amount in place of each lower bound. */
    public Cells withoutBounds() {
        return new Cells(this, open, true);
    }

    @Override
    public Cell get(int row) {
        Cell cell = body.rows().get(row).cell(index);
        return unbounded ? cell.withoutBound() : cell;
    }

    /** Whether the cell was written as a lower bound. */
    public boolean isLowerBound(int row) {
        return body.rows().get(row).cell(index).isLowerBound();
    }

    @Override
    public int size() {
        return size;
    }

    public List<String> texts() {
        return new AbstractList<>() {
            @Override
            public String get(int row) {
                return Cells.this.get(row).text();
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    public Body body() {
        return body;
    }

    public int index() {
        return index;
    }

    public Heading heading() {
        return heading;
    }

    public String label() {
        return heading.text().isEmpty() ? Integer.toString(index + 1) : heading.text();
    }

    /** The first cells that are not missing. */
    public List<Cell> sample() {
        return sample;
    }

    public boolean mostly(Predicate<Cell> test) {
        return !sample.isEmpty() && 2 * sample.stream().filter(test).count() >= sample.size();
    }

    public Collection<Note> remarks() {
        return remarks;
    }

    public Location location(int row) {
        return body.location(body.rows().get(row));
    }

    public Problem problem(int row, String cause, String remedy) {
        return new Problem(location(row), "", cause, remedy);
    }

    /** The bare numbers. */
    public double[] numbers(Range range) {
        return read(
                row -> mark().read(get(row)),
                row -> problem(row, mark().fault(get(row), where()), get(row).remedy("a number")),
                range);
    }

    /** What {@code reader} makes of each row. Where that is NaN or out of range, the row has a problem. */
    double[] read(IntToDoubleFunction reader, IntFunction<Problem> fault, Range range) {
        return read(reader, fault, range, this::isBlank);
    }

    double[] read(IntToDoubleFunction reader, IntFunction<Problem> fault, Range range, IntPredicate excused) {
        if (size == 0) {
            throw new InputException(
                    body.location(), "The column " + Words.quote(label()) + " is empty.", "Name one that holds data.");
        }
        double[] values = new double[size];
        Problems problems = new Problems();
        for (int row = 0, faults = 0; row < size && faults < Problems.LIMIT; row++) {
            settings.progress().check();
            values[row] = reader.applyAsDouble(row);
            if (!range.contains(values[row]) && !excused.test(row)) {
                faults++;
                problems.add(
                        Double.isNaN(values[row])
                                ? fault.apply(row)
                                : problem(
                                        row,
                                        get(row).text() + where() + " is out of range.",
                                        "Give " + range.describe() + "."));
            }
        }
        problems.throwIfAny();
        return values;
    }

    /** Whether the cell stands for an end that has not come. */
    boolean isUnknown(int row) {
        return open && isBlank(row);
    }

    boolean isBlank(int row) {
        return blanks && (get(row).isMissing() || open && get(row).isOpenEnd());
    }

    private Cells view(boolean openEnds) {
        return views.computeIfAbsent(openEnds, key -> new Cells(this, openEnds, unbounded));
    }

    Settings settings() {
        return settings;
    }

    DecimalMark mark() {
        if (mark == null) {
            mark = DecimalMark.of(this, body, settings, this::location);
        }
        return mark;
    }

    /** Adds a remark that begins with the column's name. */
    void remark(boolean warning, String predicate) {
        remarks.add(new Note(warning, "The column " + Words.quote(label()) + " " + predicate));
    }

    String where() {
        return body.width() == 1 ? "" : " in column " + Words.quote(label());
    }
}
