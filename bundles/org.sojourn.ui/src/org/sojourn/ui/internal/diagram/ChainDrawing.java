package org.sojourn.ui.internal.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Shape;
import org.sojourn.core.result.Diagram;
import org.sojourn.core.text.Words;
import org.sojourn.report.graphics.Scene;
import org.sojourn.ui.internal.yaml.DottedPaths;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.ValueText;
import org.sojourn.ui.internal.yaml.YamlText;

/** A small Markov chain: states, and transitions between them. The id of a state is "s" and its index, that of a transition "t" and its row. */
final class ChainDrawing implements Drawing {
    private static final int MOST_STATES = 40;
    private static final int MOST_TRANSITIONS = 120;

    private final Notation notation;
    private final YamlText yaml;
    private final KeyPath table;
    private final List<Parameter<?>> cells;
    private final List<Node> rows;
    private final List<String> states;
    private final List<String> up;
    private final Sketch sketch;

    ChainDrawing(Notation notation, YamlText yaml) {
        this.notation = notation;
        this.yaml = yaml;
        table = path("transitions");
        cells = ((Shape.Row) ((Shape.ListOf) notation.shape("transitions")).item()).cells();
        rows = List.copyOf(Nodes.children(yaml.root(), table).values());
        states = IntStream.range(0, rows.size())
                .boxed()
                .flatMap(row -> Stream.of(text(row, 0), text(row, 1)))
                .distinct()
                .toList();
        up = Nodes.texts(path("up").find(yaml.root()).orElse(Nodes.BLANK));
        if (states.size() > MOST_STATES || rows.size() > MOST_TRANSITIONS) {
            throw new YamlText.Refusal("A chain is drawn up to " + MOST_STATES + " states and " + MOST_TRANSITIONS
                    + " transitions. Edit this one in the form.");
        }
        sketch = rows.isEmpty() ? Sketch.EMPTY : layOut();
    }

    @Override
    public Sketch sketch() {
        return sketch;
    }

    @Override
    public String dragLabel() {
        return "Draw a transition to…";
    }

    @Override
    public List<Step> steps(List<String> selection) {
        if (selection.isEmpty()) {
            String label = "Add the first two states";
            return List.of(new Step(
                    label,
                    label,
                    'a',
                    () -> edited(
                            add(yaml, List.of(row("up", "down"), row("down", "up")))
                                    .set(path("up"), Nodes.list(List.of(Nodes.text("up")))),
                            "t0",
                            true)));
        }
        String id = selection.getLast();
        Step delete = new Step("Delete", "Delete", SWT.DEL, () -> edited(delete(selection), "s0", false));
        if (id.startsWith("t")) {
            return List.of(
                    new Step(
                            "Add the transition back",
                            "+ Way back",
                            'b',
                            () -> connect(text(index(id), 1), text(index(id), 0))),
                    delete);
        }
        String state = states.get(index(id));
        String fresh = Nodes.freeName("state", states::contains);
        return List.of(
                new Step(
                        "Add a state that follows it",
                        "+ State",
                        's',
                        () -> edited(add(yaml, List.of(row(state, fresh))), "s" + states.size(), true)),
                new Step(
                        "Duplicate, with its transitions",
                        "Duplicate",
                        'd',
                        () -> edited(
                                setUp(
                                        add(
                                                yaml,
                                                rowsOf(state)
                                                        .mapToObj(row -> renamed(row, state, fresh))
                                                        .toList()),
                                        fresh,
                                        up.contains(state)),
                                "s" + states.size(),
                                true)),
                new Step(
                        "Start in this state",
                        "Start here",
                        'i',
                        () -> edited(yaml.set(path("initial"), Nodes.text(state)), id, false)),
                delete);
    }

    @Override
    public Optional<Step> drop(String from, String to, Side side) {
        return Optional.of(to)
                .filter(any -> from.startsWith("s") && to.startsWith("s") && !from.equals(to))
                .map(any -> new Step(
                        "A transition to " + states.get(index(to)),
                        "",
                        ' ',
                        () -> connect(states.get(index(from)), states.get(index(to)))));
    }

    @Override
    public List<Line> lines(String id, boolean all) {
        if (id.startsWith("t")) {
            KeyPath row = table.child(index(id));
            return List.of(new FigureLines(yaml, row, id)
                    .line(
                            cells.get(2),
                            cell(index(id), 2),
                            row + "." + cells.get(2).name()));
        }
        String state = states.get(index(id));
        return List.of(
                Line.name("Name of the state", state, name -> edited(rename(state, name), id, false)),
                new Line(
                        "up",
                        "Here the system is",
                        up.contains(state) ? "up" : "down",
                        List.of("up", "down"),
                        "",
                        "Whether the system works in this state.",
                        word -> edited(setUp(yaml, state, word.equals("up")), id, false)));
    }

    private Edited connect(String from, String to) {
        OptionalInt known = IntStream.range(0, rows.size())
                .filter(row -> text(row, 0).equals(from) && text(row, 1).equals(to))
                .findFirst();
        return edited(
                known.isPresent() ? yaml : add(yaml, List.of(row(from, to))), "t" + known.orElse(rows.size()), true);
    }

    private YamlText rename(String state, String name) {
        if (!name.equals(state) && states.contains(name)) {
            throw new YamlText.Refusal("There is a " + Words.quote(name) + " already. Choose another name.");
        }
        YamlText changed = yaml;
        for (int row : rowsOf(state).toArray()) {
            changed = changed.set(table.child(row), renamed(row, state, name));
        }
        return notation.rename(changed, state, name);
    }

    /** Paths name a row by its index, so those of the later rows move up with them. */
    private YamlText delete(List<String> selection) {
        Set<Integer> gone = selection.stream()
                .flatMap(id -> (id.startsWith("t") ? IntStream.of(index(id)) : rowsOf(states.get(index(id)))).boxed())
                .collect(Collectors.toSet());
        // Left out, the initial state is the first, which must not change with the order of the rows.
        YamlText changed = gone.contains(0) && path("initial").find(yaml.root()).isEmpty()
                ? yaml.set(path("initial"), Nodes.text(states.getFirst()))
                : yaml;
        int kept = 0;
        for (int row = 0; row < rows.size(); row++) {
            changed = gone.contains(row)
                    ? DottedPaths.remove(changed.delete(table.child(kept)), table.child(row))
                    : DottedPaths.rename(changed, table.child(row), Integer.toString(kept++));
        }
        for (String state : states) {
            changed = rowsOf(state).allMatch(gone::contains) ? notation.rename(changed, state, "") : changed;
        }
        return kept == 0 ? changed.clear(table) : changed;
    }

    private YamlText setUp(YamlText text, String state, boolean works) {
        List<Node> working = Stream.concat(
                        up.stream().filter(other -> !other.equals(state)),
                        Stream.of(state).filter(any -> works))
                .map(Nodes::text)
                .toList();
        return working.isEmpty() ? text.clear(path("up")) : text.set(path("up"), Nodes.list(working));
    }

    private YamlText add(YamlText text, List<Node> added) {
        return text.set(
                table, Nodes.list(Stream.concat(rows.stream(), added.stream()).toList()));
    }

    /** It has no rate, so that no number is in the study that the user did not give. */
    private static Node row(String from, String to) {
        return Nodes.list(List.of(Nodes.text(from), Nodes.text(to)));
    }

    private Node renamed(int row, String state, String name) {
        Node changed = rows.get(row);
        for (int end = 0; end < 2; end++) {
            changed = text(row, end).equals(state)
                    ? Nodes.with(changed, KeyPath.of(cell(row, end).last()), Nodes.text(name))
                    : changed;
        }
        return changed;
    }

    private IntStream rowsOf(String state) {
        return IntStream.range(0, rows.size())
                .filter(row -> text(row, 0).equals(state) || text(row, 1).equals(state));
    }

    private KeyPath cell(int row, int index) {
        Node node = rows.get(row);
        return table.child(row)
                .child(
                        node instanceof Node.Mapping
                                ? Nodes.spelt(node, cells.get(index).name())
                                : Integer.toString(index));
    }

    private String text(int row, int index) {
        return Nodes.textOf(cell(row, index).find(yaml.root()));
    }

    private KeyPath path(String attribute) {
        return notation.path(attribute, yaml.root());
    }

    private static int index(String id) {
        return Integer.parseInt(id.substring(1));
    }

    private static Edited edited(YamlText text, String selection, boolean fresh) {
        return new Edited(text, selection, fresh);
    }

    /** The scene of a graph has a box for the label of each edge, and then one for each vertex. */
    private Sketch layOut() {
        Node start = path("initial").find(yaml.root()).orElse(Nodes.text(states.getFirst()));
        List<Diagram.Vertex> vertices = states.stream()
                .map(state -> new Diagram.Vertex(
                        state,
                        !up.isEmpty() && !up.contains(state),
                        start.child(state).isPresent() || Nodes.texts(start).contains(state)))
                .toList();
        List<Diagram.Edge> edges = IntStream.range(0, rows.size())
                .mapToObj(
                        row -> new Diagram.Edge(states.indexOf(text(row, 0)), states.indexOf(text(row, 1)), rate(row)))
                .toList();
        Scene scene = Scene.of(new Diagram.Graph("chain", "", vertices, edges));
        List<Scene.Box> boxes = scene.figures().stream()
                .filter(Scene.Box.class::isInstance)
                .map(Scene.Box.class::cast)
                .toList();
        List<Sketch.Item> items = new ArrayList<>();
        for (int i = 0; i < states.size(); i++) {
            items.add(item("s" + i, states.get(i), boxes.get(rows.size() + i), "", Set.of(states.get(i))));
        }
        for (int row = 0; row < rows.size(); row++) {
            items.add(item(
                    "t" + row,
                    text(row, 0) + " → " + text(row, 1),
                    boxes.get(row),
                    table.child(row).toString(),
                    Set.of()));
        }
        return new Sketch(scene, items);
    }

    private String rate(int row) {
        KeyPath rate = cell(row, 2);
        String own = rate.find(yaml.root())
                .map(node -> ValueText.show(new Shape.Formula(), node))
                .filter(text -> !text.isBlank())
                .orElse("rate?");
        return new FigureLines(yaml, rate.parent(), "")
                .brief(rate, own, rate.parent() + "." + cells.get(2).name());
    }

    private static Sketch.Item item(String id, String label, Scene.Box box, String path, Set<String> names) {
        return new Sketch.Item(id, label, box.x(), box.y(), box.width(), box.height(), path, names, "", true);
    }
}
