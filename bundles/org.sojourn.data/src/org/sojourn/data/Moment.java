package org.sojourn.data;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.sojourn.core.input.InvalidValue;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;
import org.sojourn.core.text.Words;
import org.sojourn.data.internal.Dates;
import org.sojourn.data.internal.Instants;

/**
 * A date that a study gives, such as the start of observation. It may be spelt as in a table, unless its order is in doubt.
 *
 * @since 1.1
 */
public record Moment(String text) {
    public static final Type<Moment> TYPE = Types.TEXT.map(Moment::new);

    /** @throws InvalidValue if the text is no date */
    public Moment {
        if (Instants.of(text, ZoneOffset.UTC).isEmpty()) {
            throw new InvalidValue(
                    Words.quote(text) + " is not a date.", "Write a date as 2025-03-14 or 2025-03-14 09:30.");
        }
    }

    /** Such as 2025-03-14 09:30 for seconds since 1970 in UTC, without the time at midnight. */
    public static String format(double instant) {
        return Dates.format(instant);
    }

    /** Whether it has no time of day. */
    public boolean isWholeDay() {
        return !text.matches(".*\\d(?::\\d|T\\d).*");
    }

    /** Seconds since 1970 in UTC. Without a zone of its own it lies in the request's {@link DataParameters#TIME_ZONE}. */
    public double instant(Values request) {
        return instant(DataParameters.zone(request));
    }

    /** Seconds since 1970 in UTC, where it lies in {@code zone} unless it names its own. */
    public double instant(ZoneId zone) {
        return Instants.of(text, zone).orElseThrow();
    }
}
