package org.sojourn.runtime;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Shape;
import org.sojourn.core.input.StudyUnits;
import org.sojourn.core.input.Type;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;
import org.sojourn.runtime.internal.Phrases;
import org.sojourn.runtime.internal.Slot;

/**
 * The part of a study at a dotted path, which a sweep, a goal or a sample is to vary. It reads values for that part in the
 * study's unit, and writes them back.
 */
final class StudyInput {
    private final String path;
    private final String key;
    private final Location location;
    private final Slot slot;
    private final StudyUnits units;
    private Unit unit;

    /** {@code key} is where the study names the path, for messages. */
    StudyInput(Study study, String path, String key, Location location) {
        if (Descriptor.RESERVED.contains(path.split("\\.", -1)[0])) {
            throw new InputException(
                    new Problem(location, key, "This cannot be varied.", "Name one of the model's parameters."));
        }
        AtomicReference<Slot> found = new AtomicReference<>();
        study.set(path, location, at -> {
            found.set(at);
            return at.node();
        });
        this.path = path;
        this.key = key;
        this.location = location;
        this.slot = found.get();
        this.units = StudyUnits.of(study.root());
        this.unit = slot.unit();
    }

    /** The same path in another study. */
    StudyInput in(Study other) {
        return new StudyInput(other, path, key, location);
    }

    StudyInput below(Study study, String child) {
        return new StudyInput(study, path + "." + child, key, location);
    }

    String path() {
        return path;
    }

    /** What stands there; an empty map where nothing does. */
    Slot slot() {
        return slot;
    }

    Unit unit() {
        return unit;
    }

    TimeScale scale() {
        return units.scale();
    }

    /** Whether one of the two paths is the other or leads into it. */
    boolean overlaps(String other) {
        return (path + ".").startsWith(other + ".") || (other + ".").startsWith(path + ".");
    }

    /** An unknown key counts as real, so that it is reported as unknown when the study is read. */
    boolean takesReals() {
        return slot.isUndeclared() || takes(shape -> shape instanceof Shape.Real || shape instanceof Shape.Formula);
    }

    boolean takes(Predicate<Shape> kind) {
        return takes(slot.shape(), kind);
    }

    private static boolean takes(Shape shape, Predicate<Shape> kind) {
        return switch (shape) {
            case Shape.Either either -> either.alternatives().stream().anyMatch(s -> takes(s, kind));
            case Shape.ListOf list -> takes(list.item(), kind);
            default -> kind.test(shape);
        };
    }

    /** Reads numbers for this input. A formula that declares no unit takes the dimension in which they are written. */
    <T> T read(Type<T> type, Node node, String name) {
        boolean open = unit.timePower() == 0 && (slot.isUndeclared() || takes(Shape.Formula.class::isInstance));
        for (Unit candidate : open ? List.of(unit, Unit.TIME, Unit.RATE) : List.<Unit>of()) {
            if (StudyUnits.of(TimeScale.HOURS)
                    .read(type, candidate, node, name, new Problems())
                    .isPresent()) {
                unit = candidate;
                break;
            }
        }
        Problems problems = new Problems();
        // The exponent may itself be varied, so such a rate cannot be converted ahead.
        Optional<T> value = units.read(type, unit.exponent().isPresent() ? Unit.NONE : unit, node, name, problems);
        problems.throwIfAny();
        return value.orElseThrow();
    }

    /** A number that was {@linkplain #read read}, or one in the same unit, as it can stand in the study. */
    Node node(double x) {
        return new Node.Scalar(slot.isUndeclared() ? Numbers.exact(x) : units.write(x, unit), location);
    }

    Study set(Study study, Node value) {
        return study.set(path, location, at -> value);
    }

    /** "the MTBF of 'node'". */
    String phrase(Study study) {
        return Phrases.input(set(study, node(1)).slot(), path);
    }

    InputException refusal(String cause, String remedy) {
        return new InputException(new Problem(location, key, cause, remedy));
    }
}
