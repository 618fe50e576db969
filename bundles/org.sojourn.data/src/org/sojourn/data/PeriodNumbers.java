package org.sojourn.data;

import org.sojourn.core.text.TimeScale;

/**
 * The periods that the rows of a column name, such as months or calendar weeks.
 *
 * @param unit unnamed for periods such as sprints
 * @param length of one period in that unit: 3 months for a quarter
 * @param numbers for each row; the period after n is n + 1, also across the end of a year
 * @since 1.1
 */
public record PeriodNumbers(TimeScale unit, int length, int[] numbers) {}
