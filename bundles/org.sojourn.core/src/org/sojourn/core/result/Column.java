package org.sojourn.core.result;

import java.util.Arrays;
import java.util.List;

/** One column of a table. */
public record Column(Quantity quantity, List<Datum> cells) {
    public Column {
        cells = List.copyOf(cells);
    }

    public static Column of(Quantity quantity, double... numbers) {
        return new Column(
                quantity, Arrays.stream(numbers).mapToObj(quantity::datum).toList());
    }

    public static Column ofTexts(Quantity quantity, List<String> texts) {
        return new Column(quantity, texts.stream().map(Datum::of).toList());
    }

    public String name() {
        return quantity.name();
    }

    /** The cells as numbers, with NaN for those that are none. */
    public double[] numbers() {
        return cells.stream()
                .mapToDouble(cell -> cell.number().orElse(Double.NaN))
                .toArray();
    }
}
