package org.sojourn.runtime.internal;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.result.Plot;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;

/** Puts what the runtime finds together with a model's result. */
public final class Results {
    private Results() {}

    /** The parts of {@code front}, and then those of {@code rest}. A conclusion that both have stands in front. */
    public static Result join(Result.Builder front, Result rest) {
        return join(front, rest, UnaryOperator.identity(), UnaryOperator.identity());
    }

    /** The same, with each table and plot of {@code rest} changed. */
    public static Result join(
            Result.Builder front, Result rest, UnaryOperator<Table> tables, UnaryOperator<Plot> plots) {
        List<String> said = front.build().conclusions();
        rest.conclusions().stream().filter(sentence -> !said.contains(sentence)).forEach(front::conclusion);
        try {
            rest.values().forEach(value -> front.value(value.quantity(), value.datum()));
            rest.tables().stream().map(tables).forEach(front::table);
        } catch (IllegalArgumentException twice) {
            throw new LimitException(
                    "The model uses a name that this analysis needs: " + twice.getMessage() + ".",
                    "Run the study without it.");
        }
        rest.plots().stream().map(plots).forEach(front::plot);
        rest.diagrams().forEach(front::diagram);
        rest.notes().forEach(front::note);
        rest.accuracy().forEach(front::accuracy);
        rest.attachments().forEach(front::attachment);
        rest.draws().ifPresent(front::draws);
        return front.build();
    }

    public static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }
}
