package org.sojourn.model.resort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sojourn.model.resort.Studies.assertClose;
import static org.sojourn.model.resort.Studies.assertMentions;
import static org.sojourn.model.resort.Studies.solve;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Result;

/** Parts lists as people keep them give the result of the same units in a study. */
class PartsListTest {
    private static final String STRUCTURE = "model: system\ntimes: 0\nstructure: (Power supply + Power supply) * Fan\n";
    private static final List<String> MEASURES = List.of("steady-unavailability", "mttf");
    private static final Result CLEAN =
            solve(STRUCTURE + "units: {Power supply: {mtbf: 125000 h, mttr: 4 h}, Fan: {mtbf: 50000 h, mttr: 0.5 h}}");

    @TempDir
    private Path folder;

    private Result listed(String rows, String more) throws IOException {
        Files.writeString(folder.resolve("parts.csv"), rows.replace('~', '\n'));
        return solve(Files.writeString(folder.resolve("study.yaml"), STRUCTURE + "parts: parts.csv\n" + more));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Part,MTBF (h),MTTR (h)~Power supply,125000,4~Fan,50000,0.5",
                "Rack 4;;;~~Component;Vendor no.;λ [FIT];Repair time (min)~Power supply;P-1;8000;240~Fan;F-2;20000;30~Unused;U-3;;",
                "Item,Name,Failure rate (FPMH),MTTF,mttr~1,Power supply,8,125000 h,4 h~2,Fan,20,,30 min",
                "Description\tMTBF\tMTTR~\th\tmin~Power supply\t125000\t240~Fan\t50000\t30",
                "Part;Failure time;MTTR (h)~Power supply;exponential(mean = 125000 h);4~Fan;50000 h;0,5",
                "UID,Unit type,Failures per year,MTBF source,Start time cold hr,MTTR Hr~Power supply,A,0.07008,vendor,2,4~Fan,A,0.1752,field,3,0.5",
                "Part,Weibull shape,Weibull scale (h),MTTR (h)~Power supply,1,125000,4~Fan,1,50000,0.5"
            })
    void headingsAndUnitsAreRead(String rows) throws IOException {
        Result result = listed(rows, "");
        Studies.assertSameMeasures(CLEAN, result, MEASURES, rows);
        assertEquals("", Studies.warnings(result));
    }

    @Test
    void unitsAddToTheListAndOverrideIt() throws IOException {
        Result result = listed(
                "Part,MTBF (h),MTTR (h)~Power supply,7,4",
                "time-unit: days\nunits: {Power supply: {failure-rate: 8000 FIT}, Fan: {mtbf: 50000 h, mttr: 30 min}}");
        assertClose(CLEAN.number("mttf") / 24, result.number("mttf"), "in days");
    }

    @Test
    void theFieldsOfAListHaveElasticities() throws IOException {
        Result result = listed("Part,MTBF (h),MTTR (h)~Power supply,1e15,4~Fan,50000,0.5", "sensitivity: mttf");
        assertEquals(1, Studies.column(result, "sensitivity", "elasticity").get("units.Fan.mtbf"), 1e-9);
    }

    @Test
    void theTimesOfAListHaveElasticitiesOrAreSaidToLackThem() throws IOException {
        String ask = "sensitivity: steady-unavailability\ncrews: unlimited\nfail-while-down: true\n";
        Result result = listed("Part,MTBF (h),Repair time (h)~Power supply,1e15,4~Fan,9,1", ask);
        assertEquals(0.9, Studies.column(result, "sensitivity", "elasticity").get("units.Fan.repair-time"), 1e-6);
        result = listed("Part,Shape,Scale (h),MTTR (h)~Power supply,2,1,4~Fan,2,9,1", ask + "precision: 0.25");
        assertMentions(result.notes().toString(), "leaves out units.Power supply.failure-time");
    }

    @Test
    void aBareColumnBesideOneInAnotherUnitIsWarnedOf() throws IOException {
        assertMentions(
                Studies.warnings(listed("Part,MTBF (h),MTTR~Power supply,900,4~Fan,70,1", "time-unit: days")),
                "'MTTR' names no unit, so it counts in days");
        assertMentions(
                Studies.warnings(
                        listed("Part,Shape,Scale,MTTR (h)~Power supply,1,900,4~Fan,1,70,1", "time-unit: days")),
                "'Scale' names no unit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Standby MTBF (h)", "Logistic delay (h)", "Duty cycle"})
    void aFigureThatIsNoFieldIsWarnedOf(String heading) throws IOException {
        Result result = listed("Part,MTBF (h),MTTR (h)," + heading + "~Power supply,125000,4,1~Fan,50000,0.5,2", "");
        Studies.assertSameMeasures(CLEAN, result, MEASURES, heading);
        assertMentions(Studies.warnings(result), heading);
    }

    @Test
    void aColumnThatMayMatterIsNotPassedOver() throws IOException {
        assertMentions(
                Studies.warnings(listed("Part,MTBF (h),MTTR (h),Beta~Power supply,125000,4,0.1~Fan,50000,0.5,0.2", "")),
                "Beta");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Part,MTBF (h),MTTR (h)~Power supply,900,4~Fan,,1                | parts.csv:3
            Part,MTBF (h),MTTR (h)~Power supply,900,4~Fan,70,1~Fan,80,1     | listed twice
            Part,MTBF (h),λ [FIT],MTTR (h)~Power supply,900,5,4~Fan,70,,1   | has 'mtbf' as well
            Part,MTBF (h),MTTR~Power supply,900,4~Fan,70,1                  | time-unit
            Part,Price~Power supply,900~Fan,70                              | No column
            Part,MTBF (h) x1000,MTTR (h)~Power supply,900,4~Fan,70,1        | Give its 'mtbf'
            Part,1000 h MTBF,MTTR (h)~Power supply,900,4~Fan,70,1           | Give its 'mtbf'
            Part,Dormant failure rate (FIT),MTTR~Power supply,9,4~Fan,7,1   | Give its 'mtbf'
            Part,Shape,Weibull scale (h) x1000,MTTR~Power supply,2,9,4~Fan,2,7,1 | Give its 'mtbf'
            Part,MTBF (h),MTTR (h)~Power supply,900,4~Fans,70,1             | 'Fans'
            """)
    void faultsNameTheirPlace(String rows, String message) {
        assertMentions(
                assertThrows(InputException.class, () -> listed(rows, "")).getMessage(), message);
    }
}
