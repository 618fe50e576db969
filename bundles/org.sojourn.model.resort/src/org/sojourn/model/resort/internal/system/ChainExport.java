package org.sojourn.model.resort.internal.system;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Attachment;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.markov.Chain;
import org.sojourn.model.resort.internal.measures.LabelledChain;

/** Writes a generated chain as a matrix file, with the names of its states and a {@code chain} study that reads it. */
record ChainExport(LabelledChain model, Format format, Request request) {
    private static final int MOST_DENSE = 5_000;

    /** A kind of file, by its extension. */
    enum Format {
        TRA,
        MTX,
        CSV
    }

    ChainExport {
        if (format == Format.CSV && model.chain().states() > MOST_DENSE) {
            throw new LimitException(
                    "A dense matrix is written for at most " + Words.count(MOST_DENSE, "state") + ".",
                    "Export it as tra or mtx.");
        }
    }

    void addTo(Result.Builder result) {
        result.attachment(new Attachment(
                        matrixName(),
                        switch (format) {
                            case TRA -> this::tra;
                            case MTX -> this::matrixMarket;
                            case CSV -> this::dense;
                        }))
                .attachment(new Attachment("chain-states.txt", this::names))
                .attachment(new Attachment("chain.yaml", this::study))
                .note("The chain is among the files that --out DIR writes: " + matrixName()
                        + ", chain-states.txt, and chain.yaml to solve it again.");
    }

    private String matrixName() {
        return "chain." + Words.name(format);
    }

    /** What the file calls a state. */
    private int number(int state) {
        return format == Format.TRA ? state : state + 1;
    }

    private void tra(Writer out) throws IOException {
        out.write(model.chain().states() + " " + model.chain().transitions() + "\n");
        entries(out, false);
    }

    private void matrixMarket(Writer out) throws IOException {
        int states = model.chain().states();
        out.write("%%MatrixMarket matrix coordinate real general\n");
        out.write(states + " " + states + " " + (model.chain().transitions() + states) + "\n");
        entries(out, true);
    }

    private void entries(Writer out, boolean withDiagonal) throws IOException {
        for (int s = 0; s < model.chain().states(); s++) {
            for (Map.Entry<Integer, Double> entry : row(s, withDiagonal).entrySet()) {
                out.write(number(s) + " " + number(entry.getKey()) + " " + Numbers.exact(entry.getValue()) + "\n");
            }
        }
    }

    private void dense(Writer out) throws IOException {
        int states = model.chain().states();
        for (int s = 0; s < states; s++) {
            Map<Integer, Double> row = row(s, true);
            out.write(IntStream.range(0, states)
                    .mapToObj(j -> Numbers.exact(row.getOrDefault(j, 0.0)))
                    .collect(Collectors.joining(",", "", "\n")));
        }
    }

    private Map<Integer, Double> row(int state, boolean withDiagonal) {
        Chain chain = model.chain();
        Map<Integer, Double> row = new TreeMap<>(withDiagonal ? Map.of(state, -chain.exitRate(state)) : Map.of());
        for (int k = chain.begin(state); k < chain.end(state); k++) {
            row.put(chain.target(k), chain.rate(k));
        }
        return row;
    }

    private void names(Writer out) throws IOException {
        for (int s = 0; s < model.chain().states(); s++) {
            out.write("state " + number(s) + (model.isDown(s) ? " (down): " : " (up): ")
                    + model.names().apply(s).replaceAll("\\p{Cc}", " ") + "\n");
        }
    }

    private void study(Writer out) throws IOException {
        int states = model.chain().states();
        out.write(
                "# A generated chain. The file chain-states.txt lists the failed units of each state.\nmodel: chain\n");
        for (Parameter<?> parameter : List.of(Request.TITLE, Request.TIME_UNIT, Times.PARAMETER)) {
            if (request.isGiven(parameter)) {
                out.write(
                        parameter.name() + ": " + yaml(request.source(parameter).orElseThrow()) + "\n");
            }
        }
        out.write("matrix: " + matrixName() + "\n"
                + (format == Format.CSV ? "separator: comma\ndecimal-mark: point\n" : ""));
        out.write("initial: " + number(0) + "\n");
        out.write("up: ["
                + wrapped(IntStream.range(0, states)
                        .filter(s -> !model.isDown(s))
                        .mapToObj(s -> Integer.toString(number(s))))
                + "]\n");
        for (Map.Entry<String, double[]> reward : model.rewards().entrySet()) {
            double[] rates = reward.getValue();
            out.write("rewards:\n  " + reward.getKey() + ": {"
                    + wrapped(IntStream.range(0, states)
                            .filter(s -> !model.isDown(s))
                            .mapToObj(s -> number(s) + ": " + Numbers.exact(rates[s])))
                    + "}\n");
        }
    }

    private static String wrapped(Stream<String> items) {
        AtomicInteger count = new AtomicInteger();
        return items.map(item -> (count.getAndIncrement() % 12 == 0 && count.get() > 1 ? "\n    " : " ") + item)
                .collect(Collectors.joining(","))
                .strip();
    }

    private static String yaml(Node node) {
        return switch (node) {
            case Node.Scalar scalar ->
                scalar.text().matches("[\\w.+-]+( [\\w.+-]+)*")
                                && !scalar.text().startsWith("-")
                        ? scalar.text()
                        : "'" + scalar.text().replace("'", "''").replaceAll("\\p{Cc}", " ") + "'";
            case Node.Sequence list -> "[" + wrapped(list.items().stream().map(ChainExport::yaml)) + "]";
            case Node.Mapping map ->
                "{" + wrapped(map.entries().entrySet().stream().map(e -> e.getKey() + ": " + yaml(e.getValue()))) + "}";
        };
    }
}
