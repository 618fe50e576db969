package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Shape;
import org.sojourn.ui.internal.widgets.Dialogs;
import org.sojourn.ui.internal.widgets.LazyTable;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.widgets.TextLink;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.YamlText;

/** A list or a map, edited in a table. If its rows have nested parts, the selected one also gets a field of its own. */
final class TableInput implements Input {
    private static final int MOST_ROWS_IN_VIEW = 9;

    /** Deleting rows one by one takes their comments along, but reads the study again for each. */
    private static final int MOST_ROWS_DELETED_SINGLY = 50;

    private final Field field;
    private final ValuePlace place;
    private final Shape shape;
    private final LazyTable view;
    private final Table table;
    private final TableCells cells;
    private final CellCursor cursor;
    private final Hyperlink remove;
    private final Hyperlink more;
    private final Menu choiceMenu;
    private final Label units;
    private final Composite details;
    private final Set<Integer> blamed = new HashSet<>();

    private boolean allFields;
    private Rows rows;
    private Optional<Node> shown = Optional.empty();
    private Optional<Field> detail = Optional.empty();
    private List<Offer> choices = List.of();

    TableInput(Composite inline, Composite below, Field field, Shape shape) {
        this.field = field;
        this.shape = shape;
        place = field.place();
        rows = new Rows(shape, place.node(), place.figures());

        Look.named(new TextLink(inline, "Add", this::add), place.name() + " add");
        Look.named(new TextLink(inline, "Paste", this::paste), place.name() + " paste")
                .setToolTipText("Add the rows that were copied in a spreadsheet");
        remove = Look.named(new TextLink(inline, "Remove", this::remove), place.name() + " remove");
        more = Look.named(new TextLink(inline, "All fields", this::toggleFields), place.name() + " fields");
        more.setToolTipText("Show or hide all fields of the selected row");
        view = new LazyTable(below, SWT.BORDER, place.name());
        table = Look.wide(view.table());
        table.setLinesVisible(true);
        table.setScrollbarsMode(SWT.NONE);
        table.setHeaderVisible(rows.columns() > 1);
        units = Look.remark(below, "");
        details = Look.wide(Look.grid(below, 1, 0, 0));
        cells = new TableCells(field, () -> rows, () -> {
            if (!table.isDisposed()) {
                show();
            }
        });
        cursor = new CellCursor(table, cells);
        view.decorate(this::decorate);
        view.onKey(SWT.NONE, SWT.DEL, this::remove);
        view.onKey(SWT.NONE, SWT.INSERT, this::add);
        view.onKey(SWT.NONE, SWT.F2, () -> cursor.open(table.getSelectionIndex(), 0));
        view.onKey(SWT.NONE, SWT.CR, () -> cursor.open(table.getSelectionIndex(), 0));
        view.onKey(SWT.MOD1, 'c', this::copy);
        view.onKey(SWT.MOD1, 'v', this::paste);
        table.addListener(SWT.Selection, event -> showDetail());
        table.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && (event.stateMask & SWT.MODIFIER_MASK) == 0) {
                cellAt(new Point(event.x, event.y)).ifPresent(cell -> edit(cell.y, cell.x));
            }
        });
        choiceMenu = Offer.menu(table, () -> choices);
        table.setMenu(Offer.menu(table, this::offers));
    }

    @Override
    public void show() {
        if (!cells.isEntering() && cursor.isOpen() && !Nodes.same(place.node(), shown)) {
            cursor.abandon();
        }
        shown = place.node();
        // Emptying the last cell of a column must not take the column away.
        Rows current = new Rows(shape, shown, rows.fields());
        rows = current;
        if (!cursor.isOpen()) {
            view.show(headings(), current.size(), (row, column) -> cells.shown(current, row, column));
        }
        GridData data = (GridData) table.getLayoutData();
        int height = view.heightFor(Math.min(rows.size(), MOST_ROWS_IN_VIEW));
        Look.reveal(remove, rows.size() > 0);
        Look.reveal(
                more, rows.size() > 0 && rows.hidesFields() && !rows.fields().isEmpty());
        if (Look.reveal(table.getParent(), rows.size() > 0)
                | Look.say(units, cells.legend())
                | data.heightHint != height) {
            data.heightHint = height;
            field.resized();
        }
        if (hasDetail() && table.getSelectionCount() == 0) {
            table.select(0);
        }
        showDetail();
    }

    @Override
    public void finish() {
        cursor.close();
    }

    @Override
    public List<Field> fields() {
        return detail.stream().toList();
    }

    @Override
    public List<Problem> mark(List<Problem> problems) {
        Set<Integer> before = Set.copyOf(blamed);
        blamed.clear();
        List<Problem> worded = new ArrayList<>();
        for (Problem problem : problems) {
            String within = problem.parameter()
                    .substring(Math.min(
                            place.name().length() + 1, problem.parameter().length()));
            OptionalInt row =
                    blamed.size() < TableCells.MOST_ROWS_FOLLOWING_KEYS ? rows.rowOf(within) : OptionalInt.empty();
            row.ifPresent(blamed::add);
            // People count rows from 1.
            worded.add(
                    row.isEmpty() || rows.isMap()
                            ? problem
                            : new Problem(
                                    problem.location(),
                                    place.name() + ".Row " + (row.getAsInt() + 1)
                                            + within.replaceFirst("^\\d+", "").replace(".", ", "),
                                    problem.cause(),
                                    problem.remedy(),
                                    problem.excerpt()));
        }
        if (!blamed.equals(before)) {
            Stream.concat(before.stream(), blamed.stream())
                    .filter(row -> row < Math.min(rows.size(), table.getItemCount()))
                    .forEach(row -> decorate(table.getItem(row), row));
        }
        return worded;
    }

    /** A cell that takes one of a few words offers them; any other is typed into. */
    private void edit(int row, int column) {
        Shape cell = rows.shape(column);
        List<String> words = cell instanceof Shape.Choice choice
                ? choice.options()
                : cell instanceof Shape.Flag ? List.of("true", "false") : List.of();
        if (words.isEmpty() || cells.variation(rows, row, column).isPresent()) {
            cursor.open(row, column);
            return;
        }
        cursor.close();
        choices = words.stream()
                .map(word -> new Offer(word, () -> field.enter(rows.withCell(row, column, word), new Object())))
                .toList();
        Rectangle bounds = table.getItem(row).getBounds(column);
        choiceMenu.setLocation(table.toDisplay(bounds.x, bounds.y + bounds.height));
        choiceMenu.setVisible(true);
    }

    private void add() {
        cursor.close();
        field.enter(rows.withNewRow(), new Object());
        cursor.open(rows.size() - 1, 0);
    }

    private void remove() {
        cursor.close();
        Set<Integer> chosen = IntStream.of(table.getSelectionIndices()).boxed().collect(Collectors.toSet());
        if (!chosen.isEmpty() && chosen.size() < Math.min(rows.size(), MOST_ROWS_DELETED_SINGLY)) {
            List<String> keys = chosen.stream()
                    .sorted(Comparator.reverseOrder())
                    .map(rows::key)
                    .toList();
            place.edit(new Object(), (yaml, at) -> {
                YamlText rest = yaml;
                for (String key : keys) {
                    rest = rest.delete(at.child(key));
                }
                return rest;
            });
        } else if (!chosen.isEmpty() || rows.size() == 1) {
            field.enter(rows.without(chosen.isEmpty() ? Set.of(0) : chosen), new Object());
        }
    }

    private void copy() {
        Dialogs.copy(rows.copy(view.chosenRows()));
    }

    private void paste() {
        Dialogs.attempt("Nothing was pasted", () -> field.enter(rows.withPasted(Dialogs.paste()), new Object()));
    }

    private List<Offer> offers() {
        List<Offer> offers = new ArrayList<>(List.of(
                new Offer("Add a row", this::add),
                new Offer("Remove the selected rows", this::remove),
                new Offer("Copy", this::copy),
                new Offer("Paste as new rows", this::paste)));
        int row = table.getSelectionIndex();
        for (int column = rows.isMap() ? 1 : 0; row >= 0 && column < rows.columns(); column++) {
            ValuePlace item = place.item(rows.key(row), rows.item());
            int index = column - (rows.isMap() ? 1 : 0);
            offers.addAll(Suggestions.forValue(
                    rows.field(column).map(cell -> item.cell(index, cell)).orElse(item)));
        }
        return offers;
    }

    private List<LazyTable.Heading> headings() {
        return IntStream.range(0, rows.columns())
                .mapToObj(column -> new LazyTable.Heading(
                        rows.heading(column),
                        rows.field(column)
                                .map(cell -> cell.help() + "\nGive "
                                        + cell.type().shape().describe()
                                        + ".")
                                .orElse(""),
                        false))
                .toList();
    }

    private void decorate(TableItem item, int row) {
        item.setBackground(blamed.contains(row) ? Look.errorGround() : null);
        for (int column = 0; row < rows.size() && column < rows.columns(); column++) {
            boolean varies = cells.variation(rows, row, column).isPresent();
            item.setForeground(column, varies || rows.cell(row, column).isPresent() ? null : Look.muted());
            item.setBackground(column, varies ? Look.warningGround() : null);
        }
    }

    private boolean hasDetail() {
        return !rows.isFlat()
                || rows.hidesFields() && (allFields || rows.fields().isEmpty());
    }

    private void toggleFields() {
        allFields = !allFields;
        show();
    }

    private void showDetail() {
        int row = table.getSelectionIndex();
        Optional<ValuePlace> item = !hasDetail() || row < 0 || row >= rows.size()
                ? Optional.empty()
                : Optional.of(place.item(rows.key(row), rows.item()));
        // While a row's name is being typed, its fields are not made anew for each letter.
        if (cells.isEntering()
                && !item.map(ValuePlace::name)
                        .equals(detail.map(open -> open.place().name()))) {
            item = Optional.empty();
        }
        if (!item.map(ValuePlace::name).equals(detail.map(open -> open.place().name()))) {
            Look.clear(details);
            detail = item.map(part -> field.part(details, part, rows.isMap() ? rows.key(row) : "Row " + (row + 1)));
            field.resized();
        }
        Look.reveal(details, detail.isPresent());
        detail.ifPresent(Field::show);
    }

    /** The column as x and the row as y. */
    private Optional<Point> cellAt(Point pointer) {
        return Optional.ofNullable(table.getItem(pointer)).flatMap(item -> IntStream.range(0, rows.columns())
                .filter(column -> item.getBounds(column).x <= pointer.x)
                .mapToObj(column -> new Point(column, table.indexOf(item)))
                .reduce((left, right) -> right));
    }
}
