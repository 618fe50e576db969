package org.sojourn.ui.internal.form;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.sojourn.core.input.Shape;
import org.sojourn.runtime.Declarations;
import org.sojourn.ui.internal.widgets.Look;
import org.sojourn.ui.internal.yaml.Variation;

/** The field of a value's distribution, beneath that of the value while it is uncertain. */
final class DistributionRow {
    private final Field owner;
    private final Composite box;
    private Optional<Field> field = Optional.empty();

    DistributionRow(Field owner, Composite box) {
        this.owner = owner;
        this.box = box;
        Look.reveal(box, false);
    }

    void show(Optional<Variation> variation) {
        ValuePlace place = owner.place();
        boolean uncertain = variation
                .filter(found -> found.kind() == Variation.Kind.UNCERTAIN
                        && found.entry().last().equals(place.name()))
                .isPresent();
        if (uncertain != field.isPresent()) {
            Look.clear(box);
            Shape distribution = ((Shape.MapOf) Declarations.UNCERTAIN.type().shape()).value();
            field = Optional.of(box)
                    .filter(any -> uncertain)
                    .map(parent -> owner.part(
                            parent,
                            ValuePlace.of(place.session(), Declarations.UNCERTAIN)
                                    .item(place.name(), distribution)
                                    .measuredIn(place.unit()),
                            "≈ Distribution"));
            Look.reveal(box, uncertain);
            owner.resized();
        }
        field.ifPresent(Field::show);
    }
}
