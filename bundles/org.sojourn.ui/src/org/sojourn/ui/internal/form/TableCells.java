package org.sojourn.ui.internal.form;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.runtime.Study;
import org.sojourn.ui.internal.diagram.Notation;
import org.sojourn.ui.internal.yaml.DottedPaths;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.Variation;

/** What the cells of a table show, and how what is typed into one reaches the study. */
final class TableCells implements CellCursor.Owner {
    /** Every change reads the whole study again, so a longer table waits for a pause in the typing. */
    static final int MOST_ROWS_FOLLOWING_KEYS = 1000;

    private final Field field;
    private final ValuePlace place;
    private final Supplier<Rows> rows;
    private final Runnable finished;
    private boolean entering;

    /** How the cell under the cursor varied, and what its row was called, when the editing began. */
    private Optional<Variation> editing = Optional.empty();

    private String firstKey = "";

    /** @param finished is told when a cell is left */
    TableCells(Field field, Supplier<Rows> rows, Runnable finished) {
        this.field = field;
        this.rows = rows;
        this.finished = finished;
        place = field.place();
    }

    /** Whether the study is changing through a cell. */
    boolean isEntering() {
        return entering;
    }

    @Override
    public String text(int row, int column) {
        String own = rows.get().text(row, column);
        editing = variation(rows.get(), row, column);
        firstKey = rows.get().key(row);
        return editing.map(variation -> variation.text(root(), own)).orElse(own);
    }

    @Override
    public void enter(int row, int column, String text, Object gesture, boolean last) {
        entering = true;
        Rows now = rows.get();
        if (now.isKey(column)) {
            rename(row, text.strip(), gesture, last);
        } else if (editing.isPresent()) {
            place.edit(gesture, (yaml, at) -> editing.get()
                    .enter(yaml, text, (same, own) -> same.set(at, now.withCell(row, column, own))));
        } else {
            field.enter(now.withCell(row, column, text), gesture);
        }
        entering = false;
        if (last) {
            editing = Optional.empty();
            finished.run();
        }
    }

    @Override
    public boolean followsKeys() {
        return rows.get().size() <= MOST_ROWS_FOLLOWING_KEYS;
    }

    Optional<Variation> variation(Rows of, int row, int column) {
        String item = place.name() + "." + of.key(row);
        return of.isKey(column)
                ? Optional.empty()
                : Variation.of(
                        root(),
                        item + of.field(column).map(cell -> "." + cell.name()).orElse(""),
                        item + "." + of.index(column));
    }

    /** The text of a cell that is not being edited. */
    String shown(Rows of, int row, int column) {
        String own = of.cell(row, column).isPresent()
                ? of.text(row, column)
                : of.field(column).flatMap(Parameter::defaultText).orElse("");
        return variation(of, row, column)
                .map(variation -> variation.brief(root(), own))
                .orElse(own);
    }

    /** Such as "Failure rate, Repair rate: per hour", for which headings have no room; and what the cells' signs mean. */
    String legend() {
        Rows now = rows.get();
        Map<String, StringJoiner> labels = new LinkedHashMap<>();
        now.fields().stream()
                .filter(cell -> !place.label(cell.unit()).isEmpty())
                .forEach(cell -> labels.computeIfAbsent(
                                place.label(cell.unit()),
                                unit -> new StringJoiner(", ", "", ": " + unit + ", or with a unit."))
                        .add(cell.label()));
        Stream<String> signs = IntStream.range(0, Math.min(now.size(), MOST_ROWS_FOLLOWING_KEYS))
                .boxed()
                .flatMap(row -> IntStream.range(0, now.columns()).mapToObj(column -> variation(now, row, column)))
                .flatMap(Optional::stream)
                .map(Variation::kind)
                .distinct()
                .map(kind -> kind.sign() + " " + kind.help());
        return Stream.concat(labels.values().stream().map(StringJoiner::toString), signs)
                .collect(Collectors.joining(" "));
    }

    /** A name that is taken may be on its way to one that is not, so it is refused only at the end. */
    private void rename(int row, String name, Object gesture, boolean last) {
        boolean taken = IntStream.range(0, rows.get().size())
                .anyMatch(other -> other != row && rows.get().key(other).equals(name));
        if (taken || name.isEmpty()) {
            place.edit(gesture, (yaml, at) -> yaml);
        }
        if (!name.isEmpty() && (last || !taken)) {
            Optional<Notation> notation =
                    place.session().study().map(Study::descriptor).flatMap(Notation::of);
            place.edit(gesture, (yaml, at) -> notation.flatMap(
                            drawn -> drawn.renameEverywhere(yaml, at.child(firstKey), name))
                    .orElseGet(
                            () -> DottedPaths.rename(yaml.rename(at.child(firstKey), name), at.child(firstKey), name)));
        }
    }

    private Node root() {
        return place.session().study().<Node>map(Study::root).orElse(Nodes.BLANK);
    }
}
