package org.sojourn.core.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** What a solver found. It is immutable and holds no NaN. Each list is in order of importance. */
public final class Result {
    private final List<String> conclusions;
    private final List<Value> values;
    private final List<Table> tables;
    private final List<Plot> plots;
    private final List<Diagram> diagrams;
    private final List<Note> notes;
    private final List<Accuracy> accuracy;
    private final List<Attachment> attachments;
    private final Optional<Draws> draws;

    private Result(Builder builder) {
        conclusions = List.copyOf(builder.conclusions);
        values = List.copyOf(builder.values.values());
        tables = List.copyOf(builder.tables.values());
        plots = List.copyOf(builder.plots);
        diagrams = List.copyOf(builder.diagrams);
        notes = List.copyOf(builder.notes);
        accuracy = List.copyOf(builder.accuracy);
        attachments = List.copyOf(builder.attachments);
        draws = builder.draws;
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts with all of this result. */
    public Builder toBuilder() {
        Builder builder = builder();
        conclusions.forEach(builder::conclusion);
        values.forEach(value -> builder.value(value.quantity(), value.datum()));
        tables.forEach(builder::table);
        plots.forEach(builder::plot);
        diagrams.forEach(builder::diagram);
        notes.forEach(builder::note);
        accuracy.forEach(builder::accuracy);
        attachments.forEach(builder::attachment);
        draws.ifPresent(builder::draws);
        return builder;
    }

    /** The answer, in a few whole sentences. */
    public List<String> conclusions() {
        return conclusions;
    }

    public List<Value> values() {
        return values;
    }

    public List<Table> tables() {
        return tables;
    }

    public List<Plot> plots() {
        return plots;
    }

    public List<Diagram> diagrams() {
        return diagrams;
    }

    public List<Note> notes() {
        return notes;
    }

    public List<Accuracy> accuracy() {
        return accuracy;
    }

    public List<Attachment> attachments() {
        return attachments;
    }

    /**
     * How to draw its values together, if they are estimates.
     *
     * @since 1.1
     */
    public Optional<Draws> draws() {
        return draws;
    }

    /**
     * This result with each attachment replaced.
     *
     * @since 1.1
     */
    public Result withAttachments(UnaryOperator<Attachment> replacement) {
        Builder builder = toBuilder();
        builder.attachments.replaceAll(replacement);
        return new Result(builder);
    }

    public Optional<Datum> value(String name) {
        return values.stream()
                .filter(v -> v.quantity().name().equals(name))
                .map(Value::datum)
                .findFirst();
    }

    public Optional<Table> table(String name) {
        return tables.stream().filter(t -> t.name().equals(name)).findFirst();
    }

    /** The value of this name, which must be a number. */
    public double number(String name) {
        return value(name)
                .orElse(Datum.MISSING)
                .number()
                .orElseThrow(() -> new IllegalArgumentException("the result has no number '" + name + "'"));
    }

    /** The numbers of a column, which must exist. */
    public double[] numbers(String table, String column) {
        return column(table, column).numbers();
    }

    private Column column(String table, String column) {
        return table(table)
                .flatMap(t -> t.column(column))
                .orElseThrow(() -> new IllegalArgumentException(
                        "the result has no column '" + column + "' in a table '" + table + "'"));
    }

    /** Collects the parts of a result. A note or an accuracy that is given twice stands once. */
    public static final class Builder {
        private final List<String> conclusions = new ArrayList<>();
        private final Map<String, Value> values = new LinkedHashMap<>();
        private final Map<String, Table> tables = new LinkedHashMap<>();
        private final List<Plot> plots = new ArrayList<>();
        private final List<Diagram> diagrams = new ArrayList<>();
        private final Set<Note> notes = new LinkedHashSet<>();
        private final Set<Accuracy> accuracy = new LinkedHashSet<>();
        private final List<Attachment> attachments = new ArrayList<>();
        private Optional<Draws> draws = Optional.empty();

        private Builder() {}

        public Builder conclusion(String sentence) {
            conclusions.add(sentence);
            return this;
        }

        public Builder value(Quantity quantity, double number) {
            return value(quantity, quantity.datum(number));
        }

        public Builder value(Quantity quantity, Datum datum) {
            return putOnce(values, quantity.name(), new Value(quantity, datum));
        }

        public Builder table(Table table) {
            return putOnce(tables, table.name(), table);
        }

        public Builder plot(Plot plot) {
            plots.add(plot);
            return this;
        }

        public Builder diagram(Diagram diagram) {
            diagrams.add(diagram);
            return this;
        }

        public Builder note(Note note) {
            notes.add(note);
            return this;
        }

        public Builder note(String text) {
            return note(new Note(false, text));
        }

        public Builder warning(String text) {
            return note(new Note(true, text));
        }

        public Builder accuracy(Accuracy reached) {
            accuracy.add(reached);
            return this;
        }

        public Builder attachment(Attachment attachment) {
            attachments.add(attachment);
            return this;
        }

        /**
         * Offers joint draws of the values, for studies that take them as uncertain.
         *
         * @since 1.1
         */
        public Builder draws(Draws offered) {
            draws = Optional.of(offered);
            return this;
        }

        /** The result, once every plot is found to name real columns. */
        public Result build() {
            Result result = new Result(this);
            for (Plot plot : plots) {
                for (Plot.Series series : plot.series()) {
                    Stream.concat(Stream.of(series.x(), series.y(), series.upper()), series.by().stream())
                            .filter(name -> !name.isEmpty())
                            .forEach(name -> result.column(series.table(), name));
                }
            }
            return result;
        }

        private <T> Builder putOnce(Map<String, T> parts, String name, T part) {
            if (parts.putIfAbsent(name, part) != null) {
                throw new IllegalArgumentException("the result has '" + name + "' twice");
            }
            return this;
        }
    }
}
