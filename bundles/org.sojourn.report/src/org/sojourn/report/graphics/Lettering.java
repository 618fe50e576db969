package org.sojourn.report.graphics;

import java.util.ArrayList;
import java.util.List;

/** Estimates the room that text takes in a face like Arial. Asking for real fonts would need a display. */
final class Lettering {
    private static final String ELLIPSIS = "\u2026";

    private Lettering() {}

    static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(Lettering::ems).sum();
    }

    static double widest(List<String> texts, double size) {
        return texts.stream().mapToDouble(text -> width(text, size)).max().orElse(0);
    }

    /** The text, less its middle if it is too wide: names that are alike mostly differ at one of their ends. */
    static String fit(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        int[] letters = text.codePoints().toArray();
        int head = 0;
        int tail = 0;
        double left = room / size - 1;
        while (true) {
            left -= ems(letters[head <= tail ? head : letters.length - 1 - tail]);
            if (left < 0) {
                return new String(letters, 0, head) + ELLIPSIS + new String(letters, letters.length - tail, tail);
            } else if (head <= tail) {
                head++;
            } else {
                tail++;
            }
        }
    }

    /** The text broken after spaces and hyphens into no more than so many lines that fit. */
    static List<String> wrap(String text, double size, double room, int mostLines) {
        List<String> lines = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        for (String word : text.strip().replaceAll("\\s+", " ").split("(?<= |\\p{L}{2}-)")) {
            if (!line.isEmpty() && lines.size() + 1 < mostLines && width(line + word.strip(), size) > room) {
                lines.add(line.toString());
                line.setLength(0);
            }
            line.append(word);
        }
        lines.add(line.toString());
        return lines.stream().map(each -> fit(each.strip(), size, room)).toList();
    }

    private static double ems(int letter) {
        if (" !'(),-./:;I[]fijlrt|".indexOf(letter) >= 0) {
            return 0.3;
        }
        if (letter >= 0x2e80 || "%@MWmw\u2026\u2014".indexOf(letter) >= 0) {
            return letter == 'm' || letter == 'w' ? 0.8 : 1;
        }
        return Character.isUpperCase(letter) ? 0.72 : 0.56;
    }
}
