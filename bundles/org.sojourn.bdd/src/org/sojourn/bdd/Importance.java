package org.sojourn.bdd;

import org.sojourn.stochastic.Chance;

/**
 * What a variable means to a function. No figure is derived from the others, so each keeps its digits, and one that is
 * impossible is exactly 0.
 *
 * @param ifTrue P1, the probability of the function given that the variable is true
 * @param ifFalse P0, the same given that it is false
 * @param birnbaum P1 − P0, which is negative where the variable does more to prevent than to cause
 * @since 1.1
 */
public record Importance(Chance ifTrue, Chance ifFalse, double birnbaum) {
    /** The importance for an outer function, to which this one's function is a variable of importance {@code outer}. */
    public Importance within(Importance outer) {
        return new Importance(outer.given(ifTrue), outer.given(ifFalse), birnbaum * outer.birnbaum + 0.0);
    }

    private Chance given(Chance variable) {
        return Chance.of(
                variable.value() * ifTrue.value() + variable.complement() * ifFalse.value(),
                variable.value() * ifTrue.complement() + variable.complement() * ifFalse.complement());
    }
}
