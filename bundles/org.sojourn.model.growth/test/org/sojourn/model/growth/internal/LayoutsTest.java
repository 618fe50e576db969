package org.sojourn.model.growth.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.model.growth.internal.Studies.NTDS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Result;
import org.sojourn.model.growth.internal.log.FailureLog;

/** The same failures give the same likelihood in every layout. */
class LayoutsTest {
    private static final double[] TIMES = Studies.runningSum(NTDS);
    private static final double[] COUNTS = {9, 6, 7, 2, 0, 1};
    private static final LocalDate START = LocalDate.of(2024, 1, 1);

    private final Path file;

    LayoutsTest(@TempDir Path folder) {
        file = folder.resolve("log.csv");
    }

    private Result read(String text, String... settings) {
        try {
            Files.writeString(file, text.replace('/', '\n'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Studies.solve(
                "data: " + file,
                "models: delayed-s",
                Objects.requireNonNullElse(settings.length == 0 ? null : settings[0], "")
                        .replace("; ", "\n"));
    }

    private static double fit(Result result) {
        return Studies.logLikelihood(result, "delayed-s");
    }

    /** In a row, {n} is the number, {x} the interval, {t} the time and {d} the date of a failure. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Days between failures|{x}|",
                "IF|{x}|",
                "FN,IF,FT|{n},{x},{t}|",
                "fn;ft|{n};{t}|",
                "FN,IF,FT|{n},{x},{t}|layout: times",
                "Failure time (days)|{t}|",
                "TimeBetweenFailures|{x}|",
                "days|{x}|",
                "failures,cumulative days|{n},{t}|",
                "x|{t}|layout: times",
                "a,b|{x},{t}|column: a; layout: intervals",
                "Key,Created,Votes,Resolved|A-{n},{d} 09:30,3,2025-01-01|start: 2024-01-01 09:30",
                "number,createdAt|{n},{d}T08:00:00Z|start: 2024-01-01T08:00Z; end: 250"
            })
    void failureTimes(String header, String row, String settings) {
        String rows = IntStream.range(0, 26)
                .mapToObj(i -> row.replace("{n}", "" + (i + 1))
                        .replace("{x}", "" + NTDS[i])
                        .replace("{t}", "" + TIMES[i])
                        .replace("{d}", "" + START.plusDays((long) TIMES[i])))
                .collect(Collectors.joining("/"));
        assertEquals(-80.918, fit(read(header + "/" + rows, settings)), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "failures/9/6/7/2/0/1|1|",
                "CFC/9/15/22/24/24/25|1|",
                "T,FC,CFC/1,9,9/2,6,15/3,7,22/4,2,24/5,0,24/6,1,25|1|",
                "T,CFC/0,0/8,9/16,15/24,22/32,24/40,24/48,25|8|",
                "hours,bugs found/48,1/40,0/32,2/24,7/16,6/8,9|8|",
                "week,defects/23,9/24,6/25,7/26,2/27,0/28,1|1|",
                "hours tested,faults/8,9/8,6/8,7/8,2/8,0/8,1|8|",
                "9/15/22/24/24/25|1|layout: cumulative-counts",
                "staff,failures/3,9/2,6/3,7/4,2/2,0/2,1|1|period-column: none",
                "date,failures/2024-01-07,9/2024-01-14,6/2024-01-21,7/2024-01-28,2/2024-02-04,0/2024-02-11,1|7|"
            })
    void counts(String text, double period, String settings) {
        Result plain = Studies.solve("counts", COUNTS, "models: delayed-s");
        Result result = read(text, settings);
        assertEquals(fit(plain), fit(result), 1e-9);
        assertEquals(plain.number("intensity"), period * result.number("intensity"), 1e-6);
    }

    @Test
    void periodsMayDifferInLengthAndEndAddsAnEmptyOne() {
        Result result = read("T,FC/1,3/3,9/4,4/9,5", "end: 12");
        FailureLog log = FailureLog.ofCounts(new double[] {1, 3, 4, 9, 12}, new double[] {3, 9, 4, 5, 0});
        assertEquals(
                Textbook.logLikelihood(Textbook.mean("delayed-s", Studies.estimates(result, "delayed-s")), log),
                fit(result),
                1e-9);
    }

    @Test
    void aNegativeLastEntryIsTheTimeWithoutFailure() {
        Result result = read("IF/3/5/9/14/30/-40");
        assertEquals(5, result.number("failures"));
        assertEquals(fit(read("IF/3/5/9/14/30", "end: 101")), fit(result));
    }

    @Test
    void datesComeInAnyOrderAndFollowTheTimeUnit() {
        String dates = "Created/2024-01-09/2024-01-02/2024-02-20/2024-01-03/2024-01-05";
        double[] daily = new double[61];
        IntStream.of(1, 2, 4, 8, 50).forEach(day -> daily[day] = 1);
        Result counted = Studies.solve("counts", daily, "models: delayed-s");
        String observed = "start: 2024-01-01; end: 2024-03-01";
        assertEquals(fit(counted), fit(read(dates, observed)), 1e-9);
        assertEquals(
                fit(counted), fit(read("Created/45300/45293/45342/45294/45296", "start: 2024-01-01; end: 61")), 1e-9);
        Result hourly = read(dates, observed + "; time-unit: hours");
        assertEquals(1, 24 * hourly.number("intensity") / counted.number("intensity"), 1e-4);
        assertTrue(read(dates).notes().stream().anyMatch(note -> note.text().contains("since 2023-12-21")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3/8/20/41/90||intervals (times between failures) or times",
                "failures/3/8/20/41/90||counts (failures per period) or cumulative-counts",
                "IF/3/-8/20||log.csv:3: The interval -8 is negative",
                "FT/3/9/8/20||log.csv:4: The time 8 is out of order",
                "FC/3/1.5/2||log.csv:3: The count 1.5 is not a whole number",
                "CFC/3/9/8||log.csv:4: The running total falls",
                "T,FC/1,3/3,2/2,1/4,0||log.csv:4: The column 'T'",
                "IF/3/8/20|end: 30|before the last entry at 31",
                "IF/3/8/20|end: 2024-01-01|has no dates",
                "IF/3/8/20|start: 2024-01-01|has no dates",
                "Created/2024-01-02/2024-01-05|start: 2024-01-03|earlier date",
                "Created/2024-01-02/2024-01-05|time-unit: sprints|cannot be turned into",
                "Due,Closed/2024-01-02,2024-01-05/2024-01-03,2024-01-06||Set 'column'"
            })
    void refusesWithTheCause(String text, String settings, String part) {
        String message =
                assertThrows(InputException.class, () -> read(text, settings)).getMessage();
        assertTrue(message.contains(part), message);
    }

    @Test
    void warnsOfATotalWithoutALabel() {
        assertTrue(read("FC/9/6/7/2/0/1/25").notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("sum of all others")));
    }
}
