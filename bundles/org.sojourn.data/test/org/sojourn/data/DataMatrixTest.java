package org.sojourn.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sojourn.data.Samples.assertRefused;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataMatrixTest {
    private final Samples samples;

    DataMatrixTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    private DataMatrix read(String text) {
        return samples.matrix(text.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static void assertEntries(DataMatrix matrix) {
        assertEquals(2, matrix.size());
        assertArrayEquals(
                new double[] {-0.5, 0.5, 2, -2},
                new double[] {matrix.get(0, 0), matrix.get(0, 1), matrix.get(1, 0), matrix.get(1, 1)});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-0.5,0.5/2,-2|",
                "-0.5 0.5/ 2   -2/|",
                "-0,5;0,5;/2;-2;|",
                "-0,5 0,5/2 -2|",
                "2/-0.5 0.5/2 -2|",
                "Generator//-5.0D-1\t0.5//2\t\u22122|",
                "up,down/-0.5,0.5/2,-2|up down",
                ",up,down/up,-0.5,0.5/down,2,-2|up down",
                "Q;up;down/up;-0,5;0,5/down;2;-2|up down",
                "up down/up -0.5 0.5/down 2 -2|up down",
                "up,-0.5,0.5/down,2,-2|up down",
                ",0,1/0,-0.5,0.5/1,2,-2|0 1",
                "0,1/-0.5,0.5/2,-2|0 1",
                "from,1,2/1,-0.5,0.5/2,2,-2|1 2",
                "S0,S1/-0.5,0.5/2,-2|S0 S1",
                "2up,1up/-0.5,0.5/2,-2|2up 1up"
            })
    void readsEveryFormAlike(String text, String labels) {
        DataMatrix matrix = read(text);
        assertEntries(matrix);
        assertEquals(Objects.requireNonNullElse(labels, ""), String.join(" ", matrix.labels()));
    }

    @Test
    void labelsMayLookLikeTimes() {
        assertEquals(
                List.of("2w", "1w"),
                samples.matrix("2w,1w\n-1,1\n2,-2\n".getBytes(StandardCharsets.UTF_8))
                        .labels());
    }

    @Test
    void aLabelMayReadLikeAMissingValue() {
        DataMatrix matrix = read(",two,one,none/two,-1,1,0/one,2,-3,1/none,0,2,-2");
        assertEquals(List.of("two", "one", "none"), matrix.labels());
        assertEquals(1, matrix.notes().size());
    }

    @Test
    void readsAWorkbookWithAMargin() {
        assertEntries(samples.matrix(
                Samples.workbook(new Object[][] {{"Q"}, {"", "", "a", "b"}, {"", "a", -0.5, 0.5}, {"", "b", 2, -2}})));
    }

    @Test
    void refusesWhatIsNoSquareOfNumbers() {
        assertRefused(() -> read("-1,1,0/2,-2,0"), "2 rows and 3 columns");
        assertRefused(() -> read("-1,1,0/2,x,0/0,1,-1"), ":2:", "'x' in column 2");
        assertRefused(() -> read("-1,1,0/2,-2/0,1,-1"), ":2:", "empty");
        assertRefused(() -> read(",a,b/b,-1,1/a,2,-2"), "same order");
    }
}
