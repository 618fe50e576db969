package org.sojourn.model.resort.internal.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataTable;

/**
 * Reads a table with a row for each type of unit. Each row becomes the fields that {@code units} would have.
 *
 * @param rows for each name, the rows that have it
 */
record PartsList(Map<String, List<Node.Mapping>> rows, List<Note> notes) {
    static final PartsList NONE = new PartsList(Map.of(), List.of());

    /** A field with the headings that mean it, as {@link DataColumn#words} gives them. */
    private record Role(Parameter<?> field, String headings) {
        /** No other words may follow, since they might be a factor. */
        Optional<DataColumn> in(DataTable table) {
            String longer =
                    "(" + headings + (field == UnitParameters.FAILURE_RATE ? "|failures" : "") + ")( per( .+)?| in)?";
            return table.find(
                    COLUMNS,
                    field.name(),
                    column -> column.isHeaded(headings),
                    column -> field.unit().timePower() != 0
                            && column.isHeaded(longer)
                            && column.timeUnit().isPresent());
        }
    }

    private static final String MEAN = "(mean|average|avg) ";
    /** Words such as "field" or "predicted", but none that scales the figure or makes it that of a waiting unit. */
    private static final String KIND = "((?!(x?10+|thousands?|millions?|dormant|standby|idle) )\\S+ )*";

    private static final List<Role> ROLES = List.of(
            new Role(UnitParameters.MTBF, KIND + "mtbf|" + MEAN + "(time between failures?|up ?time)"),
            new Role(UnitParameters.MTTF, KIND + "mttf|" + MEAN + "(time to failure|life( ?time)?)"),
            new Role(
                    UnitParameters.FAILURE_RATE,
                    KIND + "failure ?rate( λ)?|λ|lambda|rate|fits?( rate)?|fpmh|afr|ausfallrate"),
            new Role(
                    UnitParameters.FAILURE_TIME,
                    "failure (time|distribution)|time to failure|life( ?time)?( distribution)?"),
            new Role(
                    UnitParameters.MTTR,
                    KIND + "mttr|mdt|" + MEAN + "(time to (repair|restore|replace)|(repair|down) ?time)"),
            new Role(UnitParameters.REPAIR_RATE, "repair ?rate( [μµ])?|[μµ]|mu"),
            new Role(UnitParameters.REPAIR_TIME, "repair( time| distribution| duration)?|time to repair"),
            new Role(UnitParameters.SHARED, "shared"),
            new Role(UnitParameters.CAPACITY, "capacity"),
            new Role(UnitParameters.DORMANCY, "dormancy( factor)?"),
            new Role(
                    UnitParameters.START_FAILURE,
                    "(start(ing| ?up)? failure|fail(ure|s)? (to start|on demand))( probability)?|fts"),
            new Role(
                    UnitParameters.COMMON_CAUSE, "(common cause( failure)?|ccf)( (beta|β))?( factor)?|(beta|β) factor"),
            new Role(UnitParameters.COVERAGE, "(fault )?coverage( factor)?"),
            new Role(UnitParameters.RECOVERY_TIME, "(mean )?recovery( time)?"),
            new Role(UnitParameters.FAILOVER_TIME, "(mean )?(fail|switch) ?over( time)?"));

    private static final String NAME = "name";
    private static final String SHAPE = "weibull-shape";
    private static final String SCALE = "weibull-scale";
    private static final String THING = "(part|unit|component|item|equipment|device|asset|module|lru|bauteil)s?";

    static final Parameter<Map<String, String>> COLUMNS = DataParameters.columns(
            Stream.of(Stream.of(NAME), ROLES.stream().map(role -> role.field().name()), Stream.of(SHAPE, SCALE))
                    .flatMap(names -> names)
                    .toArray(String[]::new));

    /** The list that the request names, which may be none. */
    static PartsList read(Request request) {
        if (!request.isGiven(SystemParameters.PARTS)) {
            return NONE;
        }
        DataTable table = DataTable.read(request, SystemParameters.PARTS, Progress.NONE);
        DataColumn names = names(request, table);
        List<DataColumn> used = new ArrayList<>(List.of(names));
        List<DataColumn> timed = new ArrayList<>();
        Map<String, List<Optional<Node>>> fields = new LinkedHashMap<>();
        for (Role role : ROLES) {
            role.in(table).ifPresent(column -> {
                used.add(column);
                if (role.field().unit().timePower() != 0 && column.holdsAmounts()) {
                    timed.add(column);
                }
                fields.put(role.field().name(), PartCells.of(role.field(), column, request));
            });
        }
        Optional<DataColumn> shape = table.find(
                COLUMNS,
                SHAPE,
                column -> column.isHeaded("weibull (shape|beta|β|slope)( .+)?|shape( beta| β| parameter)?"));
        Optional<DataColumn> scale = table.find(
                COLUMNS,
                SCALE,
                column -> column.isHeaded(
                        "weibull( (scale|eta|η|characteristic life))+( parameter)?|scale( eta| η| parameter)?|characteristic life|eta|η"));
        if (shape.isEmpty() && scale.isPresent()) {
            shape = table.find(COLUMNS, SHAPE, column -> column.isHeaded("beta|β"));
        }
        if (shape.isPresent() && scale.isPresent()) {
            used.addAll(List.of(shape.get(), scale.get()));
            timed.add(scale.get());
            fields.put(SHAPE, PartCells.weibull(shape.get(), scale.get(), request));
        }
        if (used.size() == 1) {
            throw new InputException(List.of(request.problem(
                    SystemParameters.PARTS,
                    "No column of the parts list says how a part fails or is repaired.",
                    "Head them as in MTBF (h) and MTTR (h), or name them, as in columns: {mtbf: HEADING}.")));
        }
        return new PartsList(
                rows(names, fields),
                Stream.concat(notes(table, used).stream(), bareColumns(timed, request))
                        .toList());
    }

    private static DataColumn names(Request request, DataTable table) {
        Predicate<DataColumn> text = column -> !column.holdsAmounts();
        Optional<DataColumn> first = table.columns().stream()
                .filter(text)
                .filter(column -> !column.isIgnored())
                .findFirst();
        return table.find(
                        COLUMNS,
                        NAME,
                        text.and(column -> column.isHeaded("(" + THING + " )?name")),
                        text.and(column -> column.isHeaded("part|component")),
                        text.and(column ->
                                column.isHeaded(THING) && column.tally().size() > Math.min(table.rows() - 1, 1)),
                        text.and(column -> column.isHeaded("(" + THING + " )?(type|id|tag)")
                                && column.tally().size() == table.rows()),
                        column -> first.filter(one -> one.index() == column.index())
                                .isPresent())
                .orElseThrow(() -> new InputException(List.of(request.problem(
                        SystemParameters.PARTS,
                        "The parts list has no column of names.",
                        "Give a table with a column headed Part, or name it, as in columns: {name: HEADING}."))));
    }

    private static Map<String, List<Node.Mapping>> rows(DataColumn names, Map<String, List<Optional<Node>>> fields) {
        Map<String, List<Node.Mapping>> rows = new LinkedHashMap<>();
        DataColumn whole = names.withBlanks();
        List<String> texts = whole.texts();
        for (int row = 0; row < texts.size(); row++) {
            Map<String, Node> cells = new LinkedHashMap<>();
            for (Map.Entry<String, List<Optional<Node>>> field : fields.entrySet()) {
                field.getValue()
                        .get(row)
                        .ifPresent(cell -> cells.put(
                                field.getKey().equals(SHAPE) ? UnitParameters.FAILURE_TIME.name() : field.getKey(),
                                cell));
            }
            if (!texts.get(row).isBlank()) {
                rows.computeIfAbsent(texts.get(row).strip(), name -> new ArrayList<>())
                        .add(PartCells.row(cells, whole.location(row)));
            }
        }
        return rows;
    }

    /** A column without a unit counts in the study's, but may be meant in that of its neighbours. */
    private static Stream<Note> bareColumns(List<DataColumn> timed, Request request) {
        return timed.stream()
                .flatMap(column -> column.timeUnit().stream())
                .filter(unit -> !unit.isSameAs(request.timeScale()))
                .limit(1)
                .flatMap(unit -> timed.stream()
                        .filter(column -> column.timeUnit().isEmpty())
                        .map(column -> new Note(
                                true,
                                "The column " + Words.quote(column.label()) + " names no unit, so it counts in "
                                        + request.timeScale().plural() + ", while others of the parts list are in "
                                        + unit.plural() + ". Put its unit in its heading.")));
    }

    /** A column of amounts that was not read may be a field under a heading that is not known here. */
    private static List<Note> notes(DataTable table, List<DataColumn> used) {
        List<Note> notes = new ArrayList<>(
                table.notes(used).stream().filter(note -> !note.warning()).toList());
        // Rows are chosen by name, so a vendor or a price cannot change the answer. A quantity may be meant to.
        table
                .notes(table.columns().stream()
                        .filter(column -> !column.isHeaded("qty|quantity|count"))
                        .toList())
                .stream()
                .filter(Note::warning)
                .forEach(notes::add);
        table.columns().stream()
                .filter(column ->
                        !column.isIgnored() && used.stream().noneMatch(other -> other.index() == column.index()))
                .filter(
                        column -> column.mentions(
                                "fail\\w*|repair\\w*|dorman\\w*|beta|β|ccf|common|cover\\w*|recover\\w*|weibull|shape|scale|mt[bt][fr]|mldt|delay|duty"))
                .filter(DataColumn::holdsAmounts)
                .forEach(
                        column -> notes.add(
                                new Note(
                                        true,
                                        "The column " + Words.quote(column.label())
                                                + " of the parts list was not read. If it is a field of the units, name it under 'columns'; if not, under 'ignore-columns'.")));
        return notes;
    }
}
