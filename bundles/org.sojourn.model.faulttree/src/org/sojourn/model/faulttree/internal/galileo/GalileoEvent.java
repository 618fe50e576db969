package org.sojourn.model.faulttree.internal.galileo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Range;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.TreeBuilder;
import org.sojourn.stochastic.Distribution;

/** Reads a basic event of the Galileo format: a name, and attributes such as {@code lambda=0.5}. */
final class GalileoEvent {
    private static final List<String> ATTRIBUTES = List.of(
            "lambda",
            "dorm",
            "prob",
            "phases",
            "repair",
            "shape",
            "rate",
            "mean",
            "stddev",
            "cov",
            "res",
            "repl",
            "interval");
    private static final Range RATE = Range.closed(0, 1e100);

    private final List<GalileoReader.Token> words;
    private final TreeBuilder builder;
    private final String name;
    private final Location where;
    private final Map<String, GalileoReader.Token> unread = new LinkedHashMap<>();

    GalileoEvent(List<GalileoReader.Token> words, TreeBuilder builder) {
        this.words = words;
        this.builder = builder;
        name = words.getFirst().text();
        where = words.getFirst().where();
    }

    Event read() {
        for (int i = 1; i < words.size(); i += 3) {
            String key = words.get(i).text().toLowerCase(Locale.ROOT);
            if (i + 2 >= words.size() || !words.get(i + 1).is("=")) {
                throw new InputException(
                        where,
                        Words.quote(words.get(i).text()) + " has no value.",
                        "Write attributes as lambda=0.5, and end with ';'.");
            }
            if (!ATTRIBUTES.contains(key)) {
                throw new InputException(
                        where, Words.quote(key) + " is no attribute.", Spelling.suggest(key, ATTRIBUTES));
            }
            if (unread.put(key, words.get(i + 2)) != null) {
                throw new InputException(where, Words.quote(key) + " is given twice.", "Keep one.");
            }
        }
        Event event = new Event(name, "", where, law(), take("dorm", RATE, 1));
        if (event.dormancy() > 1) {
            builder.warn("A 'dorm' is above 1, so that event fails faster in a waiting spare than in use.");
        }
        ignore("cov", 1);
        ignore("res", 0);
        ignore("interval", 0);
        if (take("repl", Range.POSITIVE, 1) != 1) {
            throw new InputException(where, "Replicated events are not read.", "Define each copy under its own name.");
        }
        if (!unread.isEmpty()) {
            throw new InputException(
                    where,
                    String.join(", ", unread.keySet()) + " does not go with the other attributes.",
                    "Give one way to fail.");
        }
        return event;
    }

    private FailureLaw law() {
        if (unread.containsKey("lambda")) {
            double rate = take("lambda", RATE, 0);
            double phases = take("phases", Range.closed(1, 1000), 1);
            double repair = phases == 1 ? take("repair", RATE, 0) : 0;
            if (phases != Math.rint(phases)) {
                throw new InputException(where, "The number of phases is not whole.", "Give a whole number.");
            }
            if (rate == 0) {
                return new FailureLaw.House(false);
            }
            return repair > 0 ? new FailureLaw.Repaired(0, rate, repair) : new FailureLaw.Erlang((int) phases, rate);
        }
        if (unread.containsKey("prob")) {
            double p = take("prob", Range.PROBABILITY, 0);
            return p == 0 || p == 1 ? new FailureLaw.House(p == 1) : new FailureLaw.Fixed(p);
        }
        if (unread.keySet().containsAll(List.of("shape", "rate"))) {
            builder.note("As in Storm, the 'rate' of a Weibull event is its scale, a time.");
            double scale = take("rate", Range.closed(1e-100, 1e100), 1);
            double shape = take("shape", Range.closed(0.02, 1e6), 1);
            return shape == 1 ? FailureLaw.Erlang.exponential(1 / scale) : new FailureLaw.Weibull(scale, shape, 0);
        }
        if (unread.keySet().containsAll(List.of("mean", "stddev"))) {
            builder.note("As in Storm, 'mean' and 'stddev' of a lognormal event are those of the time's logarithm.");
            return new FailureLaw.Lifetime(
                    Distribution.lognormal(
                            take("mean", Range.closed(-200, 200), 0), take("stddev", Range.closed(1e-6, 10), 1)),
                    1);
        }
        throw new InputException(
                where,
                Words.quote(name) + " has no way to fail.",
                "Give lambda, prob, shape and rate, or mean and stddev.");
    }

    private void ignore(String key, double harmless) {
        if (take(key, Range.ANY, harmless) != harmless) {
            builder.warn("The attribute '" + key + "' is not read, as in Storm: the events count as if they had none.");
        }
    }

    private double take(String key, Range range, double otherwise) {
        return unread.containsKey(key) ? unread.remove(key).number("'" + key + "'", range) : otherwise;
    }
}
