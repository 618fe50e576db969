package org.sojourn.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.IHyperlinkListener;
import org.eclipse.ui.forms.widgets.ImageHyperlink;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Shape;
import org.sojourn.core.text.Words;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.widgets.Offer;
import org.sojourn.ui.internal.widgets.ScrollingPage;
import org.sojourn.ui.internal.yaml.Nodes;
import org.sojourn.ui.internal.yaml.Variation;

/**
 * One value of a study in the form: its label, a list of its variants if it has several, its input, unit and menu, and
 * below them its problems and help. The input is made anew when the variant changes.
 */
final class Field {
    private static final int LABEL_CHARACTERS = 22;
    private static final int INDENT = 12;

    private final ValuePlace place;
    private final Runnable resized;
    private final int depth;
    private final List<Variant> variants;
    private final Composite box;
    private final Label caption;
    private final Composite line;
    private final Optional<Combo> chooser;
    private final Composite inline;
    private final Label unit;
    private final Composite below;
    private final Label message;

    private final DistributionRow distribution;
    private Optional<Variation> varied = Optional.empty();

    private Variant variant = Variant.ABSENT;
    private Input input = Input.NONE;

    /** The value that the variant was chosen for. What the user types here never changes the variant under their hands. */
    private Optional<Node> known;

    /** @param resized is told when the field may need another height */
    Field(Composite parent, ValuePlace place, String label, int depth, Runnable resized) {
        this.place = place;
        this.resized = resized;
        this.depth = depth;
        variants = Variant.offeredAt(place);
        box = Look.wide(Look.grid(parent, 2, 8, 3));
        caption = new Label(box, SWT.WRAP);
        caption.setText(Look.literal(label));
        caption.setForeground(Look.ink());
        caption.setToolTipText(
                Look.literal(place.name() + "\n" + place.declared().help()));
        GridDataFactory.swtDefaults()
                .hint(labelWidth(caption) - INDENT * depth, SWT.DEFAULT)
                .applyTo(caption);

        line = Look.wide(Look.grid(box, variants.size() > 1 ? 4 : 3, 5, 0));
        chooser = variants.size() > 1 ? Optional.of(chooser()) : Optional.empty();
        inline = Look.wide(Look.grid(line, 1, 6, 0));
        unit = new Label(line, SWT.NONE);
        unit.setForeground(Look.muted());
        menuButton();

        below = spanning(Look.grid(box, 1, 0, 4));
        distribution = new DistributionRow(this, spanning(Look.grid(box, 1, 0, 4)));
        message = Look.named(spanning(Look.remark(box, "")), place.name() + " problem");
        message.setForeground(Look.error());
        Look.reveal(message, false);
        if (depth == 0) {
            spanning(Look.remark(box, place.declared().help()));
        }
        known = place.node();
        build(written());
    }

    ValuePlace place() {
        return place;
    }

    Composite control() {
        return box;
    }

    /** Whether the value is, or has, the name of a file. */
    boolean namesFile() {
        return variant.equals(new Variant.Plain(new Shape.File()))
                || !variant.equals(Variant.REFERENCE) && input.fields().stream().anyMatch(Field::namesFile);
    }

    void show() {
        Optional<Variation> variation = place.variation();
        Optional<Variation> replacing = variation.filter(other -> other.kind() != Variation.Kind.UNCERTAIN);
        if (!replacing.equals(varied)
                || !Nodes.same(place.node(), known) && !written().equals(variant)) {
            varied = replacing;
            build(written());
        }
        known = place.node();
        distribution.show(variation);
        String words = Look.literal((isMeasured() ? place.unitLabel() : "")
                + variation
                        .map(other -> " " + other.kind().sign() + " " + Words.name(other.kind()))
                        .orElse(""));
        if (!words.equals(unit.getText())) {
            unit.setText(words);
            resized.run();
        }
        input.show();
    }

    /** Shows the problems of this value, each at the innermost field that it concerns. */
    void mark(List<Problem> problems) {
        List<Problem> own = new ArrayList<>(problems);
        for (Field field : input.fields()) {
            List<Problem> inner = own.stream().filter(field.place::isBlamedBy).toList();
            field.mark(inner);
            own.removeAll(inner);
        }
        caption.setForeground(own.isEmpty() ? Look.ink() : Look.error());
        if (Look.say(message, FormProblems.describe(input.mark(own), place.name()))) {
            resized.run();
        }
    }

    void finish() {
        input.finish();
        input.fields().forEach(Field::finish);
    }

    /** Writes what the user entered. */
    void enter(Node value, Object gesture) {
        write(place.stored(value), gesture);
    }

    /** A field for a part of this value. */
    Field part(Composite parent, ValuePlace part, String label) {
        return new Field(parent, part, label, depth + 1, resized);
    }

    void resized() {
        resized.run();
    }

    /** The fields of a kind state their own units. */
    private boolean isMeasured() {
        return variant instanceof Variant.Plain(Shape shape)
                && !(shape instanceof Shape.Text || shape instanceof Shape.File);
    }

    private void write(Optional<Node> value, Object gesture) {
        known = value;
        place.write(value, gesture);
        if (!box.isDisposed() && !Nodes.same(place.node(), value)) {
            show(); // the text refused the change, which the field must then not go on showing
        }
    }

    private Variant written() {
        return place.effective()
                .map(node -> Variant.of(place.shape(), node))
                .orElse(variants.getFirst() instanceof Variant.Plain plain ? plain : Variant.ABSENT);
    }

    private void choose(Variant chosen) {
        if (box.isDisposed() || chosen.equals(variant)) {
            return;
        }
        Optional<Node> seed = chosen.seed(place.node().orElse(Nodes.BLANK));
        boolean hasParts = chosen instanceof Variant.Plain(Shape shape)
                && (shape instanceof Shape.Group || shape instanceof Shape.Row);
        build(chosen);
        write(hasParts ? seed : seed.flatMap(place::stored), new Object());
        show();
    }

    private void build(Variant next) {
        variant = next;
        Look.clear(inline);
        Look.clear(below);
        chooser.ifPresent(combo -> {
            Look.reveal(combo, varied.isEmpty());
            combo.deselectAll();
            combo.select(variants.indexOf(next));
        });
        input = varied.isPresent()
                ? new VariedInput(inline, place, varied.get())
                : switch (next) {
                    case Variant.Absent absent -> Input.NONE;
                    case Variant.Word word -> Input.NONE;
                    case Variant.Reference reference -> group(Variant.Reference.FIELDS);
                    case Variant.Kind kind -> group(kind.group().fields());
                    case Variant.Plain plain -> input(plain.shape());
                };
        if (chooser.isEmpty() && next.equals(Variant.REFERENCE)) {
            Look.remark(inline, "from another study");
        }

        boolean empty = inline.getChildren().length == 0;
        ((GridLayout) inline.getLayout()).numColumns = Math.max(1, inline.getChildren().length);
        // An empty composite would ask for a square of 64 pixels.
        ((GridData) inline.getLayoutData()).heightHint = empty ? 1 : SWT.DEFAULT;
        Look.reveal(below, below.getChildren().length > 0);
        resized.run();
    }

    private Input input(Shape shape) {
        return switch (shape) {
            case Shape.Flag flag -> new FlagInput(inline, this);
            case Shape.Group group -> group(group.fields());
            case Shape.Row row ->
                nested(row.cells(), i -> place.cell(i, row.cells().get(i)));
            case Shape.ListOf list when TextInput.suits(list, place.node()) -> new TextInput(roomy(), this, shape);
            case Shape.File file -> new TextInput(roomy(), this, shape);
            case Shape.ListOf list -> new TableInput(inline, below, this, shape);
            case Shape.MapOf map -> new TableInput(inline, below, this, shape);
            case Shape.Text text when text.multiline() -> new TextInput(below, this, shape);
            default -> new TextInput(inline, this, shape);
        };
    }

    /** The place for a long text, which has too little room beside a drop-down list. */
    private Composite roomy() {
        return chooser.isEmpty() ? inline : Look.wide(Look.grid(below, 3, 8, 0));
    }

    private Input group(List<Parameter<?>> fields) {
        return nested(fields, i -> place.field(fields.get(i)));
    }

    private Input nested(List<Parameter<?>> fields, IntFunction<ValuePlace> places) {
        return new Input.Nested(IntStream.range(0, fields.size())
                .mapToObj(i -> {
                    Field field = part(below, places.apply(i), fields.get(i).label());
                    ((GridData) field.box.getLayoutData()).horizontalIndent = INDENT;
                    return field;
                })
                .toList());
    }

    private Combo chooser() {
        Combo combo = Look.named(new Combo(line, SWT.READ_ONLY), place.name() + " variant");
        combo.setItems(variants.stream().map(Variant::label).toArray(String[]::new));

        combo.addListener(SWT.Selection, event -> choose(variants.get(combo.getSelectionIndex())));
        // Scrolling the form must not change the values that pass under the pointer.
        combo.addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            ScrollingPage.scroll(combo, event.count);
        });
        return combo;
    }

    private void menuButton() {
        ImageHyperlink button = Look.named(new ImageHyperlink(line, SWT.NONE), place.name() + " menu");
        button.setImage(Look.image("more"));
        button.setBackground(line.getBackground());

        button.setMenu(Offer.menu(button, this::offers));
        button.addHyperlinkListener(IHyperlinkListener.linkActivatedAdapter(event -> {
            button.getMenu().setLocation(button.toDisplay(0, button.getSize().y));
            button.getMenu().setVisible(true);
        }));
    }

    private List<Offer> offers() {
        List<Offer> offers = new ArrayList<>(Suggestions.forValue(place));
        offers.add(
                variant.equals(Variant.REFERENCE)
                        ? new Offer(
                                "Enter it directly",
                                () -> choose(Variant.of(place.shape()).getFirst()))
                        : new Offer("Take it from another study", () -> choose(Variant.REFERENCE)));
        if (!place.isRequired() && place.node().isPresent()) {
            offers.add(new Offer(
                    place.declared()
                            .defaultText()
                            .map(text -> "Use the default, " + text)
                            .orElse("Leave it out"),
                    () -> place.write(Optional.empty(), new Object())));
        }
        return offers;
    }

    private <T extends Control> T spanning(T control) {
        ((GridData) Look.wide(control).getLayoutData()).horizontalSpan = 2;
        return control;
    }

    private static int labelWidth(Control control) {
        GC gc = new GC(control);
        int width = (int) (gc.getFontMetrics().getAverageCharacterWidth() * LABEL_CHARACTERS);
        gc.dispose();
        return width;
    }
}
