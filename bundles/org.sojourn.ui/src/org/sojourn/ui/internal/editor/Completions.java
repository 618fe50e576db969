package org.sojourn.ui.internal.editor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Shape;
import org.sojourn.runtime.Declarations;

/** What may be typed at a place in a text. In YAML, that follows from what the study's model declares. */
final class Completions {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*+");
    private static final Pattern MODEL = Pattern.compile("(?im)^model:\\s*([\\w-]+)");
    private static final Pattern LINE = Pattern.compile("( *(?:- +)*)(?:([^\\s#{\\[][^:#{\\[]*):(?!\\S))?(.*)");
    private static final Pattern IN_BRACKETS = Pattern.compile("[{\\[\\]},]|([^\\s{\\[\\]},:]+): ");
    private static final String ITEM = "0";

    /** A word that replaces the letters from {@code start} up to the caret. */
    record Proposal(int start, String text, String help) {}

    private Completions() {}

    /** The keywords of a language, and the names that the text has. */
    static List<Proposal> inLanguage(Language language, String text, int caret) {
        int start = wordStart(text, caret, "_");
        Stream<String> names = text.lines()
                .map(line -> language.comment().isEmpty() ? line : line.split(Pattern.quote(language.comment()), -1)[0])
                .flatMap(line -> WORD.matcher(line).results())
                .map(MatchResult::group)
                .sorted();
        return matching(
                Stream.concat(language.keywords().stream(), names)
                        .distinct()
                        .map(word -> new Proposal(start, word, "")),
                text.substring(start, caret));
    }

    /** The text need not be valid YAML, as it seldom is while a key is being typed. */
    static List<Proposal> inStudy(List<Descriptor> models, String text, int caret) {
        int start = wordStart(text, caret, "_-");
        Matcher named = MODEL.matcher(text);
        String id = named.find() ? named.group(1) : "";
        Shape shape = Declarations.study(models.stream()
                .filter(model -> model.id().equalsIgnoreCase(id))
                .flatMap(model -> model.parameters().stream())
                .toList());
        List<String> path = path(text.substring(0, start));
        List<Shape> shapes = List.of(shape);
        for (String key : path) {
            shapes = shapes.stream().flatMap(outer -> within(outer, key)).toList();
        }
        boolean value =
                text.substring(text.lastIndexOf('\n', start - 1) + 1, start).matches(".*: [^{,]*");
        Stream<Proposal> all = path.equals(List.of("model"))
                ? models.stream().map(model -> new Proposal(start, model.id(), model.question()))
                : shapes.stream().flatMap(here -> value ? values(here, start) : keys(here, start));
        return matching(
                all.filter(proposal -> !path.isEmpty() || !("\n" + text).contains("\n" + proposal.text.strip())),
                text.substring(start, caret));
    }

    private static List<Proposal> matching(Stream<Proposal> all, String typed) {
        Set<String> seen = new HashSet<>(Set.of(typed));
        return all.filter(proposal ->
                        proposal.text.regionMatches(true, 0, typed, 0, typed.length()) && seen.add(proposal.text))
                .toList();
    }

    private static int wordStart(String text, int caret, String signs) {
        int start = caret;
        while (start > 0
                && (Character.isLetterOrDigit(text.charAt(start - 1)) || signs.indexOf(text.charAt(start - 1)) >= 0)) {
            start--;
        }
        return start;
    }

    /** The keys that lead to the end of the text: those of the less indented lines above, and then of its last line. */
    private static List<String> path(String before) {
        List<String> path = new ArrayList<>();
        int indent = Integer.MAX_VALUE;
        boolean inList = false;
        for (String line : List.of(before.split("\n", -1)).reversed()) {
            Matcher parts = LINE.matcher(line);
            boolean last = indent == Integer.MAX_VALUE;
            int dash = line.length() - line.stripLeading().length();
            if (!parts.matches()
                    || !last
                            && (line.isBlank()
                                    || line.strip().startsWith("#")
                                    || dash >= indent
                                    || inList
                                            && dash == indent - 1
                                            && parts.group(1).contains("-"))) {
                continue;
            }
            if (last) {
                path.addAll(inBrackets(parts.group(3)));
            }
            if (parts.group(2) != null && parts.end(1) < indent) {
                path.addFirst(parts.group(2).strip());
            }
            boolean item = parts.group(1).contains("-");
            if (item) {
                path.addFirst(ITEM);
            }
            // A list may stand in the column of its key.
            indent = item ? dash + 1 : dash;
            inList = item;
        }
        return path;
    }

    private static List<String> inBrackets(String text) {
        Deque<String> open = new ArrayDeque<>();
        for (MatchResult token : IN_BRACKETS.matcher(text).results().toList()) {
            String top = token.group().matches("[{\\[]") ? "" : Objects.toString(open.pollLast(), "");
            switch (token.group()) {
                case "{" -> open.addLast("");
                case "[" -> open.addLast(ITEM);
                case "," -> open.addLast(top.equals(ITEM) ? ITEM : "");
                case "}", "]" -> {}
                default -> open.addLast(token.group(1));
            }
        }
        return open.stream().filter(key -> !key.isEmpty()).toList();
    }

    private static Stream<Shape> within(Shape shape, String key) {
        return switch (shape) {
            case Shape.Either either -> either.alternatives().stream().flatMap(other -> within(other, key));
            case Shape.Kinds kinds
            when key.equals("kind") ->
                Stream.of(new Shape.Choice(List.copyOf(kinds.kinds().keySet())));
            case Shape.Kinds kinds -> kinds.kinds().values().stream().flatMap(group -> within(group, key));
            case Shape.Group group ->
                group.fields().stream()
                        .filter(field -> field.name().equalsIgnoreCase(key))
                        .map(field -> field.type().shape());
            case Shape.ListOf list -> Stream.of(list.item());
            case Shape.MapOf map -> Stream.of(map.value());
            default -> Stream.empty();
        };
    }

    private static Stream<Proposal> keys(Shape shape, int start) {
        return switch (shape) {
            case Shape.Either either -> either.alternatives().stream().flatMap(other -> keys(other, start));
            case Shape.Kinds kinds ->
                Stream.concat(
                        Stream.of(new Proposal(start, "kind: ", "")),
                        kinds.kinds().values().stream().flatMap(group -> keys(group, start)));
            case Shape.Group group ->
                group.fields().stream().map(field -> new Proposal(start, field.name() + ": ", field.help()));
            default -> values(shape, start);
        };
    }

    private static Stream<Proposal> values(Shape shape, int start) {
        return switch (shape) {
            case Shape.Either either -> either.alternatives().stream().flatMap(other -> values(other, start));
            case Shape.ListOf list -> values(list.item(), start);
            case Shape.Choice choice -> choice.options().stream().map(word -> new Proposal(start, word, ""));
            case Shape.Flag flag -> Stream.of("true", "false").map(word -> new Proposal(start, word, ""));
            default -> Stream.empty();
        };
    }
}
