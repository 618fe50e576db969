package org.sojourn.data.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.core.input.Amount;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Words;

/** Finds the unit of a column that states none in the rows around its table. What is not plain there is warned of. */
public final class CaptionedUnit {
    private CaptionedUnit() {}

    /** The unit of values that go with time to this power, if it is plain and can be turned into {@code wanted}. */
    static Optional<Amount> of(Cells cells, int power, TimeScale wanted) {
        Body body = cells.body();
        String heading = cells.heading().text();
        List<String> headings =
                IntStream.range(0, body.width()).mapToObj(body::heading).toList();
        List<Caption> all = body.captions();
        List<Caption> fitting = all.stream()
                .filter(caption -> caption.unit().timePower() == power)
                .toList();
        List<Caption> own = fitting.stream()
                .filter(caption -> caption.means(heading, headings))
                .toList();
        List<Caption> meant = !own.isEmpty()
                ? own
                : fitting.stream()
                        .filter(caption ->
                                caption.isGeneral() || headings.stream().noneMatch(caption::names))
                        .toList();
        boolean plain = meant.stream().map(Caption::unit).distinct().count() == 1
                && meant.stream()
                        .anyMatch(caption -> caption.isPlain(headings) && (caption.isGeneral() || !own.isEmpty()));
        if (plain && wanted.seconds().isPresent()) {
            cells.remark(false, "has its unit from " + quote(meant.getFirst()) + ".");
            return Optional.of(meant.getFirst().unit());
        }
        // Bare numbers that all count in one unit need none.
        boolean alike = wanted.name().isEmpty()
                && all.stream()
                                .map(caption -> caption.unit().scale())
                                .distinct()
                                .count()
                        == 1;
        meant.stream()
                .filter(caption -> !alike && differs(caption, wanted))
                .findFirst()
                .ifPresent(caption -> cells.remark(
                        true,
                        "names no unit, and was not converted, though " + quote(caption)
                                + " names one. If that is its unit, put it into the heading."));
        return Optional.empty();
    }

    /** A warning for a matrix, whose rates are never converted, if the rows around it state another unit than this. */
    public static Optional<Note> ofMatrix(Body body, TimeScale scale) {
        return body.captions().stream()
                .filter(caption ->
                        caption.unit().timePower() < 0 && !scale.name().isEmpty() && differs(caption, scale))
                .findFirst()
                .map(caption -> new Note(
                        true,
                        "The matrix was taken per " + scale.singular() + ", though " + quote(caption)
                                + " names another unit. Set 'time-unit' to that of its rates."));
    }

    private static boolean differs(Caption caption, TimeScale scale) {
        return caption.unit().number() != 1 || !caption.unit().scale().isSameAs(scale);
    }

    private static String quote(Caption caption) {
        return "row " + caption.row().line() + " " + Words.quote(caption.row().text());
    }
}
