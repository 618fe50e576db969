package org.sojourn.ui.internal.help;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A page of the manual as plain text with spans of style. It knows as much Markdown as the manual uses. */
final class Markdown {
    private static final Pattern INLINE = Pattern.compile(
            "`(?<code>[^`]++)`|\\*\\*(?<bold>.+?)\\*\\*|(?<![\\w*\\\\])\\*(?<italic>[^\\s*][^*]*+)\\*"
                    + "|(?<image>!\\[[^\\]]*+]\\([^)]*+\\))|\\[(?<label>[^\\]]++)]\\((?<target>[^)\\s]++)\\)|\\\\(?<escaped>\\p{Punct})");
    private static final Pattern BLOCK_START = Pattern.compile("\\s*([-*] |\\d+\\. |\\||#+ |```|<!--).*");

    /** How a stretch of text looks. */
    enum Emphasis {
        TITLE,
        HEADING,
        BOLD,
        ITALIC,
        CODE,
        MUTED,
        LINK
    }

    /** A stretch of the text. The target is that of a link, or the anchor of a heading. */
    record Run(int start, int length, Emphasis emphasis, String target) {}

    private final StringBuilder text = new StringBuilder();
    private final List<Run> runs = new ArrayList<>();

    Markdown(String source) {
        Deque<String> lines = new ArrayDeque<>(source.lines().toList());
        while (!lines.isEmpty()) {
            String line = lines.removeFirst();
            if (line.strip().startsWith("```")) {
                take(lines, next -> !next.strip().startsWith("```")).forEach(this::code);
                lines.pollFirst();
            } else if (line.startsWith("    ")) {
                code(line.substring(4));
            } else if (line.startsWith("|")) {
                table(cells(line.strip().replaceFirst("(?<=.)\\|$", "")), take(lines, next -> next.startsWith("|")));
            } else if (line.matches("#+ .*")) {
                heading(line);
            } else if (line.isBlank()) {
                text.append(text.isEmpty() || text.lastIndexOf("\n\n") == text.length() - 2 ? "" : "\n");
            } else if (!line.startsWith("<!--")) {
                List<String> rest = take(
                        lines,
                        next -> !next.isBlank() && !BLOCK_START.matcher(next).matches());
                inline(line.replaceFirst("^(\\s*)[-*] ", "$1• ")
                        + rest.stream().map(next -> " " + next.strip()).collect(Collectors.joining()));
                text.append('\n');
            }
        }
    }

    String text() {
        return text.toString();
    }

    /** In order, and without overlaps. */
    List<Run> runs() {
        return runs;
    }

    private static List<String> take(Deque<String> lines, Predicate<String> belongs) {
        List<String> taken = new ArrayList<>();
        while (!lines.isEmpty() && belongs.test(lines.getFirst())) {
            taken.add(lines.removeFirst());
        }
        return taken;
    }

    private void code(String line) {
        add("    " + line, Emphasis.CODE, "");
        text.append('\n');
    }

    private void heading(String line) {
        String words = line.replaceFirst("#+ ", "").replace("`", "");
        add(
                words,
                line.startsWith("##") ? Emphasis.HEADING : Emphasis.TITLE,
                words.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} -]", "")
                        .replace(' ', '-'));
        text.append('\n');
    }

    /** A row becomes a paragraph, which wraps at any width: its first cell, and then the others under their headings. */
    private void table(List<String> headings, List<String> rows) {
        for (String row : rows.subList(Math.min(1, rows.size()), rows.size())) {
            List<String> cells = cells(row);
            text.append("▪ ");
            inline(cells.getFirst());
            for (int i = 1; i < Math.min(cells.size(), headings.size()); i++) {
                if (!cells.get(i).isEmpty()) {
                    add(
                            headings.size() == 2 || headings.get(i).isEmpty()
                                    ? "  —  "
                                    : "   " + headings.get(i).replace("`", "") + ": ",
                            Emphasis.MUTED,
                            "");
                    inline(cells.get(i));
                }
            }
            text.append('\n');
        }
    }

    private static List<String> cells(String row) {
        return Stream.of(row.substring(1).split("(?<!\\\\)\\|", -1))
                .map(cell -> cell.strip().replace("\\|", "|"))
                .toList();
    }

    private void inline(String line) {
        int done = 0;
        for (MatchResult found : INLINE.matcher(line).results().toList()) {
            text.append(line, done, found.start());
            done = found.end();
            add(found.group("code"), Emphasis.CODE, "");
            add(plain(found.group("bold")), Emphasis.BOLD, "");
            add(plain(found.group("italic")), Emphasis.ITALIC, "");
            add(plain(found.group("label")), Emphasis.LINK, found.group("target"));
            text.append(Objects.toString(found.group("escaped"), ""));
        }
        text.append(line, done, line.length());
    }

    private static String plain(String words) {
        return Objects.toString(words, "").replace("`", "");
    }

    private void add(String words, Emphasis emphasis, String target) {
        if (words != null && !words.isEmpty()) {
            runs.add(new Run(text.length(), words.length(), emphasis, target));
            text.append(words);
        }
    }
}
