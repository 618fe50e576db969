package org.sojourn.core.input;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.core.text.Words;

/**
 * The ways in which people write a quantity.
 *
 * @param own the study's unit of time, which may be written even if it has no known length, such as "runs"
 */
record AmountSyntax(TimeScale own) {
    private static final int LONGEST = 200;
    private static final String NUMBER = "(?:\\d++\\.?\\d*+|\\.\\d++)(?:e[-+]?\\d++)?";
    private static final Pattern AMOUNT = Pattern.compile("([-+]?" + NUMBER + ")(?: ?/ ?(" + NUMBER + "))? ?(.*)");
    private static final Pattern RATE =
            Pattern.compile("(?:(%|percent)|1|(?:failure|fault|repair|event|arrival)s?|f)? ?(?:/|per |an? ) ?\\(?(?:("
                    + NUMBER + "|million|billion|10\\^\\d{1,2}) ?)?(\\p{L}[\\p{L} .]*)\\)?");
    private static final Pattern INVERSE = Pattern.compile("(\\p{L}+)(?:\\^?-1|\\^\\(-1\\)|\u207b\u00b9)");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,9}):([0-5]\\d):([0-5]\\d(?:\\.\\d+)?)");
    private static final Pattern TERM = Pattern.compile("\\G(" + NUMBER + ") ?(\\p{L}+) ?");
    private static final Pattern LOGARITHM = Pattern.compile("(.*\\d\\.?) ?ln (.+)");
    private static final Pattern LONE_M = Pattern.compile("(?<!\\p{L})m(?!\\p{L})");
    private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[](?:in )?([^(\\[]+)[)\\]]");
    private static final Pattern SEPARATOR = Pattern.compile("(?i)[ _]in[ _]|, ?| ?(?=/)|[ _-]");

    /** The amount, if its dimension is that of {@code wanted}; {@code description} says what to give instead. */
    Amount require(String text, Unit wanted, Supplier<String> description) {
        Matcher logarithm = LOGARITHM.matcher(text.length() > LONGEST ? "" : text);
        boolean logarithmic = wanted.isLogarithm() && logarithm.matches();
        Amount amount = amount(logarithmic ? logarithm.group(1) + " " + logarithm.group(2) : text, wanted.timePower())
                .orElseThrow(() -> unreadable(text, wanted, description.get()));
        if (amount.hasUnit() && wanted.isLogarithm() && !logarithmic) {
            throw new InvalidValue(
                    Words.quote(text) + " has a unit, but " + wanted.describe() + " belongs here.",
                    "Give a bare number, or the distribution's median or mean with its unit.");
        }
        requireDimension(amount, wanted, text);
        if (wanted.timePower() > 0 && text.contains("%")) {
            throw new InvalidValue(Words.quote(text) + " is a share, but a time belongs here.", example(wanted));
        }
        if (wanted.timePower() < 0 && !amount.hasUnit() && tidy(text).matches(".*(?:%|percent)")) {
            throw new InvalidValue(
                    Words.quote(text) + " is a share, but a rate belongs here.",
                    "Say in what time, such as '2 %/year'.");
        }
        if (amount.number() == 0 && text.matches("[-+]?0*\\.?0*[1-9].*") && !text.contains(":")) {
            throw new InvalidValue(text + " is too close to 0 to compute with.", "Give 0, or at least 1e-300.");
        }
        return amount;
    }

    static void requireDimension(Amount amount, Unit wanted, String written) {
        if (amount.hasUnit() && amount.timePower() != wanted.timePower()) {
            throw new InvalidValue(
                    Words.quote(written) + " is " + (amount.timePower() > 0 ? "a time" : "a rate") + ", but "
                            + wanted.describe() + " belongs here.",
                    example(wanted));
        }
    }

    /** A fraction before a unit of time is a rate if {@code wantedPower} says so, and else a time. */
    Optional<Amount> amount(String text, int wantedPower) {
        OptionalDouble plain = Numbers.parse(text);
        if (plain.isPresent() || text.length() > LONGEST) {
            return plain.isPresent() ? Optional.of(Amount.bare(plain.getAsDouble())) : Optional.empty();
        }
        String tidy = tidy(text);
        Matcher parts = AMOUNT.matcher(tidy);
        if (!parts.matches()) {
            return Optional.empty();
        }
        double above = Double.parseDouble(parts.group(1));
        double below = parts.group(2) == null ? 1 : Double.parseDouble(parts.group(2));
        boolean perTime = parts.group(2) != null && wantedPower < 0;
        return (parts.group(3).isEmpty() ? Optional.of(Amount.bare(1)) : unit(parts.group(3)))
                .filter(unit -> Double.isFinite(below))
                .map(unit -> new Amount(
                        Amount.scaled(above, unit.number(), below),
                        perTime && unit.timePower() > 0 ? -1 : unit.timePower(),
                        unit.scale()))
                .or(() -> clock(tidy))
                .or(() -> sum(tidy))
                .filter(amount -> Double.isFinite(amount.number()));
    }

    Optional<Amount> unit(String text) {
        String word = text.length() > LONGEST ? "" : tidy(text);
        return switch (word) {
            case "%", "percent" -> Optional.of(Amount.bare(0.01));
            case "fit", "fits" -> Optional.of(new Amount(1e-9, -1, TimeScale.HOURS));
            case "fpmh" -> Optional.of(new Amount(1e-6, -1, TimeScale.HOURS));
            default -> scale(word).map(scale -> new Amount(1, 1, scale)).or(() -> rate(word));
        };
    }

    Optional<Amount.Heading> heading(String text) {
        String heading = text.length() > LONGEST ? "" : text.strip();
        Matcher bracketed = BRACKETED.matcher(heading);
        if (bracketed.matches()) {
            if (unit(LONE_M.matcher(tidy(bracketed.group(2))).replaceAll("min")).isPresent()) {
                refuseLoneM(bracketed.group(2), heading);
            }
            return unit(bracketed.group(2)).map(unit -> new Amount.Heading(bracketed.group(1), unit));
        }
        // One letter after a space is more often a name, as in "Site A" or "Part D", than a unit.
        return SEPARATOR
                .matcher(heading)
                .results()
                .filter(gap ->
                        gap.start() > 0 && !heading.substring(gap.start()).matches("[ -][^h%]|_[aAwWyY]"))
                .flatMap(gap -> unit(heading.substring(gap.end()).replace('_', ' '))
                        .map(unit -> new Amount.Heading(heading.substring(0, gap.start()), unit))
                        .stream())
                .findFirst();
    }

    private Optional<Amount> rate(String word) {
        Matcher inverse = INVERSE.matcher(word);
        if (inverse.matches()) {
            return scale(inverse.group(1)).map(scale -> new Amount(1, -1, scale));
        }
        Matcher rate = RATE.matcher(word);
        if (!rate.matches()) {
            return Optional.empty();
        }
        double count = rate.group(2) == null
                ? 1
                : Double.parseDouble(rate.group(2)
                        .replace("million", "1e6")
                        .replace("billion", "1e9")
                        .replace("10^", "1e"));
        return scale(rate.group(3))
                .filter(scale -> count > 0 && Double.isFinite(count))
                .map(scale -> new Amount(Amount.scaled(rate.group(1) == null ? 1 : 0.01, 1, count), -1, scale));
    }

    private Optional<TimeScale> scale(String word) {
        TimeScale scale = new TimeScale(word.replaceFirst("\\.$", ""));
        return scale.seconds().isPresent()
                ? Optional.of(new TimeScale(scale.plural()))
                : Optional.of(own).filter(unit -> !word.isEmpty() && unit.isSameAs(scale));
    }

    /** {@code 1:30:00}. With one colon it could be hours or minutes. */
    private static Optional<Amount> clock(String text) {
        Matcher clock = CLOCK.matcher(text);
        return clock.matches()
                ? Optional.of(new Amount(
                        3600 * Double.parseDouble(clock.group(1))
                                + 60 * Double.parseDouble(clock.group(2))
                                + Double.parseDouble(clock.group(3)),
                        1,
                        new TimeScale("seconds")))
                : Optional.empty();
    }

    /** {@code 1 h 30 min}, in ever smaller units. */
    private static Optional<Amount> sum(String text) {
        Amount sum = null;
        int end = 0;
        for (Matcher term = TERM.matcher(text); term.find(); end = term.end()) {
            TimeScale scale = new TimeScale(term.group(2));
            if (scale.seconds().isEmpty() || sum != null && new Amount(1, 1, sum.scale()).in(scale) <= 1) {
                return Optional.empty();
            }
            sum = new Amount(
                    Double.parseDouble(term.group(1)) + (sum == null ? 0 : sum.in(scale)),
                    1,
                    new TimeScale(scale.plural()));
        }
        return end == text.length() ? Optional.ofNullable(sum) : Optional.empty();
    }

    private static String tidy(String text) {
        return text.replace('\u2212', '-').replaceAll("[\\s\\h]+", " ").strip().toLowerCase(Locale.ROOT);
    }

    private InvalidValue unreadable(String text, Unit wanted, String description) {
        String tidy = text.length() > LONGEST ? "" : tidy(text);
        if (tidy.matches("[-+]?[\\d.]*\\d,\\d.*")) {
            return new InvalidValue(
                    Words.quote(text) + " is not a finite number.", "Write a decimal point, and no commas.");
        }
        if (amount(LONE_M.matcher(tidy).replaceAll("min"), 0).isPresent()) {
            refuseLoneM(tidy, text);
        }
        Matcher parts = AMOUNT.matcher(tidy);
        return wanted.timePower() != 0 && parts.matches() && parts.group(3).matches("[\\p{L}/].*")
                ? new InvalidValue(
                        "The unit of " + Words.quote(text) + " is not known.",
                        example(wanted) + " The units of time are ms, s, min, h, days, weeks, months and years.")
                : new InvalidValue(Words.quote(text) + " is not a finite number.", "Give " + description + ".");
    }

    private static void refuseLoneM(String unit, String whole) {
        if (LONE_M.matcher(tidy(unit)).find()) {
            throw new InvalidValue(
                    "In " + Words.quote(whole) + ", 'm' could be minutes or months.", "Write 'min' or 'months'.");
        }
    }

    private static String example(Unit wanted) {
        return switch (wanted.timePower()) {
            case 1 -> "Give a time, such as '4 h' or '1.5 days'.";
            case -1 -> "Give a rate, such as '2 /year' or '120 FIT'.";
            default -> "Give it without a unit of time.";
        };
    }
}
