package org.sojourn.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.data.Samples.assertRefused;
import static org.sojourn.data.Samples.workbook;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Range;

class WorkbookTest {
    private static final Object[][] COVER = {{"Test report"}, {"Version", 2}};
    private static final Object[][] LOG = {{"Failures"}, {}, {"", "Hours"}, {"", 1.234}, {"", 5}, {"", "7"}};

    private final Samples samples;

    WorkbookTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    @Test
    void findsTheOnlySheetWithData() {
        DataColumn column = samples.table(workbook(COVER, LOG)).column();
        assertArrayEquals(new double[] {1.234, 5, 7}, column.numbers(Range.ANY));
        assertTrue(column.notes().getFirst().text().endsWith("sheet 'S2', column 'Hours', rows 4 to 6."));
    }

    @Test
    void asksWhichOfSeveralSheets() {
        byte[] book = workbook(LOG, new Object[][] {{9}, {8}, {6}});
        assertRefused(() -> samples.table(book), "Set 'sheet'", "S1, S2");
        assertRefused(() -> samples.table(book, "sheet=Log"), "no sheet 'Log'");
        assertEquals(9, samples.table(book, "sheet=s2").column().numbers(Range.ANY)[0]);
        assertEquals(9, samples.table(book, "sheet=2").column().numbers(Range.ANY)[0]);
    }

    @Test
    void readsCellsThatAreFormattedAsDates() {
        byte[] book = workbook(
                new Object[][] {{"Created"}, {new Samples.SerialDate(45365.5)}, {new Samples.SerialDate(45366)}});
        DataColumn column = samples.table(book).column();
        assertTrue(column.holdsDates());
        assertEquals(
                List.of(LocalDateTime.of(2024, 3, 14, 12, 0), LocalDateTime.of(2024, 3, 15, 0, 0)), column.dates());
    }

    @Test
    void namesTheSheetAndRowOfABadCell() {
        byte[] book = workbook(new Object[][] {{"Hours"}, {3}, {"#REF!"}, {4}});
        assertRefused(() -> samples.table(book).column().numbers(Range.ANY), "sample[S1]:3:");
    }

    @Test
    void refusesDamagedAndOldWorkbooks() {
        assertRefused(() -> samples.table(Arrays.copyOf(workbook(LOG), 300)), "damaged");
        assertRefused(() -> samples.table(HexFormat.of().parseHex("D0CF11E0A1B11AE1")), "xls");
    }

    @Test
    void refusesAnArchiveThatUnpacksToTooMuch() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] mebibyte = new byte[1 << 20];
            for (int i = 0; i <= 512; i++) {
                zip.write(mebibyte);
            }
        }
        assertTrue(assertThrows(LimitException.class, () -> samples.table(bytes.toByteArray()))
                .getMessage()
                .contains("512 MiB"));
    }
}
