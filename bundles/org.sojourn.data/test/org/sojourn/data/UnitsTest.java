package org.sojourn.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.data.Samples.assertRefused;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.input.Range;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.TimeScale;

class UnitsTest {
    private final Samples samples;

    UnitsTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    private DataColumn column(String heading, String cell) {
        return samples.table("Part\t" + heading + "\na\t" + cell + "\nb\t" + cell + "\n")
                .columns()
                .getLast();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x|36 h",
                "x|1,5 Tage",
                "x|2160min",
                "x|36:00:00",
                "x|1.12:00:00",
                "x|1 day, 12:00:00",
                "x|1d 11h 60m",
                "x|1 day and 12 hours",
                "x|P1DT12H",
                "x|3/2 days",
                "x (days)|1.5",
                "x (days)|36 h",
                "x [1000 h]|0.036",
                "Days to repair|1.5",
                "repairTimeMinutes|2160",
                "ttr_s|129600",
                "Dauer in Std|36",
                "x (min)|2160m",
                "x (mm:ss)|2160:00",
                "x (dd:hh:mm)|01:12:00",
                "x (d:h)|1:12",
                "x (dd:hh:mm:ss)|01:12:00:00",
                "POH (thousands)|0.036",
                "Hours (thousands)|0.036",
                "Time to F or S|36",
                "Min uptime|36",
                "Time of day|36"
            })
    void readsThirtySixHours(String heading, String cell) {
        assertEquals(36, column(heading, cell).times(Range.ANY, TimeScale.HOURS)[0], 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "λ [FIT]|5000",
                "FIT|5000",
                "x|5000 FIT",
                "x (1/h)|5e-6",
                "x (1e-6/h)|5",
                "Failures per 10⁶ h|5",
                "x (FPMH)|5",
                "Failures per million hours|5",
                "Rate per year|0.0438",
                "AFR (%)|4.38",
                "AFR|4.38 %",
                "x|4.38 %/year",
                "x (/h)|1/200000"
            })
    void readsFiveInAMillionHours(String heading, String cell) {
        assertEquals(5e-6, column(heading, cell).rates(Range.ANY, TimeScale.HOURS)[0], 1e-18);
    }

    @ParameterizedTest
    @ValueSource(strings = {"5 FIT", "5 m", "5 %", "5 km"})
    void refusesWhatIsNoTime(String cell) {
        assertRefused(
                () -> samples.table("MTTR\n4 days\n2 days\n" + cell).column().times(Range.ANY, TimeScale.HOURS),
                ":4:",
                cell);
    }

    /** The study counts in hours. A ~ stands for the table. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "MTBF values in years~|17520|8|false",
                "All times are in days.~|48|192|false",
                "# Units: days~|48|192|false",
                "Pump station (MTBF in 1000 h, MTTR in min)~|2000|0.133333333333|false",
                "MTBF in years and MTTR in hours~|17520|8|false",
                "MTBF and MTTR [days]~|48|192|false",
                "~Note: all times in days|48|192|false",
                "Reliability data of the station in years~|2|8|true",
                "MTBF in days x 500~|2|8|true",
                "Failures in 10 years at the plant in Wien~|2|8|false",
                "Outages per year~|2|8|false"
            })
    void aTitleOrFooterMayStateTheUnit(String around, double mtbf, double mttr, boolean warned) {
        DataTable table = samples.table(
                around.replace("~", "\nPart\tMTBF\tMTTR\na\t2\t8\nb\t3\t9\n\n").strip());
        List<DataColumn> times = table.columns().subList(1, 3);
        assertEquals(mtbf, times.getFirst().times(Range.ANY, TimeScale.HOURS)[0], 1e-9);
        assertEquals(mttr, times.getLast().times(Range.ANY, TimeScale.HOURS)[0], 1e-9);
        assertEquals(warned, table.notes(times).stream().anyMatch(Note::warning));
    }

    @ParameterizedTest
    @CsvSource({"All rates in failures per year, 8760", "Failure rates in FIT, 1e9", "Rates per million hours, 1e6"})
    void aTitleMayStateTheUnitOfRates(String title, double hours) {
        DataColumn rates =
                samples.table(title + "\nPart,Failure rate\na,2\nb,3\n").column();
        assertEquals(2, hours * rates.rates(Range.ANY, TimeScale.HOURS)[0], 1e-12);
    }

    @Test
    void aTitleSpeaksOfTheLongerHeading() {
        DataTable table = samples.table("Repair time in days\nTime,Repair time\n5,2\n7,3\n");
        assertEquals(5, table.columns().getFirst().times(Range.ANY, TimeScale.HOURS)[0]);
        assertEquals(48, table.columns().getLast().times(Range.ANY, TimeScale.HOURS)[0]);
    }

    @Test
    void aColumnMayHoldTheUnits() {
        DataColumn column = samples.table("mttr,time-unit\n2,days\n30,min\n").column();
        assertEquals(Optional.of(new TimeScale("days")), column.timeUnit());
        assertEquals(0.5, column.times(Range.ANY, TimeScale.HOURS)[1]);
    }

    @Test
    void plainNumbersKeepTheirLastDigit() {
        SplittableRandom random = new SplittableRandom(1);
        String[] texts = Stream.generate(() -> random.nextLong(1L << random.nextInt(1, 30)) + "."
                        + random.nextLong(1L << random.nextInt(1, 30)))
                .limit(2000)
                .toArray(String[]::new);
        double[] read = samples.numbers(Stream.of(texts).collect(Collectors.joining("\n", "x\n", "\n")));
        for (int i = 0; i < texts.length; i++) {
            assertEquals(Double.parseDouble(texts[i]), read[i]);
        }
    }
}
