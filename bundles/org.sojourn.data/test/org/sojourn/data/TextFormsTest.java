package org.sojourn.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sojourn.data.Samples.assertRefused;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.Progress;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Range;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Result;

class TextFormsTest {
    private static final double[] HOURS = {12.5, 1234.5, 7, 0.25};

    private final Samples samples;

    TextFormsTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12.5\n1234.5\n7\n0.25",
                "hours\r\n12.5\r\n1234.5\r\n7\r\n0.25\r\n\r\n",
                "HOURS \r12.5\r1.2345e3\r7.0\r.25\r",
                "\uFEFFhours\n12,5\n1234,5\n7\n0,25\n",
                "12,5\n1234,5\n7\n0,25\n",
                "hours, roughly\n12,5\n1234,5\n7\n0,25\n",
                "hours\n12.5\n1,234.5\n7\n0.25\n",
                "hours\n12.5\n\"1,234.5\"\n7\n0.25\n",
                "hours\n12,5\n1.234,5\n7\n0,25\n",
                "hours\n12,5\n1\u00A0234,5\n7\n0,25\n",
                "hours\n１２．５\n1'234.5\n7\n0.25\n",
                "hours,\n12.5,\n1234.5,\n7,\n0.25,\n,\n,,\n",
                "hours;\n12,5;\n1234,5;\n7;\n0,25;\n",
                "\"hours\"\n\"12.5\"\n\"1234.5\"\n\"7\"\n\"0.25\"\n",
                "Log of 2024\n\nhours\n12.5\n\n1234.5\n   \n7\n0.25\n",
                "hours\n(h)\n12.5\n1234.5\n7\n0.25\n",
                "```\nhours\n12.5\n# restarted on day 3\n1234.5\n7\n0.25\n```\n",
                "12.5, 1234.5, 7, 0.25\n",
                "no,hours\n1,12.5\n2,1234.5\n3,7\n4,0.25\nTotal,1254.25\n",
                "no, hours\n1, 12.5\n2, \"1,234.5\"\n3, 7\n4, 0.25\n",
                "no,hours\n1,\"12,5\"\n2,\"1234,5\"\n3,7\n4,\"0,25\"\n",
                "sep=;\nno;hours\n1;12,5\n2;1.234,5\n3;7\n4;0,25\n",
                "1;12,5\n2;1234,5\n3;7\n4;0,25\n",
                "no\thours\n1\t12,5\n2\t1234,5\n3\t7\n4\t0,25\n",
                "no\t\thours\n1\t\t12.5\n2\t1234.5\n3\t\t7\n4\t\t0.25\n",
                "# no hours\n  1   12.5\n  2 1234.5\n  3    7\n  4    0.25\n",
                "Failure number  Hours to failure\n1 12,5\n2 1234,5\n3 7\n4 0,25\n",
                "Exported,2024-03-14\nRows,4\n\nno,hours\n1,12.5\n2,1234.5\n3,7\n4,0.25\n",
                "Test,\nno,hours\n-,h\n1,12.5\n2,1234.5\n3,7\n4,0.25\n",
                "what,hours\n\"Crash; on\nsave, 2 times\",12.5\n5\" disk,1234.5\n,7\nHang | 3,0.25\n"
            })
    void readsEveryFormAlike(String text) {
        assertArrayEquals(HOURS, samples.numbers(text));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,Größe", "UTF-16,故障間隔", "UTF-16LE,Größe", "UTF-16BE,Größe", "windows-1252,Größe", "Shift_JIS,故障間隔"
    })
    void findsTheEncoding(String encoding, String heading) {
        byte[] bytes = ("x\t" + heading + "\r\n5\t12.5\r\n3\t7\r\n").getBytes(Charset.forName(encoding));
        assertArrayEquals(
                new double[] {12.5, 7},
                samples.table(bytes, "column=" + heading).column().numbers(Range.ANY));
    }

    @Test
    void takesANamedEncoding() {
        byte[] bytes = "часы\n3\n5\n".getBytes(Charset.forName("windows-1251"));
        assertEquals(
                "часы", samples.table(bytes, "encoding=windows-1251").column().heading());
        assertRefused(() -> samples.table(bytes, "encoding=utf-8"), "not in the encoding UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1,234|1234|1.234", "1.234|1.234|1234"})
    void asksWhereTheDecimalMarkIsInDoubt(String cell, double point, double comma) {
        String text = "hours\n12\n" + cell + "\n7\n";
        assertRefused(() -> samples.numbers(text), ":3:", cell, "decimal-mark");
        assertEquals(point, samples.numbers(text, "decimal-mark=point")[1]);
        assertEquals(comma, samples.numbers(text, "decimal-mark=comma")[1]);
    }

    @Test
    void aHeaderShowsThatACommaSeparatesThoughCellsAreEmpty() {
        assertArrayEquals(
                new double[] {10, 20, 30}, samples.numbers("lower,upper\n10,15\n20,25\n30,\n", "column=lower"));
        assertArrayEquals(
                new double[] {10, 20, 50}, samples.numbers("left,right\n10,10\n20,\n50,Inf\n", "column=left"));
    }

    @Test
    void takesThreeDecimalsThroughoutAsFractions() {
        assertArrayEquals(new double[] {1.234, 12.5}, samples.numbers("1.234\n12.500\n"));
    }

    @Test
    void asksWhetherACommaSeparates() {
        String text = "3,5\n7,2\n4,1\n";
        assertRefused(() -> samples.numbers(text), "decimal-mark", "separator");
        assertArrayEquals(new double[] {3.5, 7.2, 4.1}, samples.numbers(text, "decimal-mark=comma"));
        assertArrayEquals(new double[] {5, 2, 1}, samples.numbers(text, "separator=comma", "column=2"));
        assertArrayEquals(new double[] {5, 2, 1, 0}, samples.numbers("1,5\n2,2\n3,1\n4,0\n"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"n/a", "NaN", "Infinity", "#DIV/0!", "ca. 12", "12h", "oops", "1e999", "10²"})
    void aCellThatIsNoNumberIsAnErrorWithItsRow(String cell) {
        assertRefused(() -> samples.numbers("hours\n3\n" + cell + "\n5\n8\n"), ":3:", "is not a number");
        assertRefused(() -> samples.numbers("hours\n" + cell + "\n3\n5\n8\n"), ":2:", "is not a number");
        assertRefused(() -> samples.numbers("no,hours\n1,3\n2,5\n3," + cell + "\n"), ":4:", "is not a number");
    }

    @Test
    void reportsAllFaultsAtOnce() {
        assertRefused(
                () -> samples.numbers("no,hours\n1,3\n2,\n3,x\n4,5\n5,6\n"),
                ":3: The cell in column 'hours' is empty",
                ":4: 'x'");
        assertRefused(() -> samples.table("3\n-5\n").column().numbers(Range.POSITIVE), ":2: -5 is out of range");
    }

    @Test
    void refusesRowsWhoseCellsHaveShifted() {
        assertRefused(() -> samples.numbers("no,hours\n1,3\n2,1,234.5\n3,7\n"), ":3:", "3 cells");
        assertRefused(() -> samples.numbers("a,b\n1,3\n2,5\n\"x,7\n4,4\n"), ":4:", "never closed");
        assertRefused(() -> samples.numbers("hours\n"), "no numbers");
    }

    @Test
    void choosesAColumnByHeadingNumberOrLetter() {
        String text = "Up time,Down_Time\n3,4\n5,6\n";
        assertRefused(() -> samples.numbers(text), "Set 'column'", "Up time, Down_Time");
        assertRefused(() -> samples.numbers(text, "column=Down_Tiem"), "Did you mean 'Down_Time'?");
        for (String name : List.of("down time", "2", "B")) {
            assertArrayEquals(new double[] {4, 6}, samples.numbers(text, "column=" + name));
        }
    }

    @Test
    void saysWhatWasReadAndPassedOver() {
        List<Note> notes = samples.table("My log\n\nno;hours\n1;3\n2;5\n3;4\n4;\n")
                .column()
                .notes();
        assertTrue(
                notes.get(0)
                        .text()
                        .matches(
                                "Read 3 numbers between 3 and 5 in .*sample \\(UTF-8, separated by semicolons\\), column 'hours', rows 4 to 6\\."));
        assertTrue(notes.get(1).text().contains("row 1 'My log'"));
        assertTrue(notes.get(2).warning() && notes.get(2).text().contains("from row 7"));
    }

    @Test
    void anEmptyRowIsNotDroppedSilently() {
        assertEquals(
                new Note(true, "Passed over 1 empty row among the data, first row 3."),
                samples.table("hours\n3\n\n5\n\n").column().notes().getLast());
        for (String cell : List.of("two\nlines", "\n\nblank lines\n\n", "\n")) {
            List<Note> notes = samples.table("what,hours\n\"" + cell + "\",3\nx,5\n")
                    .column()
                    .notes();
            assertTrue(notes.stream().noneMatch(note -> note.text().contains("empty row")), cell);
        }
    }

    @Test
    void aLongQuotedCellDoesNotDecideTheSeparator() {
        String report = "\"Steps:\n" + "Load\nsee; below\n20\t30\n".repeat(200) + "\"";
        assertArrayEquals(HOURS, samples.numbers("what,hours\n" + report + ",12.5\na,1234.5\nb,7\nc,0.25\n"));
    }

    @Test
    void twoNumbersAreNoDate() {
        assertArrayEquals(new double[] {1.5, 2.12}, samples.numbers("hours,no\n1.5,10\n2.12,11\n", "column=hours"));
    }

    @Test
    void readsAListInTheStudy() {
        Location at = new Location("study.yaml", 4, 1);
        Node list = new Node.Sequence(List.of(new Node.Scalar("1.234", at), new Node.Scalar("5", at)), at);
        DataColumn column = DataTable.read(Samples.request(list), Samples.DATA, Progress.NONE)
                .column();
        assertArrayEquals(new double[] {1.234, 5}, column.numbers(Range.ANY));
        assertEquals(4, column.location(1).line());
    }

    @Test
    void previewShowsRowsEvenWhereACellIsBad() {
        Request request = samples.request("hours\n3\nx\n5\n".getBytes(StandardCharsets.UTF_8));
        Result preview = DataTable.preview(
                        request, Samples.DATA, table -> table.column().notes())
                .orElseThrow();
        assertArrayEquals(new double[] {2, 3, 4}, preview.numbers("preview", "row"));
        assertTrue(preview.notes().getFirst().text().contains("'x' is not a number"));
    }
}
