package org.sojourn.ui.internal.diagram;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.sojourn.ui.internal.yaml.YamlText;

/** A study as a picture, with what can be done to each thing in it. It is made anew after every change, and needs no window. */
sealed interface Drawing permits StructureDrawing, ChainDrawing {
    /**
     * The study after a change.
     *
     * @param selection the id of the item to select
     * @param fresh whether that is new, and waits for its name or its figures
     */
    record Edited(YamlText yaml, String selection, boolean fresh) {}

    /**
     * Something that can be done. Its edit may throw {@link YamlText.Refusal}.
     *
     * @param key the letter that does it, or DEL
     * @param button what its button reads; empty if it stands in the menu alone
     */
    record Step(String label, String button, char key, Supplier<Edited> edit) {}

    /**
     * A line of the panel beside the picture. Entering a text may throw {@link YamlText.Refusal}.
     *
     * @param key the same for the same line of any item
     * @param options the words to choose from; none for a text field
     * @param example what the field shows while it is empty
     */
    record Line(
            String key,
            String label,
            String value,
            List<String> options,
            String example,
            String help,
            Function<String, Edited> enter) {
        static final String NAME = "name";
        private static final Pattern SOUND_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_ -]*");

        Line withExample(String other) {
            return new Line(key, label, value, options, other, help, enter);
        }

        static boolean isName(String text) {
            return SOUND_NAME.matcher(text).matches();
        }

        static Line name(String label, String name, Function<String, Edited> rename) {
            return new Line(NAME, label, name, List.of(), "", "Renames it everywhere in the study.", typed -> {
                if (!typed.equals(name) && !isName(typed.strip())) {
                    throw new YamlText.Refusal(
                            "A name starts with a letter, and has letters, digits, hyphens and spaces.");
                }
                return rename.apply(typed.strip());
            });
        }
    }

    /** Where on an item another is dropped. */
    enum Side {
        LEFT,
        RIGHT,
        TOP,
        BOTTOM,
        MIDDLE
    }

    /**
     * @param folded the fold keys of the items that the user has folded
     * @throws YamlText.Refusal if the study cannot be drawn
     */
    static Drawing of(Notation notation, String text, Set<String> folded) {
        YamlText yaml = new YamlText(text);
        return notation.kind() == Notation.Kind.CHAIN
                ? new ChainDrawing(notation, yaml)
                : new StructureDrawing(new Structure(notation, yaml), folded);
    }

    Sketch sketch();

    /** @param selection ids of the sketch's items, the newest last; none only if it has none */
    List<Step> steps(List<String> selection);

    /** @param all whether to list the figures that are seldom given, too */
    List<Line> lines(String id, boolean all);

    /** What dragging an item is called, such as "Move to…". */
    String dragLabel();

    /** What dropping one item on another would do, if anything. */
    Optional<Step> drop(String from, String to, Side side);
}
