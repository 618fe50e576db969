package org.sojourn.ui.internal.yaml;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Shape;

/**
 * What a study's {@code sweep}, {@code uncertain} or {@code goal} does to one of its values. The value's cell shows
 * that and edits it, since what is written in the value's own place is then not, or not alone, what is solved for.
 *
 * @param entry where the swept values, the distribution or the range stand
 */
public record Variation(Kind kind, KeyPath entry) {
    private static final Shape LIST = new Shape.ListOf(new Shape.Formula());
    private static final String TILDE = " ~ ";

    /** How a value varies. */
    public enum Kind {
        SWEPT("↻", "Swept: the study is solved for each of these values. Empty it to end the sweep."),
        SOUGHT("◎", "The goal seeks this value between these two."),
        UNCERTAIN(
                "≈", "Uncertain: the stated value, and after ~ its distribution. Delete from ~ on to make it certain.");

        private final String sign;
        private final String help;

        Kind(String sign, String help) {
            this.sign = sign;
            this.help = help;
        }

        public String sign() {
            return sign;
        }

        public String help() {
            return help;
        }
    }

    /** The variation of the value that goes by one of these dotted names, or of one that holds it. */
    public static Optional<Variation> of(Node root, String... names) {
        Predicate<String> covers = key -> !key.isEmpty()
                && Stream.of(names).anyMatch(name -> plain(name + ".").startsWith(plain(key + ".")));
        BiFunction<Kind, String, Optional<Variation>> listed =
                (kind, key) -> Nodes.children(root, KeyPath.of(key)).keySet().stream()
                        .filter(covers)
                        .findFirst()
                        .map(path -> new Variation(kind, KeyPath.of(key, path)));
        return listed.apply(Kind.SWEPT, "sweep")
                .or(() -> Optional.of(new Variation(Kind.SOUGHT, KeyPath.of("goal", "between")))
                        .filter(any -> covers.test(
                                Nodes.textOf(KeyPath.of("goal", "vary").find(root)))))
                .or(() -> listed.apply(Kind.UNCERTAIN, "uncertain"));
    }

    /** The text to edit, given that of the value itself. */
    public String text(Node root, String own) {
        String varied = ValueText.show(LIST, entry.find(root).orElse(Nodes.BLANK));
        return kind == Kind.UNCERTAIN ? own + TILDE + varied : varied;
    }

    /** The text to show in little room. */
    public String brief(Node root, String own) {
        return kind.sign + " " + (kind == Kind.UNCERTAIN ? own : text(root, own));
    }

    /** @param own writes a text to the value's own place */
    public YamlText enter(YamlText yaml, String typed, BiFunction<YamlText, String, YamlText> own) {
        String[] halves = (kind == Kind.UNCERTAIN ? typed + "~" : "~" + typed).split("~", -1);
        YamlText changed = kind == Kind.UNCERTAIN ? own.apply(yaml, halves[0].strip()) : yaml;
        if (!halves[1].isBlank()) {
            return changed.set(
                    entry, ValueText.read(kind == Kind.UNCERTAIN ? new Shape.Group(List.of()) : LIST, halves[1]));
        }
        return kind == Kind.SOUGHT
                        || Nodes.children(changed.root(), entry.parent()).size() == 1
                ? changed.clear(entry.parent())
                : changed.clear(entry);
    }

    private static String plain(String name) {
        return name.replace('_', '-');
    }
}
