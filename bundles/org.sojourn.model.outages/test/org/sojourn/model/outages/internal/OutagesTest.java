package org.sojourn.model.outages.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Datum;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Result;
import org.sojourn.numerics.RandomStream;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** Whole studies. A ~ ends a row of a log. */
class OutagesTest {
    private static final Runner RUNNER = new Runner(Catalog.of(new OutagesSolver()));
    private static final String TEN_DAYS = "start: 2025-03-21; end: 2025-03-30";

    @TempDir
    Path folder;

    private Result solve(String log, String... settings) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), log.replace('~', '\n'));
        return RUNNER.solve("model: outages\ndata: '" + file + "'\n"
                + Arrays.stream(settings)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining("\n"))
                        .replace("; ", "\n"));
    }

    @Test
    void aLogMayStandInTheStudy() {
        Result result = RUNNER.solve("""
                model: outages
                time-unit: hours
                data:
                  - Start; Duration (min)
                  - 2025-03-22 08:00; 90
                  - 2025-03-25 23:00; 150
                start: 2025-03-21
                end: 2025-03-30
                """);
        assertEquals(1 - 4.0 / 240, result.number("availability"), 1e-12);
    }

    private static String warnings(Result result) {
        return result.notes().stream()
                .filter(Note::warning)
                .map(Note::text)
                .filter(text -> !text.startsWith("With only"))
                .collect(Collectors.joining("\n"));
    }

    /** Down for 90 minutes on the 22nd, and for 2 hours around the midnight after the 25th. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Start,End~2025-03-25 23:00,2025-03-26 01:00~2025-03-22 10:00,2025-03-22 11:30|",
                "2025-03-22 10:00,2025-03-22 11:30~2025-03-25 23:00,2025-03-26 01:00|",
                "created_at,updated_at,resolved_at~2025-03-22T02:00-08:00,2025-04-01T00:00Z,2025-03-22T12:30+01:00~2025-03-25 16:00 PDT,2025-04-01T00:00Z,2025-03-26T01:00Z|",
                "Down at,Duration~22/Mar/25 10:00 AM,1h 30m~25/Mar/25 11:00 PM,2h|",
                "Opened,Downtime (min)~22.03.2025 10:00,90~25.03.2025 23:00,120|",
                "Start,Duration~2025-03-22 10:00,5400~2025-03-25 23:00,7200|duration-unit: seconds",
                "Start,Duration,Unit~2025-03-22 10:00,90,min~2025-03-25 23:00,2,h|",
                "Date,Duration (h)~2025-03-22,1.5~2025-03-25,2|",
                "Date,From,To~2025-03-22,10:00,11:30~2025-03-25,23:00,01:00|",
                "Date,Start time,End time,Duration (h:mm)~2025-03-22,10:00,11:30,1:30~2025-03-25,23:00,01:00,2:00|",
                "Start date,Start time,End date,End time~3/22/2025,10:00 AM,3/22/2025,11:30 AM~3/25/2025,11:00 PM,3/26/2025,1:00 AM|",
                "Scheduled start,Actual start,Actual finish~2025-03-20 08:00,2025-03-22 10:00,2025-03-22 11:30~2025-03-20 08:00,2025-03-25 23:00,2025-03-26 01:00|",
                "Beginn;Ende~22. März 2025 10:00;22. März 2025 11:30~25. März 2025 23:00;26. März 2025 01:00|",
                "Malfunction start,Start of malf. (time),Malfunction end,End of malf. (time)~22.03.2025,10:00:00,22.03.2025,11:30:00~25.03.2025,23:00:00,26.03.2025,01:00:00|",
                "Start,End~2025-03-22 02:00,2025-03-22 03:30 PST~2025-03-25 16:00,2025-03-25 18:00 PDT|",
                "Start (CET),End~2025-03-22 11:00,2025-03-22 12:30~2025-03-26 00:00,2025-03-26 02:00|",
                "Date,From,To~2025-03-22,10:00,11:30 CET~2025-03-25,23:00,01:00 CET|",
                "Stopped,Restarted~2025-03-22 10:00,2025-03-22 11:30~2025-03-25 23:00,2025-03-26 01:00|",
                "Started,Stopped~2025-03-22 10:00,2025-03-22 11:30~2025-03-25 23:00,2025-03-26 01:00|",
                "Shutdown,Startup~2025-03-22 10:00,2025-03-22 11:30~2025-03-25 23:00,2025-03-26 01:00|",
                "Offline,Online~2025-03-22 10:00,2025-03-22 11:30~2025-03-25 23:00,2025-03-26 01:00|",
                "Breakdown time,Repair started,Back in service~2025-03-22 10:00,2025-03-22 11:00,2025-03-22 11:30~2025-03-25 23:00,2025-03-26 00:30,2025-03-26 01:00|",
                "Opened,Closed,Outage (min)~2025-03-22 10:00,2025-03-24 09:00,90~2025-03-25 23:00,2025-03-28 09:00,120|",
                "Start,Resolved,Duration (min)~2025-03-22 10:00,2025-03-22,90~2025-03-25 23:00,2025-03-26,120|",
                "Malfunct. start,Start Malfn (T),Malfunct.end,MalfEnd(T)~22.03.2025,10:00:00,22.03.2025,11:30:00~25.03.2025,23:00:00,26.03.2025,01:00:00|",
                "start,end~1742637600,1742643000~1742943600,1742950800|",
                "Start,End~2025-03-22 10:00,2025-03-22 11:00~2025-03-22 11:00,2025-03-22 11:30~2025-03-25 23:00,2025-03-26 01:00~2025-03-25 23:30,2025-03-26 00:10~2025-01-01 00:00,2025-01-02 00:00|",
                "a,b,Kind~2025-03-22 10:00,2025-03-22 11:30,x~2025-03-25 23:00,2025-03-26 01:00,X~2025-03-27 01:00,2025-03-27 05:00,planned|columns: {start: a, end: b}; where: {kind: X}"
            })
    void readsEveryFormAlike(String log, String settings) throws IOException {
        Result result = solve(log, TEN_DAYS, settings);
        assertEquals(2, result.number("outages"));
        assertEquals(3.5, result.number("downtime"), 1e-12);
        assertEquals(236.5 / 240, result.number("availability"), 1e-15);
        assertEquals(118.25, result.number("mtbf"), 1e-12);
        assertEquals("", warnings(result));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Start,End~2025-03-22 10:00,2025-03-22 11:00~2025-03-30 20:00,|5|without an end",
                "Start,End~2025-03-22 10:00,2025-03-22 11:00~2025-03-30 20:00,ongoing|5|without an end",
                "Start,End~2025-03-22 10:00,2025-03-22 11:00~2025-03-30 20:00,9999-12-31 00:00|5|without an end",
                "Start,End~2025-03-22 10:00,2025-03-22 11:00~2025-03-30 20:00,0001-01-01T00:00:00Z|5|without an end",
                "Start,End~2025-03-22 10:00,2025-03-23~2025-03-24 20:00,2025-03-25|18|The ends have no time of day",
                "Reported,Work started,Work finished~2025-03-22 10:00,2025-03-22 12:00,2025-03-22 13:00|3|not at 'Work started'",
                "Start,End,Duration~2025-03-22 10:00,2025-03-22 11:00,60m~2025-03-23 10:00,2025-03-23 10:30,30m|1.5|'Duration'",
                "Start,End~2025-03-22 10:00,2025-03-22 11:00~2025-03-30 20:00,1970-01-01 00:00|5|without an end",
                "REPORTDATE,ACTSTART,ACTFINISH~2025-03-22 10:00,2025-03-22 12:00,2025-03-22 13:00|1|not at 'REPORTDATE'",
                "Date-Time,Duration,Duration (in mins.)~2025-03-22 10:00,1 hrs 30 mins,90~2025-03-24 10:00,0 hrs 30 mins,30|2|'Duration'",
                "Start,End~2025-03-30 20:00,~2025-03-30 21:00,|4|without an end",
                "Date,Start,End~2025-03-22,10:00,11:00~2025-03-30,20:00,|5|without an end",
                "Start,End,Title~2025-03-22 10:00,2025-03-22 11:00,Scheduled maintenance|1|Planned maintenance",
                "Start,End,Planned~2025-03-22 10:00,2025-03-22 11:00,yes|1|Planned maintenance",
                "Start,End,Duration (h)~2025-03-22 10:00,2025-03-22 11:00,0.2|1|disagrees",
                "Start,End~2025-03-22,2025-03-22~2025-03-24,2025-03-25|24|no time of day",
                "Date,Minutes~2025-03-22,30~2025-03-22,90|2|not to overlap",
                "Start,End,Asset~2025-03-22 10:00,2025-03-22 11:00,a~2025-03-23 10:00,2025-03-23 11:00,a~2025-03-24 10:00,2025-03-24 11:00,b|3|'Asset'"
            })
    void warns(String log, double downtime, String part) throws IOException {
        Result result = solve(log, TEN_DAYS);
        assertEquals(downtime, result.number("downtime"), 1e-12);
        assertTrue(warnings(result).contains(part), warnings(result));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Start,End~2025-03-22 10:00,2025-03-22 09:00|log.csv:2: The outage ends before it starts",
                "Start,End~,2025-03-22 09:00~2025-03-23 10:00,2025-03-23 11:00|log.csv:2: The outage has no start",
                "Start,End~2025-03-22 10:00,1925-03-22 11:00|log.csv:2: The outage ends before it starts",
                "Start,Duration~2025-03-22 10:00,90|duration-unit",
                "Created,Updated~2025-03-22 10:00,2025-03-22 11:00|columns.end"
            })
    void refuses(String log, String part) {
        String message =
                assertThrows(InputException.class, () -> solve(log, TEN_DAYS)).getMessage();
        assertTrue(message.contains(part), message);
    }

    @Test
    void aZoneThatHoldsForTheEndsAloneIsWarnedOf() throws IOException {
        Result result =
                solve("Start (UTC),End~2025-03-22 10:00,2025-03-22 11:00", TEN_DAYS, "time-zone: America/New_York");
        assertEquals(5, result.number("downtime"), 1e-12);
        assertTrue(warnings(result).contains("different time zones"));
    }

    @Test
    void theTimeObservedIsWarnedOfWhereItIsNotGiven() throws IOException {
        Result result = solve("Start (h),End (h)~10,11~18,20");
        assertEquals(0.7, result.number("availability"), 1e-15);
        assertTrue(warnings(result).contains("understates the availability"));
    }

    @Test
    void honoursDaylightSaving() throws IOException {
        Result result = solve("Start,End~2025-03-30 01:00,2025-03-30 04:00", TEN_DAYS, "time-zone: Europe/Berlin");
        assertEquals(2, result.number("downtime"));
        assertEquals(239, result.number("time-observed"));
    }

    @Test
    void withoutAnOutageThereIsABound() throws IOException {
        Result result = solve("Start,End~2024-03-30 01:00,2024-03-30 04:00", TEN_DAYS);
        assertEquals(1, result.number("availability"));
        assertEquals(0.05, Math.exp(-240 / result.number("mtbf-lower")), 1e-12);
    }

    /** Marks each minute of a quarter that some row covers, and counts the runs. */
    @Test
    void agreesWithACountOfMinutes() throws IOException {
        RandomStream random = RandomStream.of(3);
        int minutes = 90 * 1440;
        boolean[][] down = new boolean[3][minutes];
        StringBuilder log = new StringBuilder("Service,Start,End");
        LocalDateTime start = LocalDateTime.of(2025, 1, 1, 0, 0);
        for (int row = 0; row < 300; row++) {
            int from = 60 * (random.nextInt(2300) - 70);
            int to = from + 60 * (1 + random.nextInt(12));
            int service = random.nextInt(2);
            log.append("~s%d,%s,%s".formatted(service, start.plusMinutes(from), start.plusMinutes(to)));
            IntStream.range(Math.max(0, from), Math.min(minutes, to))
                    .forEach(t -> down[service][t] = down[2][t] = true);
        }
        Result result = solve(log.toString(), "start: 2025-01-01; end: 2025-04-01; by: service; time-unit: minutes");
        for (int i = 0; i < 3; i++) {
            boolean[] own = down[i];
            assertEquals(
                    count(own, 0, minutes),
                    i == 2 ? result.number("downtime") : result.numbers("groups", "downtime")[i]);
            assertEquals(
                    IntStream.range(0, minutes)
                            .filter(t -> own[t] && (t == 0 || !own[t - 1]))
                            .count(),
                    i == 2 ? result.number("outages") : result.numbers("groups", "outages")[i]);
        }
        assertArrayEquals(
                new double[] {
                    count(down[2], 0, 31 * 1440),
                    count(down[2], 31 * 1440, 59 * 1440),
                    count(down[2], 59 * 1440, minutes)
                },
                result.numbers("months", "downtime"));
        assertEquals(
                result.number("outages"),
                Arrays.stream(result.numbers("months", "outages")).sum());
    }

    @Test
    void findsATrendAndFitsTheDurations() throws IOException {
        RandomStream random = RandomStream.of(5);
        double[] logs = IntStream.range(0, 200)
                .mapToDouble(i -> 1.2 * random.normal() - 3)
                .toArray();
        Result result = solve("Start (h),Duration (h)~"
                + IntStream.range(0, 200)
                        .mapToObj(i -> 100 * i + i * i + "," + Math.exp(logs[i]))
                        .collect(Collectors.joining("~")));
        assertEquals(Datum.of("improving"), result.value("trend").orElseThrow());
        Map<String, Datum> fit = ((Datum.Group) result.value("repair-time").orElseThrow()).entries();
        assertEquals(Datum.of("lognormal"), fit.get("kind"));
        assertEquals(
                Arrays.stream(logs).average().orElseThrow(),
                fit.get("mu").number().orElseThrow(),
                1e-5);
        Map<String, Datum> drawn = result.draws().orElseThrow().values().apply(new double[] {0.975, 0.025, 0.5, 0.5});
        assertEquals(
                List.of(Datum.of(result.number("mtbf-upper")), Datum.of(result.number("mttr-lower"))),
                List.of(drawn.get("mtbf"), drawn.get("mttr")));
    }

    private static double count(boolean[] down, int from, int to) {
        return IntStream.range(from, to).filter(t -> down[t]).count();
    }
}
