package org.sojourn.core.input;

import java.util.HashSet;
import java.util.Optional;
import java.util.function.Function;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;

/**
 * How to read a value: a {@link Shape} that hosts can inspect, and a function to the Java value. {@link Types} has the
 * building blocks.
 *
 * @param <T> the value that a solver gets
 */
public final class Type<T> {
    /** Gives the value, or nothing after it has reported why. */
    interface Reader<T> {
        Optional<T> read(Node node, Reading reading);
    }

    private final Shape shape;
    private final Reader<T> reader;
    private final Unit unit;

    Type(Shape shape, Reader<T> reader) {
        this(shape, reader, Unit.NONE);
    }

    private Type(Shape shape, Reader<T> reader, Unit unit) {
        this.unit = unit;
        this.shape = shape;
        this.reader = reader;
    }

    public Shape shape() {
        return shape;
    }

    /** The type that converts this one's values. The function refuses one with {@link InvalidValue} or {@link InputException}. */
    public <R> Type<R> map(Function<? super T, ? extends R> convert) {
        return new Type<>(shape, (node, reading) -> read(node, reading).map(convert), unit);
    }

    /**
     * With the unit that a parameter of this type has unless it names another.
     *
     * @since 1.1
     */
    public Type<T> withUnit(Unit usual) {
        return new Type<>(shape, reader, usual);
    }

    Unit unit() {
        return unit;
    }

    /** Reads a value on its own, or adds why it cannot be read to {@code problems} under the name {@code path}. {@link StudyUnits#read} reads one with units. */
    public Optional<T> read(Node node, String path, Problems problems) {
        return read(node, new Reading(path, problems, new HashSet<>(), StudyUnits.of(TimeScale.UNNAMED), Unit.NONE, 1));
    }

    Optional<T> read(Node node, Reading reading) {
        try {
            return reader.read(node, reading);
        } catch (InvalidValue e) {
            reading.problems().add(e.at(node, reading.path()));
        } catch (InputException e) {
            for (Problem p : e.problems()) {
                String parameter = p.parameter().isEmpty() ? reading.path() : p.parameter();
                reading.problems().add(new Problem(p.location(), parameter, p.cause(), p.remedy(), p.excerpt()));
            }
        }
        return Optional.empty();
    }
}
