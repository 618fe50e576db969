package org.sojourn.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.data.Samples.assertRefused;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DateFormsTest {
    private final Samples samples;

    DateFormsTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    private List<LocalDateTime> dates(String cells, String... settings) {
        return samples.table("Created\n" + cells, settings).column().dates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-14T15:30:00Z",
                "2024-03-14 15:30",
                "2024-03-14T16:30:00.000+0100",
                "2024-03-14 10:30:00 -05:00",
                "2024-03-14 15:30:00 UTC",
                "14/Mar/24 3:30 PM",
                "3/14/2024 3:30:00 PM",
                "3/14/24 15:30",
                "14/03/2024 15:30",
                "14.03.2024 15:30",
                "14.03.24 15:30",
                "2024/03/14 15:30",
                "2024年3月14日 15:30",
                "14 March 2024 15:30",
                "\"Mar 14, 2024, 3:30 PM\"",
                "Mar 14, 2024 3:30 pm",
                "Thu, 14 Mar 2024 15:30:00 GMT",
                "Thu Mar 14 16:30:00 2024 +0100",
                "2024-03-14 08:30:00 PDT",
                "Thu Mar 14 16:30:00 CET 2024",
                "2024-03-14 16:30 Europe/Berlin",
                "2024-03-15T00:30+09:00[Asia/Tokyo]",
                "Thu Mar 14 2024 11:30:00 GMT-0400 (Eastern Daylight Time)",
                "14/mar./24 3:30 p. m.",
                "14. März 2024 um 15:30 Uhr",
                "jeudi 14 mars 2024 à 15h30",
                "14 de marzo de 2024 15:30",
                "14 mrt 2024 15:30",
                "14 марта 2024 г. 15:30",
                "14.3.2024 15.30",
                "14/Mär/24 3:30 nachm.",
                "20240314T153000Z",
                "14/Mar/2024:15:30:00 +0000",
                "14MAR2024:15:30:00",
                "2024/03/14 午後3:30",
                "45365.645833333336",
                "1710430200",
                "1710430200000"
            })
    void readsEverySpelling(String cell) {
        LocalDateTime expected = LocalDateTime.of(2024, 3, 14, 15, 30);
        assertEquals(List.of(expected, expected), dates(cell + "\n" + cell));
    }

    @Test
    void midnightAndNoonOfTheTwelveHourClock() {
        assertEquals(
                List.of(0, 12),
                dates("1/Mar/24 12:05 AM\n1/Mar/24 12:05 PM").stream()
                        .map(LocalDateTime::getHour)
                        .toList());
    }

    @Test
    void warnsWhereOnlySomeDatesNameAZone() {
        assertTrue(samples.table("2024-03-14 15:30\n2024-03-15T09:00+01:00\n")
                .column()
                .notes()
                .getLast()
                .warning());
    }

    @Test
    void aZoneMayStandInTheHeadingInAColumnOrInTheStudy() {
        List<LocalDateTime> noon = List.of(LocalDateTime.of(2024, 7, 1, 12, 0));
        assertEquals(noon, dates("2024-07-01 14:00", "time-zone=Europe/Berlin"));
        assertEquals(
                noon, samples.table("Start (EDT)\n2024-07-01 08:00").column().dates());
        assertEquals(
                noon,
                samples.table("Date,Time,Time zone\n2024-07-01,21:00,JST")
                        .columns()
                        .getFirst()
                        .dates());
    }

    @Test
    void anotherColumnMaySettleTheOrder() {
        DataTable table = samples.table("Created,Closed\n03/04/2024,13/04/2024\n", "column=created");
        assertEquals(4, table.column().dates().getFirst().getMonthValue());
    }

    @Test
    void oneDateSettlesTheOrderOfAll() {
        assertEquals(4, dates("03/04/2024\n13/04/2024").getFirst().getMonthValue());
        assertEquals(3, dates("03/04/2024\n04/13/2024").getFirst().getMonthValue());
        assertEquals(
                2024, dates("03/04/24\n13/04/24\n14/04/24\n20/04/24").getFirst().getYear());
        assertEquals(
                2024, dates("24/04/03\n24/04/13\n24/04/14\n24/04/20").getFirst().getYear());
    }

    @Test
    void asksWhereTheOrderIsInDoubt() {
        String cells = "01/01/2024\n03/04/2024\n05/04/2024";
        assertRefused(
                () -> dates(cells), ":3:", "2024-04-03 or 2024-03-04", "'date-order' to day-first or month-first");
        assertEquals(3, dates(cells, "date-order=month-first").get(1).getMonthValue());
    }

    @Test
    void aDayThatDoesNotExistIsAnErrorWithItsRow() {
        assertRefused(() -> dates("2023-02-28\n2023-02-29\n2023-03-01"), ":3:", "is not a date");
    }

    @Test
    void keepsADateAndItsTimeTogetherAmongSpaces() {
        DataTable table = samples.table("id created\n1 2024-03-14 15:30\n2 2024-03-15 09:00\n", "column=created");
        assertEquals(LocalDateTime.of(2024, 3, 15, 9, 0), table.column().dates().getLast());
    }
}
