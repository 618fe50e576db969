package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.Progress;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;

/** Every kind of input gives the same result in each way that it may be saved. */
class SavedFormsTest {
    private static final Runner RUNNER = new Runner(Catalog.fromClassPath());

    /** Each input describes one unit that fails at the rate 1 and is repaired at the rate 3. */
    @ParameterizedTest
    @CsvSource({
        "UTF-8,'',Größe",
        "UTF-8,\uFEFF,Größe",
        "UTF-16LE,\uFEFF,故障",
        "UTF-16BE,'',Größe",
        "windows-1252,'',Größe",
        "Shift_JIS,'',故障間隔"
    })
    void studiesMatricesAndResortFiles(String encoding, String mark, String word, @TempDir Path folder)
            throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            List<String> names = List.of("q.csv", "chain.yaml", "unit.resort");
            List<String> texts = List.of(
                    word + "\n\n;up;down;\nup;-1,0;1,0;\ndown;3;-3;\n;;;\n",
                    "# " + word + "\nmodel: chain\nmatrix: q.csv\n\nup: [up]",
                    "1 : " + word + "\n\nA\t1 3.0 \nA\n\n");
            for (int i = 0; i < names.size(); i++) {
                Files.writeString(
                        folder.resolve(names.get(i)),
                        mark + texts.get(i).replace("\n", lineEnd),
                        Charset.forName(encoding));
            }
            for (String study : names.subList(1, 3)) {
                assertEquals(
                        0.25,
                        RUNNER.run(RUNNER.open(folder.resolve(study)), Progress.NONE)
                                .result()
                                .number("steady-unavailability"),
                        1e-12,
                        study);
            }
        }
    }

    /** The libraries for workbooks import some of their needs only optionally, which the build does not check. */
    @Test
    void theBuiltProductReadsAWorkbook() {
        String workbook = Product.ROOT.resolve("examples/growth/weekly.xlsx").toString();
        Product.built()
                .run("growth", "--data", workbook, "--models", "exponential", "--format", "json")
                .succeeded()
                .printed("sheet 'Acceptance test', columns 'Failures', 'Week', rows 4 to 23");
    }
}
