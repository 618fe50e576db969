package org.sojourn.model.growth.internal.log;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.data.DataTable;
import org.sojourn.model.growth.internal.GrowthSolver;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.Study;

/** Ordinary files give the log that a count of their rows gives, or a question, or a warning. A ~ ends a row. */
class LogReaderTest {
    private static final Runner RUNNER = new Runner(Catalog.of(new GrowthSolver()));
    private static final double[] COUNTS = {9, 6, 7, 2, 1};
    private static final double[] HOURS = {3, 1.5, 8, 4, 26};

    @TempDir
    Path folder;

    private LogReader.Reading read(String text, String settings) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), text.replace('~', '\n'));
        Study study = RUNNER.parse(
                "model: growth\ndata: '" + file + "'\n"
                        + Objects.requireNonNullElse(settings, "").replace("; ", "\n"),
                "study.yaml");
        Problems problems = new Problems();
        Request request = Request.read(study.descriptor().parameters(), study.root(), problems);
        problems.throwIfAny();
        return LogReader.read(DataTable.read(request, LogParameters.DATA, Progress.NONE), request);
    }

    private static List<String> warnings(LogReader.Reading reading) {
        return reading.notes().stream().filter(Note::warning).map(Note::text).toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Created,Quantity~2025-01-06,9~2025-01-13,6~2025-01-20,7~2025-01-27,2~2025-02-03,1||7",
                "Week ending,Bugs~2025-02-03,1~2025-01-27,2~2025-01-20,7~2025-01-13,6~2025-01-06,9|time-unit: weeks|1",
                "Date,Failures~20250106,9~20250107,6~20250108,7~20250109,2~20250110,1|time-unit: hours|24",
                "Date,Count~2024-11-01,9~2024-12-01,6~2025-01-01,7~2025-02-01,2~2025-03-01,1|time-unit: months|1",
                "Date,Count~2024-11-30,9~2024-12-31,6~2025-01-31,7~2025-02-28,2~2025-03-31,1|time-unit: months|1",
                "Date,Count~2025-01-06,4~2025-01-06,5~2025-01-07,6~2025-01-08,7~2025-01-09,2~2025-01-10,1||1",
                "Month,Failures~202411,9~202412,6~202501,7~202502,2~202503,1||1",
                "Period,Failures~202503,1~202502,2~202501,7~202412,6~202411,9|time-unit: hours|730",
                "Month,Failures~Mar-25,1~Feb-25,2~Jan-25,7~Dec-24,6~Nov-24,9||1",
                "Month,Failures~03/2025,1~02/2025,2~01/2025,7~12/2024,6~11/2024,9||1",
                "Month,Failures~03/25,1~02/25,2~01/25,7~12/24,6~11/24,9||1",
                "Month,Failures~3.2025,1~2.2025,2~1.2025,7~12.2024,6~11.2024,9||1",
                "Monat;Fehler~Dezember 2024;6~Februar 2025;2~Januar 2025;7~März 2025;1~November 2024;9||1",
                "Month,Failures~Mar,1~Feb,2~Jan,7~Dec,6~Nov,9||1",
                "Month,Failures~11,9~12,6~1,7~2,2~3,1||1",
                "Year,Month,Failures~2025,1,7~2025,2,2~2025,3,1~2024,11,9~2024,12,6||1",
                "Year,Failures~2025,1~2024,2~2023,7~2022,6~2021,9||1",
                "Quarter,Defects~Q1 2025,7~Q2 2025,2~Q3 2024,9~Q3 2025,1~Q4 2024,6||3",
                "Week,Failures~51,9~52,6~1,7~2,2~3,1|time-unit: days|7",
                "Week,Failures~2021-W03,1~2021-W02,2~2021-W01,7~2020-W53,6~2020-W52,9||1",
                "Week,Failures~202451,9~202452,6~202501,7~202502,2~202503,1||1",
                "KW;Anzahl~KW 27;1~KW 26;2~KW 25;7~KW 24;6~KW 23;9||1",
                "Sprint,Bugs~Sprint 10,7~Sprint 11,2~Sprint 12,1~Sprint 8,9~Sprint 9,6||1",
                "Week,Failures~0,0~1,9~2,6~3,7~4,2~5,1||1",
                "Week,Failures~2,9~4,6~6,7~8,2~10,1||2",
                "Month,Total failures~2025-03,25~2025-02,24~2025-01,22~2024-12,15~2024-11,9||1",
                "Week,Total~1,9~2,6~3,7~4,2~5,1||1",
                "Week,Failures,Cumulative~1,9,9~2,6,15~3,7,22~4,2,24~5,1,25||1",
                "Week,Test hours,Failures~1,40,9~2,40,6~3,0,0~4,40,7~5,40,2~6,40,1||40",
                "Week,Time tested,Failures~1,12:00:00,9~2,12 h,6~3,720 min,7~4,0.5 days,2~5,12h,1|time-unit: days|0.5",
                "Month,Failures~Jan,9~Feb,6~Mar,7~Q1 total,22~Apr,2~May,1~Q2 total,3~Grand Total,25||1",
                "Week,1,2,3,4,5~Failures,9,6,7,2,1||1",
                "Month,Nov 2024,Dec 2024,Jan 2025,Feb 2025,Mar 2025~Failures,9,6,7,2,1||1"
            })
    void readsTheSameCounts(String text, String settings, double length) throws IOException {
        LogReader.Reading reading = read(text, settings);
        assertArrayEquals(COUNTS, reading.log().counts());
        assertArrayEquals(
                IntStream.rangeClosed(1, 5).mapToDouble(i -> i * length).toArray(),
                reading.log().times(),
                1e-9);
        assertEquals(List.of(), warnings(reading));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"Weeks ago,Bugs~0,1~1,2~2,7~3,6~4,9", "Weeks to release,Bugs~5,9~4,6~3,7~2,2~1,1"})
    void aCountdownRunsBackwards(String text) throws IOException {
        assertArrayEquals(COUNTS, read(text, "").log().counts());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "No,Time between failures~1,3:00:00~2,1:30:00~3,8:00:00~4,4:00:00~5,26:00:00|",
                "No,Uptime~1,3 h~2,90 min~3,8h~4,4 hours~5,1d 2h|",
                "Failure,TBF~-,min~1,180~2,90~3,480~4,240~5,1560|time-unit: hours",
                "Failure,Comment,Time between failures~no.,text,Std.~1,a,3~2,b,1.5~3,c,8~4,d,4~5,e,26|",
                "tbf_minutes~180~90~480~240~1560|time-unit: hours",
                "TBF (1000 h)~0.003~0.0015~0.008~0.004~0.026|",
                "CFC,T~1,3~2,4.5~3,12.5~4,16.5~5,42.5|",
                "CFC,T~0,0~1,3~2,4.5~3,12.5~4,16.5~5,42.5|",
                "FN,IF,FT~1,3,3~2,1.5,4.5~3,8,12.5~4,4,16.5~5,26,42.5|",
                "Date,TBF~2025-01-09,26~2025-01-07,4~2025-01-07,8~2025-01-06,1.5~2025-01-06,3|",
                "TBF,Note~3,a~1.5,b~8,c~4,d~26,e~42.5,Total~8.5,Average~26,Max|",
                "Ticket,TBF,Note~4100,3~4107,1.5~4111,8~4130,4~4131,26~,42.5,Sum|",
                "Day,Time~6.1.2025,03:00~6.1.2025,04:30~6.1.2025,12:30~6.1.2025,16:30~7.1.2025,18:30|start: 2025-01-06; time-unit: h",
                "Date,Time~45663,03:00~45663,04:30~45663,12:30~45663,16:30~45664,18:30|start: 2025-01-06; time-unit: h",
                "Failure,TBF~-,-~7,3~2,1.5~7,8~4,4~7,26|ignore-columns: Failure",
                "Time,Date~3:00 AM,1/16/25~4:30 AM,1/16/25~12:30 PM,1/16/25~4:30 PM,1/16/25~6:30 PM,1/17/25|start: 2025-01-16; time-unit: h"
            })
    void readsTheSameIntervals(String text, String settings) throws IOException {
        LogReader.Reading reading = read(text, settings);
        assertArrayEquals(HOURS, reading.log().intervals(), 1e-9);
        assertEquals(List.of(), warnings(reading));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Key,Updated~A-1,2025-01-06~A-2,2025-01-09~A-3,2025-02-01|not when the failures occurred",
                "Bug ID,Changed~7,2025-01-06 10:00~9,2025-01-09 11:00|not when the failures occurred",
                "Hours~2~5~9~14~13.5~20~27|or times",
                "Time~2~5~9~8~20~18~35~46~70|or times",
                "Time~99~75~58~60~35~27~20|or times",
                "Failures~9~15~22~21~24~25~27~28|cumulative-counts",
                "Month,Failures~2025-03,25~2025-02,24~2025-01,22~2024-12,15|cumulative-counts",
                "Unit,Hours to failure~A,120~B,340~C,410~D,800~E,950~F,1300|life-data",
                "Lifetime (h)~800~120~340|life-data",
                "Date,Error~2025-01-06,500~2025-01-07,404~2025-01-19,500~2025-02-20,503|codes",
                "Incidents,Date~4100,2025-01-06~4104,2025-01-07~4109,2025-01-19~4130,2025-02-20|tickets",
                "Date,Found by QA~2025-01-06,9~2025-01-13,6~2025-01-20,7~2025-01-27,2|evenly spaced",
                "Week,Hours,Failures~1,40,9~2,32,6~3,45,7~4,20,2|period-kind",
                "No,Downtime (min)~1,40~2,32~3,45~4,20|'layout'",
                "TBF (m)~3~1~8|minutes or months",
                "TBF~3~1 h~8|has no unit"
            })
    void asks(String text, String part) {
        String message =
                assertThrows(InputException.class, () -> read(text, "")).getMessage();
        assertTrue(message.contains(part), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Week,Failures~23,9~24,6~26,7~27,2||24|skips 1 period",
                "CW,Failures~23,21~25,17~28,9~31,3||50|as untested",
                "Week,Failures~23,2~24,1~26,1||4|time without failure. If there",
                "Failures,Build time (s)~9,100~6,200~7,350||22|'Build time (s)'",
                "Week of,Bugs~Mar 3,21~Mar 10,17~Mar 17,18||56|which period comes first",
                "TBF~3~1~8~4~9~5~30~5||8|sum of all others",
                "Severity,TBF~high,3~low,9~high,4|where: {Severity: high}|2|lost the intervals",
                "Build,Failures~v1.2,9~v1.3,6~v1.10,7||22|which period comes first",
                "Testers,Failures~3,9~4,6~7,7||22|'Testers'",
                "No,Failures~4,2~3,7~2,6~1,9||24|newest first",
                "No,TBF~3,8~2,1~1,3||3|put into that order",
                "Key,TBF~BUG-31,8~BUG-20,1~BUG-9,3||3|put into that order",
                "Cumulative hours,Description~3,crash~9,hang~50,End of test||3|counted as a failure",
                "Incident,Duration (min)~a,40~b,32~c,45~d,20||4|how long each failure lasted",
                "TBF~1~2~4~7~9~13||6|is sorted",
                "Serial,Failure time~S1,4~S2,9~S3,30||3|separate units",
                "TBF,Count~3,1~1,4~8,1|column: TBF|3|seems to hold counts",
                "Created,Count~2025-01-06 10:00,2~2025-01-07 11:30,1~2025-01-19 08:00,3|layout: dates|6|how many failures",
                "Created,Label~2025-01-06,bug~2025-01-07,enhancement~2025-01-19,bug||3|'enhancement'",
                "Id,Created~A-1,2025-01-06~A-2,2025-01-07~A-1,2025-01-06||3|repeats 'A-1'",
                "Created,Updated~2025-01-06,2025-03-01~2025-01-07,2025-03-02|column: Updated|2|what became of them",
                "TBF (km)~3~1~8|time-unit: hours|3|no known unit",
                "TBF~1:30~0:45~8:00||3|hours and minutes"
            })
    void warns(String text, String settings, double failures, String part) throws IOException {
        LogReader.Reading reading = read(text, settings);
        assertEquals(failures, reading.log().failures());
        assertTrue(
                String.join(" ", warnings(reading)).contains(part),
                reading.notes().toString());
    }

    @Test
    void periodsMayHaveLengthsThatRise() throws IOException {
        String text = "Week,Rig,Failures~1,10,9~2,20,6~3,35,7";
        assertArrayEquals(
                new double[] {10, 30, 65},
                read(text, "period-column: Rig; period-kind: lengths").log().times());
        assertArrayEquals(
                new double[] {10, 20, 35},
                read(text, "period-column: Rig; period-kind: ends").log().times());
    }

    /** Nine failures in the first step, six in the second, and so on. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Created|2025-03-28;2025-03-29;2025-03-30;2025-03-31;2025-04-01||1",
                "Created|2025-03-28T00:00+01:00;2025-03-29T00:00+01:00;2025-03-30T00:00+01:00;2025-03-31T00:00+02:00;2025-04-01T00:00+02:00||1",
                "Created|2025-01-06;2025-01-13;2025-01-20;2025-01-27;2025-02-03||7",
                "Created|2025-01-06 09:00;2025-01-06 10:00;2025-01-06 11:00;2025-01-06 12:00;2025-01-06 13:00|start: 2025-01-06 09:00; time-unit: h|1",
                "Month|2024-11;2024-12;2025-01;2025-02;2025-03||1",
                "Failure time|10;20;30;40;50||10",
                "Failure time|0;0.5;1;1.5;2||0.5"
            })
    void countsTimesThatAreCoarse(String heading, String steps, String settings, double length) throws IOException {
        String rows = IntStream.range(0, 5)
                .boxed()
                .flatMap(i -> Stream.generate(() -> steps.split(";")[i]).limit((long) COUNTS[i]))
                .collect(Collectors.joining("~"));
        LogReader.Reading reading = read(heading + "~" + rows, settings);
        assertArrayEquals(COUNTS, reading.log().counts());
        assertEquals(5 * length, reading.log().end(), 1e-9);
        FailureLog spread = reading.withTimes().log();
        assertFalse(spread.grouped());
        assertEquals(length / 18, spread.times()[0], 1e-9);
    }

    @Test
    void intervalsKeepTheirDigits() throws IOException {
        FailureLog log = read("TBF~1e15~1e-15~3~2.5e-9~-1e-12", "").log();
        assertArrayEquals(new double[] {1e15, 1e-15, 3, 2.5e-9}, log.intervals());
        assertEquals(1e-12, log.tail());
        assertEquals(4, log.instants());
    }
}
