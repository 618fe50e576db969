package org.sojourn.ui.internal.study;

/** One stretch of a text, replaced. */
public record TextChange(int start, String removed, String inserted) {
    /** The shortest single change that makes one text of the other. It never splits a surrogate pair. */
    public static TextChange between(String before, String after) {
        int shorter = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shorter && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        if (head > 0 && Character.isHighSurrogate(before.charAt(head - 1))) {
            head--;
        }
        int tail = 0;
        while (tail < shorter - head
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        if (tail > 0 && Character.isLowSurrogate(before.charAt(before.length() - tail))) {
            tail--;
        }
        return new TextChange(
                head, before.substring(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    String applyTo(String text) {
        return text.substring(0, start) + inserted + text.substring(start + removed.length());
    }

    TextChange inverse() {
        return new TextChange(start, inserted, removed);
    }
}
