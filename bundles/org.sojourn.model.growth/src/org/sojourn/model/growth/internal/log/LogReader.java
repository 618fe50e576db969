package org.sojourn.model.growth.internal.log;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;
import org.sojourn.data.DataColumn;
import org.sojourn.data.DataTable;
import org.sojourn.data.PeriodNumbers;

/** Turns a table into a failure log, and says how. */
public final class LogReader {
    private final Request request;
    private final LogContext context;

    /**
     * A log with what was read.
     *
     * @param scale the study's unit of time, or else that of the log
     * @param coarse whether the log has a row for each failure, but is counted since its times are coarse
     */
    public record Reading(FailureLog log, TimeScale scale, List<Note> notes, boolean coarse) {
        /** For models that need failure times: a coarse log with its failures spread evenly in their steps. */
        public Reading withTimes() {
            Note spread = new Note(
                    true,
                    "These models need failure times, so the failures of each step were spread evenly over it. The Poisson"
                            + " models fit the counts as they are.");
            return coarse
                    ? new Reading(
                            log.spread(),
                            scale,
                            Stream.concat(notes.stream(), Stream.of(spread)).toList(),
                            false)
                    : this;
        }
    }

    private LogReader(DataTable table, Request request) {
        this.request = request;
        context = new LogContext(table, request);
    }

    public static Reading read(DataTable table, Request request) {
        Choice choice = new Choice(table, request);
        DataColumn column = choice.column();
        Layout layout = choice.layout(column);
        LogReader reader = new LogReader(table, request);
        Optional<DataColumn> counts = layout == Layout.DATES ? choice.countsBeside(column) : Optional.empty();
        if (counts.isPresent()) {
            reader.context.note(
                    true,
                    counts.get(),
                    "was taken to say how many failures each row stands for. If each is one, name it in 'ignore-columns'.");
            return reader.counts(counts.get(), Optional.of(column), Layout.COUNTS, false);
        }
        Headings.layout(column)
                .filter(named -> named != layout && named != Layout.COUNTS && request.isGiven(LogParameters.LAYOUT))
                .filter(named -> named != Layout.TIMES)
                .ifPresent(named -> reader.context.note(
                        true,
                        "The heading " + Words.quote(column.heading()) + " suggests " + named.meaning()
                                + ", but 'layout' says otherwise."));
        return layout.isCounted()
                ? reader.counts(column, Optional.empty(), layout, !request.isGiven(LogParameters.LAYOUT))
                : reader.failures(column, layout);
    }

    private Reading counts(DataColumn column, Optional<DataColumn> dates, Layout layout, boolean guessed) {
        context.use(column);
        CountRows rows = new CountRows(context, column, dates, layout, guessed);
        return reading(rows.log(), rows.layout(), false);
    }

    private Reading failures(DataColumn column, Layout layout) {
        for (Parameter<?> parameter : List.of(LogParameters.PERIOD_COLUMN, LogParameters.PERIOD_KIND)) {
            if (request.isGiven(parameter)) {
                throw new InputException(request.problem(
                        parameter,
                        "The log has no periods.",
                        "Leave '" + parameter.name() + "' out, or set 'layout' to counts."));
            }
        }
        context.use(column);
        FailureRows rows = new FailureRows(context, column);
        FailureLog log =
                switch (layout) {
                    case INTERVALS -> rows.intervals();
                    case TIMES -> rows.times();
                    default ->
                        column.periods()
                                .filter(labels -> !Choice.isDated(column))
                                .map(this::labelled)
                                .orElseGet(() -> rows.dates(Steps.ones(column.size())));
                };
        return reading(log, layout, log.grouped());
    }

    private FailureLog labelled(PeriodNumbers labels) {
        double[] numbers = Arrays.stream(labels.numbers()).asDoubleStream().toArray();
        context.note(
                Steps.gaps(numbers).length == numbers.length - 1,
                "Each row was taken as one failure. They have only their period, and so are fitted as counts.");
        return context.counted(
                Steps.of(numbers, 1, Steps.ones(numbers.length)), 0, CountRows.length(labels, context), 0);
    }

    private Reading reading(FailureLog log, Layout layout, boolean coarse) {
        if (!context.isDated() && request.isGiven(LogParameters.START)) {
            throw new InputException(
                    request.problem(LogParameters.START, "The log has no dates.", "Leave 'start' out."));
        }
        TimeScale scale = request.timeScale();
        return new Reading(
                log,
                scale,
                context.notes("They are taken as " + layout.meaning() + ": "
                        + Words.count((long) log.failures(), "failure") + " in " + Words.time(log.end(), scale) + "."),
                coarse);
    }
}
