package org.sojourn.report.internal;

/** Keeps a user's text as text in HTML and SVG. */
public final class Markup {
    private Markup() {}

    /** Safe between tags and in a quoted attribute. What XML cannot hold, such as a control character, becomes U+FFFD. */
    public static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append(' ');
                default -> out.appendCodePoint(isText(c) ? c : '\ufffd');
            }
        });
        return out.toString();
    }

    private static boolean isText(int c) {
        return !Character.isISOControl(c) && Character.getType(c) != Character.SURROGATE && c != 0xfffe && c != 0xffff;
    }
}
