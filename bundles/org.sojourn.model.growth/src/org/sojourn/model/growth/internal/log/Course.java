package org.sojourn.model.growth.internal.log;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How often a column of numbers rises and falls from one row to the next. */
record Course(int steps, long rises, long falls) {
    /** Independent intervals fall in every second row. Times since the start with a slip or two fall far less often. */
    private static final double FEW = 0.25;

    static Course of(double[] numbers) {
        return new Course(
                numbers.length - 1,
                IntStream.range(1, numbers.length)
                        .filter(i -> numbers[i] > numbers[i - 1])
                        .count(),
                IntStream.range(1, numbers.length)
                        .filter(i -> numbers[i] < numbers[i - 1])
                        .count());
    }

    /** Without a negative last entry, which is the time without failure at the end. */
    static Course ofEntries(double[] numbers) {
        return of(Arrays.copyOf(numbers, numbers.length - (numbers[numbers.length - 1] < 0 ? 1 : 0)));
    }

    boolean isRising() {
        return rises > 0 && falls == 0;
    }

    boolean isFalling() {
        return falls > 0 && rises == 0;
    }

    boolean isNearlyRising() {
        return isRising() || rises >= 3 && falls <= Math.max(1, FEW * (rises + falls));
    }

    boolean isNearlyFalling() {
        return falls >= 4 && rises <= FEW * (rises + falls);
    }

    /** Whether independent intervals would hardly ever be in such good order. */
    boolean looksSorted() {
        long moves = rises + falls;
        return moves >= 4 && Math.min(rises, falls) <= moves / 10;
    }
}
