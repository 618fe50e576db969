package org.sojourn.ui.internal.diagram;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.result.Column;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.ui.internal.yaml.DottedPaths;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;

/**
 * What a result says about the things in a diagram.
 *
 * @param meaning what the shares are
 * @param shares a fraction for each leaf or state
 * @param sets the sets of failures, each with its share or probability
 */
public record Findings(String meaning, Map<String, Double> shares, String setsTitle, List<List<String>> sets) {
    static final Findings NONE = new Findings("", Map.of(), "", List.of());

    private static final String ALTERNATIVE = "alternative";
    private static final int MOST_SETS = 100;

    /** A sweep has no one design to show, and of alternatives, only the one that changes nothing is in the diagram. */
    static Findings of(Notation notation, Node study, Result result) {
        if (study.child("sweep").isPresent()) {
            return NONE;
        }
        Optional<String> drawn = DottedPaths.alternatives(study).stream()
                .filter(path -> Nodes.children(study, path).isEmpty())
                .map(KeyPath::last)
                .findFirst();
        String[] source = (notation.key("shares") + "/").split("/", -1);
        Optional<Table> table = result.table(source[0]);
        Optional<Column> column = table.flatMap(found -> found.column(source[1]));
        Map<String, Double> shares = new HashMap<>();
        column.ifPresent(numbers -> rows(table.get(), drawn).forEach(row -> numbers.cells()
                .get(row)
                .number()
                .ifPresent(share -> shares.put(members(table.get(), row), share))));
        // Of a chain's states, those that are down share the downtime.
        List<String> up = Nodes.texts(study.child(notation.key("up")).orElse(Nodes.BLANK));
        shares.keySet().removeAll(up);
        double down = shares.values().stream().mapToDouble(share -> share).sum();
        shares.replaceAll((name, share) -> up.isEmpty() || down == 0 ? share : share / down);
        Optional<Table> sets = result.table(notation.key("sets"));
        return new Findings(
                up.isEmpty() ? column.map(found -> found.quantity().label()).orElse("") : "Share of the downtime",
                shares,
                sets.map(Table::title).orElse(""),
                sets.stream()
                        .flatMap(found -> rows(found, drawn)
                                .limit(MOST_SETS)
                                .mapToObj(row -> List.of(members(found, row), weight(found, row))))
                        .toList());
    }

    /** The text that names the leaves of a row. */
    public static String members(Table table, int row) {
        return table.columns().stream()
                .filter(column -> !column.name().equals(ALTERNATIVE))
                .map(column -> column.cells().get(row))
                .filter(Datum.Text.class::isInstance)
                .map(cell -> cell.text(Numbers::exact))
                .findFirst()
                .orElse("");
    }

    /** The leaves that such a text names: alone, with a count or a place such as "disk x3" or "web#2", or in a phrase. */
    static Set<String> named(String members, Set<String> leaves) {
        return Stream.of(members.split(", "))
                .flatMap(member -> leaves.stream()
                        .filter(name -> member.contains(name)
                                && Pattern.compile(
                                                "(?<![\\p{L}\\p{N}_-])" + Pattern.quote(name) + "(?![\\p{L}\\p{N}_-])")
                                        .matcher(member)
                                        .find())
                        .max(Comparator.comparingInt(String::length))
                        .stream())
                .collect(Collectors.toSet());
    }

    private static IntStream rows(Table table, Optional<String> drawn) {
        return IntStream.range(0, table.rowCount()).filter(row -> table.column(ALTERNATIVE)
                .map(column -> drawn.equals(Optional.of(column.cells().get(row).text(Numbers::exact))))
                .orElse(true));
    }

    private static String weight(Table table, int row) {
        Optional<Column> share = table.column("share");
        OptionalDouble number =
                share.orElse(table.columns().getLast()).cells().get(row).number();
        return number.isEmpty()
                ? ""
                : share.isPresent() ? Words.percent(number.getAsDouble()) : Numbers.format(number.getAsDouble(), 3);
    }
}
