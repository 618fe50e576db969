package org.sojourn.model.resort.internal.chain;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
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
import org.sojourn.dependability.LabelledChain;
import org.sojourn.markov.io.ChainFormat;

/** Writes a generated chain as a matrix file, with the names of its states and a {@code chain} study that reads it. */
public record ChainExport(LabelledChain model, ChainFormat format, Request request) {
    private static final int MOST_DENSE = 5_000;

    public ChainExport {
        if (format == ChainFormat.CSV && model.chain().states() > MOST_DENSE) {
            throw new LimitException(
                    "A dense matrix is written for at most " + Words.count(MOST_DENSE, "state") + ".",
                    "Export it as tra or mtx.");
        }
    }

    public void addTo(Result.Builder result) {
        result.attachment(new Attachment(matrixName(), out -> format.write(model.chain(), out)))
                .attachment(new Attachment("chain-states.txt", this::names))
                .attachment(new Attachment("chain.yaml", this::study))
                .note("The chain is among the files that --out DIR writes: " + matrixName()
                        + ", chain-states.txt, and chain.yaml to solve it again.");
    }

    private String matrixName() {
        return "chain." + format.extension();
    }

    private void names(Writer out) throws IOException {
        for (int s = 0; s < model.chain().states(); s++) {
            out.write("state " + format.number(s) + (model.isDown(s) ? " (down): " : " (up): ")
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
                + (format == ChainFormat.CSV ? "separator: comma\ndecimal-mark: point\n" : ""));
        out.write("initial: " + format.number(0) + "\n");
        out.write("up: ["
                + wrapped(IntStream.range(0, states)
                        .filter(s -> !model.isDown(s))
                        .mapToObj(s -> Integer.toString(format.number(s))))
                + "]\n");
        for (Map.Entry<String, double[]> reward : model.rewards().entrySet()) {
            double[] rates = reward.getValue();
            out.write("rewards:\n  " + reward.getKey() + ": {"
                    + wrapped(IntStream.range(0, states)
                            .filter(s -> !model.isDown(s))
                            .mapToObj(s -> format.number(s) + ": " + Numbers.exact(rates[s])))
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
