package org.sojourn.data.internal;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Time zones as people and programs name them: an offset, an abbreviation, a long name or a region. */
public final class Zones {
    /** These abbreviations are in use for several zones. */
    static final Set<String> AMBIGUOUS = Set.of("cst", "ist", "bst", "ast", "gst");

    private static final Pattern BRACKETED = Pattern.compile("^[(\\[](.*)[)\\]]$");
    private static final Pattern REGION = Pattern.compile("[a-z]+/[a-z][\\w/+-]*");
    private static final Pattern OFFSET =
            Pattern.compile("(?:utc|gmt)? ?([-+])(\\d{1,2}):?(\\d\\d)?(?: ?[(\\[].*[)\\]]| [a-z]{3,5})?");

    private static final String NAMES = """
            Z: z, utc, gmt, ut, wet, coordinated universal time, greenwich mean time
            +01:00: cet, mez, met, bst, west, wat, central european standard time, british summer time
            +02:00: cest, mesz, mest, eet, sast, central european summer time
            +03:00: eest, msk, eat
            +04:00: gst
            +05:30: ist, india standard time
            +07:00: ict, wib
            +08:00: sgt, hkt, awst, pht, china standard time
            +09:00: jst, kst, japan standard time
            +09:30: acst
            +10:00: aest
            +10:30: acdt
            +11:00: aedt
            +12:00: nzst
            +13:00: nzdt
            -03:00: brt, art, adt
            -04:00: edt, ast, eastern daylight time
            -05:00: est, cdt, eastern standard time, central daylight time
            -06:00: cst, mdt, central standard time, mountain daylight time
            -07:00: mst, pdt, mountain standard time, pacific daylight time
            -08:00: pst, akdt, pacific standard time
            -09:00: akst
            -10:00: hst
            America/New_York: et, eastern, eastern time
            America/Chicago: ct, central, central time
            America/Denver: mt, mountain time
            America/Los_Angeles: pt, pacific, pacific time
            Europe/Paris: central european time
            """;

    private static final Map<String, String> IDS = new HashMap<>();

    static {
        NAMES.lines().map(line -> line.split(": |, ")).forEach(names -> {
            for (int i = 1; i < names.length; i++) {
                IDS.put(names[i], names[0]);
            }
        });
    }

    private Zones() {}

    /** The zone that a text names, in any letter case and with or without brackets. */
    public static Optional<ZoneId> named(String text) {
        String name = BRACKETED.matcher(text.strip().toLowerCase(Locale.ROOT)).replaceFirst("$1");
        Matcher offset = OFFSET.matcher(name);
        if (offset.matches()) {
            int minutes = 60 * Integer.parseInt(offset.group(2))
                    + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)));
            try {
                return Optional.of(
                        ZoneOffset.ofTotalSeconds(offset.group(1).equals("-") ? -60 * minutes : 60 * minutes));
            } catch (DateTimeException e) {
                return Optional.empty();
            }
        }
        return REGION.matcher(name).matches()
                ? ZoneId.getAvailableZoneIds().stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .map(ZoneId::of)
                : Optional.ofNullable(IDS.get(name)).map(ZoneId::of);
    }
}
