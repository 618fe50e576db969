package org.sojourn.survival;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sojourn.numerics.fit.GaussRule;
import org.sojourn.survival.LogLifetimes.Term;

/**
 * Replaces many terms of a likelihood by some hundreds. The terms within a cell of the logarithm of age become the nodes of
 * their Gauss rule, whose error falls with the fourth power of the cell's width.
 *
 * <p>With late entry, sums over exits and over entries would cancel, and their errors would not. The likelihood is then
 * taken as the hazards at the failures, less the integral of the hazard times the units at risk.
 */
final class Condenser {
    /** So many distinct terms are cheap enough as they are. */
    private static final int FEW = 500;

    private static final double NONE = Double.NEGATIVE_INFINITY;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final double width;
    private final Map<Long, GaussRule> failures = new HashMap<>();
    private final Map<Long, GaussRule> failedBefore = new HashMap<>();
    private final Map<Long, GaussRule> survivals = new HashMap<>();
    private final Map<Long, List<Term>> intervals = new HashMap<>();

    private Condenser(double width) {
        this.width = width;
    }

    /** The same likelihood with equal terms merged, if few are left then. */
    static Optional<LogLifetimes> merged(LogLifetimes all) {
        Map<Term, Double> weights = new LinkedHashMap<>();
        for (Term term : all.terms()) {
            weights.merge(new Term(term.lower(), term.upper(), term.entry(), 1), term.weight(), Double::sum);
            if (weights.size() > FEW) {
                return Optional.empty();
            }
        }
        List<Term> terms = new ArrayList<>();
        weights.forEach((term, weight) -> terms.add(new Term(term.lower(), term.upper(), term.entry(), weight)));
        return Optional.of(all.with(terms, List.of()));
    }

    /** Nearly the same likelihood, for distributions that vary little within a cell of this width. */
    static LogLifetimes condensed(LogLifetimes all, double width) {
        LogLifetimes fewer = new Condenser(width).condense(all);
        return fewer.size() < all.size() ? fewer : all;
    }

    private LogLifetimes condense(LogLifetimes all) {
        boolean late = all.terms().stream().anyMatch(term -> term.entry() > NONE);
        for (Term term : all.terms()) {
            if (term.lower() == term.upper()) {
                add(failures, term.lower(), term.weight());
            } else if (term.lower() == NONE) {
                add(failedBefore, term.upper(), term.weight());
            } else if (term.upper() < NEVER) {
                intervals.computeIfAbsent(cell(term), key -> new ArrayList<>()).add(term);
            } else if (!late) {
                add(survivals, term.lower(), term.weight());
            }
        }
        List<Term> terms = new ArrayList<>();
        nodes(failures)
                .forEach(node -> terms.add(new Term(node.at(), node.at(), late ? node.at() : NONE, node.weight())));
        nodes(failedBefore).forEach(node -> terms.add(new Term(NONE, node.at(), NONE, node.weight())));
        nodes(survivals).forEach(node -> terms.add(new Term(node.at(), NEVER, NONE, node.weight())));
        intervals.values().stream()
                .flatMap(cell -> sigmaPoints(cell).stream())
                .forEach(term ->
                        terms.add(new Term(term.lower(), term.upper(), late ? term.lower() : NONE, term.weight())));
        return all.with(terms, late ? exposures(all.terms(), terms) : List.of());
    }

    /** The units at risk as nodes, from the first entry or exit on. What lies before that is added to {@code terms}. */
    private List<GaussRule.Node> exposures(List<Term> all, List<Term> terms) {
        List<GaussRule.Node> changes = new ArrayList<>();
        double atRisk = 0;
        for (Term term : all) {
            if (term.lower() > term.entry()) {
                changes.add(new GaussRule.Node(term.lower(), -term.weight()));
                if (term.entry() == NONE) {
                    atRisk += term.weight();
                } else {
                    changes.add(new GaussRule.Node(term.entry(), term.weight()));
                }
            }
        }
        changes.sort(Comparator.comparingDouble(GaussRule.Node::at));
        double from = changes.isEmpty() ? 0 : changes.getFirst().at();
        if (atRisk > 0) {
            terms.add(new Term(from, NEVER, NONE, atRisk));
        }
        Map<Long, GaussRule> cells = new HashMap<>();
        for (GaussRule.Node change : changes) {
            while (from < change.at() && atRisk > 0) {
                double half = Math.min(change.at() - from, width / 2) / 2;
                add(cells, from + half * (1 - 1 / Math.sqrt(3)), half * atRisk);
                add(cells, from + half * (1 + 1 / Math.sqrt(3)), half * atRisk);
                from = Math.min(change.at(), from + width / 2);
            }
            from = change.at();
            atRisk += change.weight();
        }
        return nodes(cells);
    }

    /** Intervals share a cell if they start alike, and their lengths differ by neither a large factor nor much. */
    private long cell(Term term) {
        double length = (term.upper() - term.lower()) / width;
        return ((long) Math.floor(term.lower() / width) << 32) + (long) Math.floor(length + 2 * Math.log(length));
    }

    /** Four intervals with the means and covariances that the cell has in the start and the logarithm of the length. */
    private static List<Term> sigmaPoints(List<Term> cell) {
        if (cell.size() <= 4) {
            return cell;
        }
        ToDoubleFunction<Term> logLength = term -> Math.log(term.upper() - term.lower());
        double x = mean(cell, Term::lower);
        double y = mean(cell, logLength);
        double along = Math.sqrt(mean(cell, term -> Math.pow(term.lower() - x, 2)));
        double tilt =
                along == 0 ? 0 : mean(cell, term -> (term.lower() - x) * (logLength.applyAsDouble(term) - y)) / along;
        double across = Math.sqrt(
                Math.max(0, mean(cell, term -> Math.pow(logLength.applyAsDouble(term) - y, 2)) - tilt * tilt));
        double weight = cell.stream().mapToDouble(Term::weight).sum() / 4;
        List<Term> points = new ArrayList<>();
        for (int i = -1; i <= 1; i += 2) {
            for (int j = -1; j <= 1; j += 2) {
                double lower = x + i * along;
                points.add(new Term(lower, lower + Math.exp(y + i * tilt + j * across), NONE, weight));
            }
        }
        return points;
    }

    private static double mean(List<Term> cell, ToDoubleFunction<Term> figure) {
        double sum = 0;
        double weight = 0;
        for (Term term : cell) {
            sum += term.weight() * figure.applyAsDouble(term);
            weight += term.weight();
        }
        return sum / weight;
    }

    private void add(Map<Long, GaussRule> cells, double at, double weight) {
        cells.computeIfAbsent((long) Math.floor(at / width), key -> new GaussRule())
                .add(at, weight);
    }

    private static List<GaussRule.Node> nodes(Map<Long, GaussRule> cells) {
        return cells.values().stream().flatMap(rule -> rule.nodes().stream()).toList();
    }
}
