package org.sojourn.model.lifedata.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.input.InputException;
import org.sojourn.core.result.Result;

class RecordsTest {
    @TempDir
    Path folder;

    /** Each table has failures at 10, 10 and 30 days, and suspensions at 20 and 50. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            time,status|10,1|10,1|30,1|20,0|50,0 #
            age,censored|10,0|10,0|30,0|20,1|50,1 #
            Age,Event|10,TRUE|10,TRUE|30,TRUE|20,FALSE|50,FALSE #
            Age,Failed?|10,x|10,x|30,x|20,|50, #
            Age,Still running|10,no|10,No|30,no|20,yes|50,YES #
            Days,Status (0=failed)|10,0|10,0|30,0|20,1|50,1 #
            Days,Censoring|10,0|10,0|30,0|20,1|50,1 # failed: 0
            Days,Censoring|10,F|10,F|30,F|20,C|50,C #
            Number in State,Time to F or S,State F or S|2,10,F|1,30,F|1,20,S|1,50,S #
            Operating hours,Remark,Qty|240,broken,2|720,Broken,1|480,in service,1|1200,in service,1|7,broken,0 #
            Laufzeit (Tage);Zustand|10,0;ausgefallen|10,0;ausgefallen|30,0;defekt|20,0;in Betrieb|50,0;läuft #
            Age,Outcome|10,seized|10,leak|30,leak|20,sold|50,sold # failed: [Seized, leak]
            Age,Failure mode|10,A|10,B|30,C|20,censored|50,censored #
            Days,Status,Failed|10,Active,1|10,Active,1|30,Active,1|20,Active,0|50,Active,0 #
            Days,Cause|10,seal|10,seal|30,shaft|20,End of test|50,not yet failed #
            Installed,Failed on,Scrapped|2025-01-01,2025-01-11,|2025-02-01,2025-02-11,|2025-01-01,2025-01-31,|2025-01-01,,2025-01-21|2025-02-09,9999-12-31, # end: 2025-03-31
            Failures,Suspensions|10,20|10,50|30, #
            Age,Failed,Suspended|10,2,0|20,0,1|30,1,0|50,0,1 #
            Days|10|10|20+|30|50+ #
            50+|10|10|30|20 + #
            Unit,Age (h)|a,>1200|b,240|c,240|d,720|e,> 480 #
            Unit;Life|a;10,0|b;10,0|c;30,0|d;20,0+|e;50,0+ #
            Age,Failure mode|10,seal|10,shaft|30,seal|20,Upgrade|50,Time-expired #
            Installed,Failed on|2025-03-11,in service|2025-01-01,2025-01-11|2025-02-01,2025-02-11|2025-01-01,2025-01-31|2025-02-09,running # end: 2025-03-31
            left,right|10,10|10,10|30,30|20,|50,Inf #
            entry,time (h),event|24,264,1|0,240,1|,720,1|0,480,0|0,1200,0 #
            a,b,c|7,10,1|7,10,1|7,30,1|8,20,2|9,50,2 # columns: {time: b, status: c}|failed: 1
            Serial,Installed,Failure date|a,2025-01-01,2025-01-11|b,2025-02-01,2025-02-11|c,2025-01-01,2025-01-31|d,2025-03-11,|e,2025-02-09, # end: 2025-03-31
            Installed,Removed,Reason|2024-12-25,2025-01-11,failure|2025-02-01,2025-02-11,failure|2025-01-01,2025-01-31,corrective|2025-01-01,2025-01-21,PM|2025-02-09,, # start: 2025-01-01|end: 2025-03-31
            """)
    void readsTablesAsPeopleWriteThem(String table, String settings) throws IOException {
        Result result = new Studies(folder)
                .solve(table, "time-unit: days", "distributions: exponential", Objects.toString(settings, ""));
        assertEquals(3, result.number("failures"));
        assertEquals(2, result.number("suspensions"));
        assertEquals(3.0 / 120, result.number("failure-rate"), 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            Days,Censoring|10,0|30,1 # # Set 'failed'
            Days,Failed|10,F|30,F # # Set 'failed'
            Days,cens|10,0|30,1 # # Set 'failed'
            Days,flag|10;0|30;1|40;1 # # Set 'failed'
            10;0|30;1|40;1 # # Set 'failed'
            Days,State|10,0|30,1 # # Set 'failed'
            time,status|10,2|30,1 # # Set 'failed'
            time,status|10,1|20,|30,0 # # An empty cell
            time,status|10,failed|30,replaced # # 'replaced'
            time,cause|10,seal|20,|30,shaft # # An empty cell
            time,status|10,failed|30,running # failed: broken # never holds
            start,end,status|1,5,1|2,9,0 # # {entry:
            Age,Hours,status|1,5,1|2,9,0 # # Several columns
            time,cause|10,seal|20,NULL|30,shaft # # 'NULL'
            Hours at install,Hours at removal|0,50|37,90 # # their difference
            lower,upper|5,3|1,2 # # below the lower end
            entry,time|5,3|1,2 # # before its entry
            time,count|5,1.5|7,2 # # whole number
            time,status|5,F|,S|7,S # # has no entry
            time,status|5+,F|7,S # # marks a suspension
            time,status|-5,F|7,S # # out of range
            Installed,Removed|2025-01-01,2025-02-01|2025-01-05, # # Set 'end'
            Installed,Removed|2025-03-01,2025-02-01|2025-01-05,2025-02-01 # # after that of the removal
            time,mode|5,seal|7,shaft # mode: sael # seal
            """)
    void asksWhereItCannotTell(String table, String settings, String message) {
        String said = assertThrows(
                        InputException.class, () -> new Studies(folder).solve(table, Objects.toString(settings, "")))
                .getMessage();
        assertTrue(said.contains(message), said);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            hours|10|30|50|50|50 # # share the longest time
            Hours,Ended by|10,OOM|30,deploy|55,OOM # # every row counts as a failure
            Hours to failure,Status|10,Active|30,Active # # speaks of failures
            start,end|2025-01-01 10:00,2025-01-01 11:00|2025-01-05 10:00,2025-01-05 13:00 # # the model 'outages'
            hours,status|0,F|30,F|50,F # # dead on arrival
            lower,upper|10,20|15,30|40,999999 # # '999999' in the column 'upper'
            hours|10|30|9999 # # '9999' in the column 'hours'
            cycles|10|30|50 # time-unit: hours # seems to hold no times
            hours,Supplier|10,a|30,b|50,a # # 'Supplier'
            hours,status|10,F|30,F|50,S # where: {status: F} # too short
            Installed,Removed|2025-01-01,2025-02-01|2025-01-05,2025-02-01 # # Every removal
            Pump,hours|a,10|a,40|a,90|a,95|b,20|b,35|b,70|b,99 # # readings of a meter
            """)
    void warnsOfWhatCouldChangeTheAnswer(String table, String settings, String warning) throws IOException {
        String said = Studies.warnings(new Studies(folder).solve(table, Objects.toString(settings, "")));
        assertTrue(said.contains(warning), said);
    }

    @Test
    void aFailureBeforeAnInspectionIsLeftCensored() throws IOException {
        for (String table : List.of("lower,upper,n|,10,1|10,,3", "time,censoring,count|10,left,1|10,right,3")) {
            assertEquals(-Math.log(0.75) / 10, new Studies(folder).solve(table).number("failure-rate"), 1e-8);
        }
    }
}
