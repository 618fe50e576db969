package org.sojourn.model.resort.internal.chain;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Times;
import org.sojourn.core.result.Attachment;
import org.sojourn.core.result.Result;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.dependability.LabelledChain;
import org.sojourn.dependability.ServiceLevel;
import org.sojourn.markov.io.ChainFormat;
import org.sojourn.markov.io.PrismFiles;

/** Attaches a generated chain as a matrix file, with the names of its states and a {@code chain} study that reads it. */
public record ChainExport(LabelledChain model, ChainFormat format, Request request) {
    private static final int MOST_DENSE = 5_000;
    private static final Location NOWHERE = Location.of("chain.yaml");

    /** Refuses a chain that is too large for the format. */
    public ChainExport {
        if (format == ChainFormat.CSV && model.chain().states() > MOST_DENSE) {
            throw new LimitException(
                    "A dense matrix is written for at most " + Words.count(MOST_DENSE, "state") + ".",
                    "Export it as tra or mtx.");
        }
    }

    public void addTo(Result.Builder result) {
        Map<String, Attachment.Content> files = new LinkedHashMap<>();
        files.put(matrixName(format), out -> format.write(model.chain(), out));
        if (format == ChainFormat.TRA) {
            files.put("chain.lab", this::labels);
            model.rewards()
                    .forEach(
                            (name, rates) -> files.put("chain.srew", out -> PrismFiles.writeRewards(name, rates, out)));
        }
        files.put("chain-states.txt", this::names);
        files.forEach((name, content) -> result.attachment(new Attachment(name, content)));
        String comment = "A generated chain. The file chain-states.txt lists the failed units of each state.";
        result.attachment(new Attachment("chain.yaml", new Attachment.StudyContent(comment, this::study)))
                .note("The chain is among the files that go with this result: " + String.join(", ", files.keySet())
                        + ", and chain.yaml to solve it again.");
    }

    static String matrixName(ChainFormat format) {
        return "chain." + format.extension();
    }

    private IntStream working() {
        return IntStream.range(0, model.chain().states()).filter(s -> !model.isDown(s));
    }

    private void labels(Writer out) throws IOException {
        Map<String, BitSet> labels = new LinkedHashMap<>();
        labels.put(StateRoles.UP, working().collect(BitSet::new, BitSet::set, BitSet::or));
        labels.put(StateRoles.DOWN, model.down().orElseThrow());
        PrismFiles.writeLabels(BitSet.valueOf(new long[] {1}), labels, out);
    }

    private void names(Writer out) throws IOException {
        for (int s = 0; s < model.chain().states(); s++) {
            out.write("state " + format.number(s) + (model.isDown(s) ? " (down): " : " (up): ")
                    + Words.printable(model.names().apply(s)) + "\n");
        }
    }

    private Node.Mapping study() {
        Map<String, Node> study = new LinkedHashMap<>(Map.of("model", text("chain")));
        if (!request.timeScale().name().isEmpty()) {
            study.put(Request.TIME_UNIT.name(), text(request.timeScale().name()));
        }
        for (Parameter<?> parameter : List.of(Request.TITLE, Times.PARAMETER, ServiceLevel.PARAMETER)) {
            request.source(parameter).ifPresent(node -> study.put(parameter.name(), node));
        }
        study.put("matrix", text(matrixName(format)));
        if (format == ChainFormat.CSV) {
            study.put("separator", text("comma"));
            study.put("decimal-mark", text("point"));
        }
        IntFunction<String> number = s -> Integer.toString(format.number(s));
        study.put("initial", text(number.apply(0)));
        if (format == ChainFormat.TRA) {
            study.put("up", text(StateRoles.UP));
            return new Node.Mapping(study, NOWHERE);
        }
        study.put(
                "up",
                new Node.Sequence(
                        working().mapToObj(number).map(ChainExport::text).toList(), NOWHERE));
        model.rewards().forEach((name, rates) -> {
            Map<String, Node> earners = new LinkedHashMap<>();
            working().forEach(s -> earners.put(number.apply(s), text(Numbers.exact(rates[s]))));
            study.put("rewards", new Node.Mapping(Map.of(name, new Node.Mapping(earners, NOWHERE)), NOWHERE));
        });
        return new Node.Mapping(study, NOWHERE);
    }

    private static Node text(String text) {
        return new Node.Scalar(text, NOWHERE);
    }
}
