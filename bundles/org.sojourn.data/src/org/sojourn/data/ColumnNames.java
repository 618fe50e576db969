package org.sojourn.data;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Values;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Cell;

/** Finds the columns that a user names in a parameter: by heading in any letter case, by number or by letter. */
record ColumnNames(List<DataColumn> columns, Values request) {
    static List<String> labels(List<DataColumn> columns) {
        return columns.stream().map(DataColumn::label).toList();
    }

    DataColumn one(Parameter<?> parameter, String name) {
        List<DataColumn> found = all(parameter, name);
        if (found.size() > 1) {
            throw new InputException(request.problem(
                    parameter,
                    "Several columns are headed " + Words.quote(name) + ".",
                    "Give its number, such as " + (found.getFirst().index() + 1) + "."));
        }
        return found.getFirst();
    }

    /** At least one. */
    List<DataColumn> all(Parameter<?> parameter, String name) {
        String wanted = plain(name);
        return Stream.<Predicate<DataColumn>>of(
                        c -> c.heading().equals(name),
                        c -> plain(c.heading()).equals(wanted),
                        c -> plain(c.heading().replaceFirst("\\s*[(\\[].*", "")).equals(wanted),
                        c -> wanted.equals(Integer.toString(c.index() + 1)),
                        c -> c.index() < 26 && wanted.equals(Character.toString('a' + c.index())))
                .map(test -> columns.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseThrow(() -> new InputException(request.problem(
                        parameter,
                        "The table has no column " + Words.quote(name) + ".",
                        Spelling.suggest(name, labels(columns)))));
    }

    Set<Integer> indices(Parameter<?> parameter, Collection<String> names) {
        return names.stream()
                .flatMap(name -> all(parameter, name).stream())
                .map(DataColumn::index)
                .collect(Collectors.toSet());
    }

    private static String plain(String name) {
        return Cell.fold(Cell.normalize(name)).replaceAll("[\\s_-]+", " ");
    }
}
