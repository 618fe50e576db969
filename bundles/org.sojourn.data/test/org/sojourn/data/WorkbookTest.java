package org.sojourn.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.data.Samples.assertRefused;
import static org.sojourn.data.Samples.workbook;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.Range;
import org.sojourn.core.text.TimeScale;

class WorkbookTest {
    private static final Object[][] COVER = {{"Test report"}, {"Version", 2}};
    private static final Object[][] LOG = {{"Failures"}, {}, {"", "Hours"}, {"", 1.234}, {"", 5}, {"", "7"}};

    /** From releng/oracles/xls_sample.py. */
    private static final String XLS = """
            H4sIAAAAAAACA+2dTWxUVRiG33PvzHSm/7TTIijTsSq/rQpVRANMlSgbbVBDNP5Eix0twWmbSV3gQlHsghgTE1eiGxI0cYO4EQwa
            defCBKMxJhhjK8GNKxN/WEDH93z3Dim1E1ojjZj3ffqde8/PPd+5957OOUmn+b46uWTy0AfLpzBLWxFiupJBakaZo91ezbSC9ZWK
            P60eN9Eq0hWlTJovMpXEiaYv6/w79O97CgGOJj5nCvxEewxjGBgdKeYXUXfZGAadH8MWpg5vs6QZy2xUbZY+ZWm7pe9by48t7beS
            1yzdwraT7hGcLAys3RTP4oeDbqtrhu/3mF1zykrWowNf+Fn84usuapvEneXdg8+qYv4VuUQjDoOzaXtxpFj2+Q684z8v9lK9pVLv
            0FB+ePiOUimXaMC7fsY9Ovw4s5PIMnMYv1fywG/Vz5nP8ipf3HIHlp+9uLyuRnmab3au8gxf7Fzl9TXaN9Ro31ijfdMc7d8IEsA+
            VJ60j4sJ9nnmaV8T4t7RZ86hK59mxluSU7P8x49FTtFt5eLgeHGIc3Dn2PjuUjEEHnyuxH4GRseLB9rdxoQQQgghhBBCCCGEEEII
            IYQQQgghriQ2I5/XH/yFEEKIGqzHgXYMSpIkSZIkSZIkSZIkSZJ02bVB/6UqhBCL8h2BLn1HQAghhBBCCCGEEEIIIYQQQgghhPj/
            sxmvOn1F4D9CH+oBREFuWi8KctNkwV8amQ6hxc6XWAiYVqRx7r1fv75v147CE1ayz4JGROGPbvAxJlDBS/4KXtxsNQlLk7S1dsU6
            S1+2Xq+28+WWZtmGx5U7OuKTe/Zbm1esdiX99Jm+Kayacb6a5xO/3H88N3G6sIbnR7ZPPZ898l3hELqR4eidsR89rscdfNPro0L1
            6OJQOT9YuuxvYXPSQWs89koc46kF5+2Zgc/DK8r5p+Mu5IL4WUW5kLnwQi7BXCLu2c3q+ROOxlnPzRbE563TWecQ8ik69teOnaag
            P4UVLKn264NKRV3UIef8T+hdOXOVjF0Fc7gKzNWfzj/4dWeqrgLSEQcNOVrwroJLuQrMVSp2Fc5y5TsNzVX51Nnj3x/8tPBCUM8S
            h06c+DnrovoAS+P7+9achpdyGppTP1+3Bm340N8M+mdE46qHJEmSJP1TOVvOYQtRIt7EpGwpimJlZeKVpoHWaNsm2OLdEoWAtE1C
            m20n/CoLW1k7aUtpV9mWw29+wG0QcA1tBS1H66LladfSumnX0a73GyzbCAGraKtpa2xT5bdUQA+tl3Yj7SbazRaxD9hA66PdQruV
            tpF2WxyX8jxtWmEea+oBjJJxvou7McJjGXsXNH86kXTVvtw8r6nGC/V6iN7L2INdNo49C56/3OW5mfcz7wvH/r1foYX6n17IOC+z
            /78AmfOrFgB2AAA=
            """;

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
    void readsElapsedTimesIsoDatesAndShares() {
        Object[] row = {
            new Samples.Stored("<c s='2'><v>" + 55 / 24.0 + "</v></c>"),
            new Samples.Stored("<c t='d'><v>2024-03-14T12:00:00</v></c>"),
            new Samples.Stored("<c s='3'><v>0.01125</v></c>")
        };
        List<DataColumn> columns = samples.table(workbook(new Object[][] {{"Uptime", "Created", "Share"}, row, row}))
                .columns();
        assertEquals(55, columns.get(0).times(Range.ANY, TimeScale.HOURS)[0]);
        assertEquals(
                LocalDateTime.of(2024, 3, 14, 12, 0), columns.get(1).dates().getFirst());
        assertEquals(0.01125, columns.get(2).probabilities()[0], 1e-17);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<c><f>1+1</f><v/></c>", "<c><f>1+1</f></c>", "<c><f t='shared'/><v></v></c>"})
    void aFormulaWithoutAValueDoesNotVanish(String cell) {
        byte[] book = workbook(new Object[][] {{"Hours"}, {3}, {4}, {new Samples.Stored(cell)}});
        assertRefused(() -> samples.table(book).column().numbers(Range.ANY), ":4:", "formula without a saved value");
    }

    @Test
    void readsXls() throws IOException {
        byte[] book = new GZIPInputStream(
                        new ByteArrayInputStream(Base64.getMimeDecoder().decode(XLS)))
                .readAllBytes();
        List<DataColumn> columns = samples.table(book).columns();
        assertEquals("Größe", columns.get(0).heading());
        assertArrayEquals(new double[] {3, 1.25, 0.1234567}, columns.get(0).numbers(Range.ANY));
        assertEquals(
                LocalDateTime.of(2024, 3, 16, 12, 0), columns.get(1).dates().getLast());
        assertArrayEquals(new double[] {55, 1.5, 8}, columns.get(2).times(Range.ANY, TimeScale.HOURS));
        assertRefused(() -> columns.get(3).numbers(Range.ANY), "formula");
        assertEquals(
                List.of("ж".repeat(5000) + 1, "a".repeat(5000) + 2, "ж".repeat(5000) + 3),
                columns.get(4).texts());
        assertRefused(() -> samples.table(Arrays.copyOf(book, 3000)), "damaged");
    }

    @Test
    void readsOdsWithRepeatedAndHiddenRows() {
        String content = """
                <doc><table name='Log'>
                <table-row><table-cell number-columns-repeated='2'/><table-cell><p>Up<s/>time</p><annotation><p>x</p></annotation></table-cell></table-row>
                <table-row number-rows-repeated='2' visibility='filter'><table-cell number-columns-repeated='2'/>
                <table-cell value-type='time' time-value='PT55H30M00S'><p>55:30</p></table-cell></table-row>
                <table-row number-rows-repeated='1048570'><table-cell number-columns-repeated='16384'/></table-row>
                </table></doc>""";
        DataColumn column =
                samples.table(Samples.zip(Map.of("content.xml", content))).column();
        assertEquals("Up time", column.heading());
        assertArrayEquals(new double[] {55.5, 55.5}, column.times(Range.ANY, TimeScale.HOURS));
        assertTrue(column.notes().stream()
                .anyMatch(note -> note.warning() && note.text().contains("2 hidden")));
    }

    @Test
    void refusesDamagedWorkbooks() {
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
