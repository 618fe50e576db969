package org.sojourn.model.faulttree.internal.openpsa;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problem;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;
import org.sojourn.model.faulttree.internal.tree.TreeBuilder;

/** Expands a common-cause group: each member becomes a gate over one event for each set of members that it is in. */
final class CommonCauseGroup {
    private static final int MOST_EVENTS = 20_000;

    private final Definitions.Definition group;
    private final List<Definitions.Definition> members;
    private final ExpressionReader expressions;
    private final XmlElement xml;
    private final String model;
    private final int size;

    CommonCauseGroup(Definitions.Definition group, List<Definitions.Definition> members, ExpressionReader expressions) {
        this.group = group;
        this.members = members;
        this.expressions = expressions;
        xml = group.xml();
        model = xml.attribute("model").toLowerCase(Locale.ROOT);
        size = members.size();
    }

    void addTo(TreeBuilder builder) {
        if (size < 2) {
            throw refusal("It has fewer than two members.", "Name its basic events under <members>.");
        }
        Expression total = expressions.read(
                xml.all("distribution")
                        .findFirst()
                        .orElseThrow(
                                () -> refusal("It has no <distribution>.", "Give each member's probability there."))
                        .only("an expression"),
                group);
        total.asLaw(expressions.probabilityOf(xml, "probability"));
        List<Expression> factors = factors();
        List<IntStream.Builder> causes =
                Stream.generate(IntStream::builder).limit(size).toList();
        int[] levels = model.equals("beta-factor")
                ? new int[] {1, size}
                : IntStream.rangeClosed(1, factors.size() + (model.equals("mgl") ? 1 : 0))
                        .toArray();
        if (Arrays.stream(levels).mapToDouble(k -> choose(size, k)).sum() > MOST_EVENTS) {
            throw refusal("It makes more than the limit of 20,000 events.", "Split it, or use the beta-factor model.");
        }
        for (int level : levels) {
            Expression share = Expression.of(factors, f -> share(level, f));
            FailureLaw law = Expression.of(List.of(share, total), x -> x[0] * x[1])
                    .asLaw(expressions.probabilityOf(xml, "probability"));
            for (int[] set = IntStream.range(0, level).toArray(); set.length > 0; set = next(set)) {
                String name = Arrays.stream(set)
                        .mapToObj(m -> members.get(m).id())
                        .collect(Collectors.joining(" ", "[", "]"));
                int event = builder.add(new Event(name, "", xml.where(), law, 1));
                Arrays.stream(set).forEach(m -> causes.get(m).add(event));
            }
        }
        for (int m = 0; m < size; m++) {
            Location where = members.get(m).xml().where();
            builder.add(Gate.of(where, GateType.OR, 0, causes.get(m).build().toArray())
                    .named(members.get(m).id(), "", where));
        }
    }

    /** By rising level, from the model's lowest. */
    private List<Expression> factors() {
        int lowest =
                switch (model) {
                    case "beta-factor" -> size;
                    case "mgl" -> 2;
                    case "alpha-factor", "phi-factor" -> 1;
                    default ->
                        throw refusal("Its model is not known.", "Give beta-factor, MGL, alpha-factor or phi-factor.");
                };
        TreeMap<Integer, Expression> factors = new TreeMap<>();
        int level = lowest - 1;
        for (XmlElement factor : Stream.concat(
                        xml.all("factor"), xml.all("factors").flatMap(f -> f.all("factor")))
                .toList()) {
            // The beta factor has but one meaning, whichever level it is given.
            level = factor.find("level").isEmpty() || model.equals("beta-factor") ? level + 1 : factor.whole("level");
            Expression value = Expression.of(
                    List.of(expressions.read(factor.only("an expression"), group)),
                    x -> expressions.probabilityOf(factor, "value").applyAsDouble(x[0]));
            if (level < lowest || level > size || factors.put(level, value) != null) {
                throw new InputException(
                        factor.where(),
                        "This factor is one too many.",
                        "Give one for each level from " + lowest + " to " + size + ".");
            }
        }
        if (factors.isEmpty() || factors.lastKey() != lowest + factors.size() - 1) {
            throw refusal("A factor is missing.", "Give one for each level from " + lowest + " on.");
        }
        List<Expression> rising = List.copyOf(factors.values());
        if (model.equals("phi-factor")
                && Math.abs(Arrays.stream(Expression.values(rising, 0)).sum() - 1) > 1e-4) {
            throw refusal("Its phi factors do not add up to 1.", "Mend them.");
        }
        return rising;
    }

    /** The probability of one event that fails exactly k given members, over a member's total probability. */
    private double share(int k, double[] f) {
        return switch (model) {
            case "beta-factor" -> k == 1 ? 1 - f[0] : f[0];
            case "mgl" ->
                Arrays.stream(f, 0, k - 1).reduce(1, (a, b) -> a * b)
                        * (k <= f.length ? 1 - f[k - 1] : 1)
                        / choose(size - 1, k - 1);
            case "alpha-factor" ->
                k
                        * f[k - 1]
                        / IntStream.range(0, f.length)
                                .mapToDouble(i -> (i + 1) * f[i])
                                .sum()
                        / choose(size - 1, k - 1);
            default -> f[k - 1];
        };
    }

    /** The next set of as many members in lexical order, or an empty one after the last. */
    private int[] next(int[] set) {
        int i = set.length - 1;
        while (i >= 0 && set[i] == size - set.length + i) {
            i--;
        }
        int raised = i;
        return i < 0
                ? new int[0]
                : IntStream.range(0, set.length)
                        .map(j -> j < raised ? set[j] : set[raised] + 1 + j - raised)
                        .toArray();
    }

    private static double choose(int n, int k) {
        double ways = 1;
        for (int i = 1; i <= Math.min(k, n - k); i++) {
            ways = ways * (n - i + 1) / i;
        }
        return ways;
    }

    private InputException refusal(String cause, String remedy) {
        return new InputException(new Problem(xml.where(), group.id(), cause, remedy));
    }
}
