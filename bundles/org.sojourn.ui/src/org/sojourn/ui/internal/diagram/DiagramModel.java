package org.sojourn.ui.internal.diagram;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.ui.internal.yaml.YamlText;
import org.sojourn.ui.pages.OpenStudy;

/** What the Diagram page shows and has selected. Every change goes into the study's text, from which the picture is then made anew. */
final class DiagramModel {
    private final OpenStudy study;
    private final Notation notation;
    private final Set<String> folded = new HashSet<>();
    private Optional<Drawing> drawing = Optional.empty();
    private Optional<String> drawn = Optional.empty();
    private String obstacle = "";
    private List<String> selection = List.of();

    DiagramModel(OpenStudy study, Notation notation) {
        this.study = study;
        this.notation = notation;
    }

    /** Catches up with the study's text. */
    void refresh() {
        if (drawn.equals(Optional.of(study.text()))) {
            return;
        }
        drawn = Optional.of(study.text());
        try {
            drawing = Optional.of(Drawing.of(notation, study.text(), folded));
            obstacle = "";
        } catch (YamlText.Refusal e) {
            drawing = Optional.empty();
            obstacle = study.study().isPresent() ? e.getMessage() : "The diagram needs YAML that names a model.";
        }
        if (selection.isEmpty()
                || !selection.stream().allMatch(id -> sketch().item(id).isPresent())) {
            selection = sketch().nearest(selection.isEmpty() ? "" : selection.getLast()).map(Sketch.Item::id).stream()
                    .toList();
        }
    }

    Sketch sketch() {
        return drawing.map(Drawing::sketch).orElse(Sketch.EMPTY);
    }

    /** Why there is no picture; else an empty text. */
    String obstacle() {
        return obstacle;
    }

    List<String> selection() {
        return selection;
    }

    Optional<Sketch.Item> selected() {
        return selection.isEmpty() ? Optional.empty() : sketch().item(selection.getLast());
    }

    /** @param further whether the item joins the selection, or leaves it, and does not replace it */
    void select(String id, boolean further) {
        List<String> others =
                further ? selection.stream().filter(other -> !other.equals(id)).toList() : List.of();
        selection = !others.isEmpty() && selection.contains(id)
                ? others
                : Stream.concat(others.stream(), Stream.of(id)).toList();
    }

    List<Drawing.Step> steps() {
        return drawing.map(shown -> shown.steps(selection)).orElse(List.of());
    }

    List<Drawing.Line> lines(boolean all) {
        return selected()
                .flatMap(item -> drawing.map(shown -> shown.lines(item.id(), all)))
                .orElse(List.of());
    }

    String dragLabel() {
        return drawing.map(Drawing::dragLabel).orElse("");
    }

    Optional<Drawing.Step> drop(String from, String to, Drawing.Side side) {
        return drawing.filter(shown -> shown.sketch().item(from).isPresent())
                .flatMap(shown -> shown.drop(from, to, side));
    }

    void apply(Drawing.Edited edited, Object gesture) {
        selection = List.of(edited.selection());
        // What is new must not be hidden in a folded group.
        sketch().items().stream()
                .filter(item -> edited.selection().startsWith(item.id() + "."))
                .map(Sketch.Item::foldKey)
                .forEach(folded::remove);
        study.type(edited.yaml().text(), gesture);
        refresh();
    }

    /** Folds or unfolds the selected group, or the one around the selected leaf. */
    void toggleFold() {
        selected()
                .flatMap(item -> item.foldKey().isEmpty()
                        ? sketch().item(item.id().replaceFirst("\\.\\d+$", ""))
                        : Optional.of(item))
                .ifPresent(group -> {
                    if (!folded.remove(group.foldKey())) {
                        folded.add(group.foldKey());
                    }
                    select(group.id(), false);
                    redraw();
                });
    }

    /** Folds every group below the whole, or unfolds all if any is folded. */
    void toggleAllFolds() {
        if (folded.isEmpty()) {
            sketch().items().stream()
                    .filter(item -> item.id().contains(".") && item.names().isEmpty())
                    .map(Sketch.Item::foldKey)
                    .forEach(folded::add);
        } else {
            folded.clear();
        }
        redraw();
    }

    private void redraw() {
        drawn = Optional.empty();
        refresh();
    }
}
