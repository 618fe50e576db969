package org.sojourn.core.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;

class QuantitiesTest {
    private static final Location HERE = Location.of("study.yaml");
    private static final Parameter<Double> TIME = Parameter.of("time", "Time", Types.NON_NEGATIVE, "A time.")
            .withUnit(Unit.TIME)
            .asOptional();
    private static final Parameter<Double> RATE = Parameter.of("rate", "Rate", Types.POSITIVE, "A rate.")
            .withUnit(new Unit("failures per {time}"))
            .asOptional();
    private static final Parameter<Double> SHARE =
            Parameter.of("share", "Share", Types.PROBABILITY, "A share.").asOptional();
    private static final Parameter<Double> WAIT = Parameter.of("wait", "Wait", Types.POSITIVE, "A time.")
            .withDefault("3")
            .withUnit(Unit.TIME);

    /** Entries are {@code key=value}, between semicolons. */
    private static Request read(String entries) {
        Map<String, Node> study = Arrays.stream(entries.split(";"))
                .map(entry -> entry.strip().split("="))
                .collect(Collectors.toMap(pair -> pair[0], pair -> new Node.Scalar(pair[1], HERE)));
        Problems problems = new Problems();
        Request request = Request.read(List.of(TIME, RATE, SHARE, WAIT), new Node.Mapping(study, HERE), problems);
        problems.throwIfAny();
        return request;
    }

    @ParameterizedTest
    @CsvSource({
        "4 h, 4",
        "90min, 1.5",
        "1.5 days, 36",
        "0.1 d, 2.4",
        "1 Year, 8760",
        "1 month, 730",
        "2 wk, 336",
        "1 h 30 min, 1.5",
        "1d12h, 36",
        "1:30:00, 1.5",
        "1/4 h, 0.25",
        "1e3 s, 0.2777777777777778",
        "4\u00a0hrs., 4",
        "0, 0"
    })
    void readsTimesInHours(String text, double hours) {
        assertEquals(hours, read("time=" + text).get(TIME));
    }

    @ParameterizedTest
    @CsvSource({
        "2 /year, 2, 8760", "0.3 per day, 0.3, 24", "120 FIT, 120, 1e9", "3 FPMH, 3, 1e6", "2 %/year, 0.02, 8760",
        "2% per year, 0.02, 8760", "1/8760, 1, 8760", "1/8760 h, 1, 8760", "1/(2 days), 1, 48", "3 per 1000 h, 3, 1000",
        "5 failures per million hours, 5, 1e6", "1e-3 h^-1, 1, 1000", "0.5 1/h, 1, 2", "2 a year, 2, 8760",
                "1/min, 60, 1"
    })
    void readsRatesPerHour(String text, double events, double hours) {
        assertEquals(events / hours, read("rate=" + text).get(RATE), 1e-15 * events / hours);
    }

    @Test
    void convertsToTheNamedUnitAndElseToHours() {
        Request days = read("time-unit=days; time=36 h; rate=0.5; share=99.9 %");
        assertEquals(List.of(1.5, 0.5, 0.999), List.of(days.get(TIME), days.get(RATE), days.get(SHARE)));
        assertEquals(TimeScale.HOURS, read("time=2 days").timeScale());
        assertEquals(TimeScale.UNNAMED, read("time=2; rate=1/4; share=5 %").timeScale());
        assertEquals(0.25, read("time-unit=runs; rate=1 per 4 runs").get(RATE));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "time=5 FIT|is a rate, but a time",
                "rate=4 h|is a time, but a rate",
                "share=4 h|plain number",
                "time=5 %|is a share",
                "time-unit=hours; rate=2 %|Say in what time",
                "time=5 m|minutes or months",
                "rate=2/m|minutes or months",
                "time=1h 30m|minutes or months",
                "time=4 horas|not known",
                "time=4 h; rate=0.1|no time-unit",
                "time=4; rate=1 /h|no time-unit",
                "time-unit=runs; time=4 h|no known length",
                "time=1,5 h|decimal point",
                "rate=1/0|not a finite",
                "time=1e308 years|out of range",
                "share=101 %|out of range",
                "time=1:30|not a finite",
                "time=30 min 1 h|not known",
                "rate=1e-400 /h|too close to 0"
            })
    void refuses(String study, String cause) {
        String message = assertThrows(InputException.class, () -> read(study)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void aFileMakesAMixToo() {
        assertThrows(InputException.class, () -> read("time=4 h").units().noteBare(HERE));
        Amount cell = Amount.ofUnit("days").orElseThrow().times(2);
        assertThrows(InputException.class, () -> read("time=4").units().convert(cell, Unit.TIME, HERE));
        Request request = read("share=1");
        assertEquals(48, request.units().convert(cell, Unit.TIME, HERE));
        assertEquals(TimeScale.HOURS, request.timeScale());
    }

    @ParameterizedTest
    @CsvSource({
        "MTBF (h), MTBF, 1",
        "λ [FIT], λ, 1e-9",
        "MTTR in days, MTTR, 24",
        "mttr_min, mttr, 0.016666666666666666",
        "Rate (1/day), Rate, 0.041666666666666664",
        "failures per hour, failures, 1"
    })
    void partsAHeading(String text, String name, double inHours) {
        Amount.Heading heading = Amount.heading(text).orElseThrow();
        assertEquals(name, heading.name());
        assertEquals(inHours, heading.unit().in(TimeScale.HOURS));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Site A", "Part (spare)", "Hours", "Count (max)", "part_a"})
    void findsNoUnitInOtherHeadings(String text) {
        assertEquals(Optional.empty(), Amount.heading(text));
    }

    @Test
    void whatIsWrittenReadsBackAndConvertsBothWays() {
        Random random = new Random(1);
        List<String> names = List.of("ms", "s", "min", "h", "days", "weeks", "months", "years");
        for (int i = 0; i < 500; i++) {
            TimeScale own = new TimeScale(new TimeScale(names.get(random.nextInt(8))).plural());
            TimeScale other = new TimeScale(names.get(random.nextInt(8)));
            Amount amount = new Amount(Math.exp(20 * random.nextGaussian()), random.nextBoolean() ? 1 : -1, own);
            assertEquals(Optional.of(amount), Amount.parse(amount.text()));
            assertEquals(1, new Amount(amount.in(other), amount.timePower(), other).in(own) / amount.number(), 1e-15);
        }
    }
}
