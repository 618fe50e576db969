package org.sojourn.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "0.9999999999,0.9999999999",
        "0.999834512,0.999835",
        "0.99999468038,0.99999468",
        "1234567.8,1234570",
        "1e-5,1e-5",
        "0.00012345678,0.000123457",
        "-2.5e12,-2.5e12",
        "0,0",
        "Infinity,Infinity"
    })
    void formatsForAPerson(double x, String text) {
        assertEquals(text, Numbers.format(x, 6));
    }

    @Test
    void noNumberBelowOneReadsAsOne() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 5000; i++) {
            double x = Math.min(1 - Math.pow(10, -17 * random.nextDouble()), Math.nextDown(1.0));
            assertTrue(Double.parseDouble(Numbers.format(x, 1 + i % 8)) < 1, Numbers.format(x, 1 + i % 8));
            assertNotEquals("100 %", Words.percent(x));
        }
        assertEquals("1 - 6e-21", Numbers.probability(1, 6e-21, 6));
    }

    @Test
    void exactTextReadsBack() {
        SplittableRandom random = new SplittableRandom(2);
        random.longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(x -> assertEquals(x, Numbers.parse(Numbers.exact(x)).orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", ".nan", ".inf", "Infinity", "1e999", "1,5", "0x10", "1d", "", "1 2"})
    void refusesWhatIsNoFiniteDecimal(String text) {
        assertTrue(Numbers.parse(text).isEmpty());
    }

    @Test
    void groupsThousandsOnly() {
        assertEquals("1,234,567.8912", Numbers.grouped(1234567.8912, 11));
        assertEquals("0.00123456", Numbers.grouped(0.00123456, 6));
        assertEquals("1.23456e100", Numbers.grouped(1.23456e100, 6));
    }

    @Test
    void fiveNinesAreFiveMinutesAYear() {
        assertEquals(
                "99.999 % (5 nines, 5.26 minutes of downtime a year)",
                Words.availability(0.99999, 1e-5, new TimeScale("h")));
        assertEquals("99.5 % (2 nines)", Words.availability(0.995, 0.005, TimeScale.UNNAMED));
        assertEquals("1,180 hours", Words.time(1180.2, new TimeScale("Hours")));
        assertEquals("per run", Unit.RATE.label(new TimeScale("runs")));
    }
}
