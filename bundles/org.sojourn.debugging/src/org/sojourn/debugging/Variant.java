package org.sojourn.debugging;

import org.sojourn.core.result.Quantity;

/** Tells the columns of a curve for comparison from those of the main one, by what follows their names and labels. */
public record Variant(String nameSuffix, String labelSuffix) {
    /** The main curves. */
    public static final Variant MAIN = new Variant("", "");

    /** The column's name in this variant. */
    public String name(String name) {
        return name + nameSuffix;
    }

    /** The quantity in this variant. */
    public Quantity of(Quantity quantity) {
        String complement = quantity.complement().isEmpty() ? "" : name(quantity.complement());
        return new Quantity(name(quantity.name()), quantity.label() + labelSuffix, quantity.unit(), complement);
    }
}
