package org.sojourn.core.input;

import java.util.HashSet;
import java.util.Optional;
import java.util.function.Supplier;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;

/**
 * Converts quantities to one study's unit of time. It is thread-safe.
 *
 * <p>That unit is the study's {@code time-unit}. Without one it is hours as soon as a quantity has a unit, and then no
 * time or rate but 0 may be a bare number, since nothing says what it counts.
 *
 * @since 1.1
 */
public final class StudyUnits {
    private final TimeScale named;
    private TimeScale fallback = TimeScale.UNNAMED;
    private Problem firstBare;
    private String firstWithUnit;

    private StudyUnits(TimeScale named) {
        this.named = named;
    }

    /** For a study of which nothing has been read yet. {@link Request#units} has seen all its parameters. */
    public static StudyUnits of(Node.Mapping study) {
        return of(
                study.entries().get("time-unit") instanceof Node.Scalar unit
                                && !unit.text().isBlank()
                        ? new TimeScale(unit.text())
                        : TimeScale.UNNAMED);
    }

    /** For a study with this {@code time-unit}, which may be unnamed. */
    public static StudyUnits of(TimeScale timeUnit) {
        return new StudyUnits(timeUnit);
    }

    /** The unit of the study's results; unnamed while all is bare. */
    public synchronized TimeScale scale() {
        return isNamed() ? named : firstWithUnit != null ? TimeScale.HOURS : fallback;
    }

    /** The study's unit, which becomes {@code usual} if nothing has settled it: days, say, for a log of dates. */
    public synchronized TimeScale scaleOr(TimeScale usual) {
        if (scale().name().isEmpty()) {
            fallback = usual;
        }
        return scale();
    }

    /**
     * The number in the study's unit.
     *
     * @throws InputException if its dimension is not that of {@code wanted}, or if it makes a mix
     */
    public double convert(Amount amount, Unit wanted, Location where) {
        try {
            if (amount.hasUnit()) {
                AmountSyntax.requireDimension(amount, wanted, amount.text());
            }
            double x = convert(amount, wanted, wanted.timePower(), where, "");
            refuseMix();
            return x;
        } catch (InvalidValue e) {
            throw new InputException(e.at(new Node.Scalar("", where), ""));
        }
    }

    /**
     * Tells that there are times or rates without a unit at this place, such as in a matrix.
     *
     * @throws InputException if that makes a mix
     */
    public void noteBare(Location where) {
        noteBare(where, "", "The times or rates here have no unit");
        refuseMix();
    }

    /** Reads a value in this unit, or adds why it cannot be read to {@code problems} under the name {@code path}. */
    public <T> Optional<T> read(Type<T> type, Unit unit, Node node, String path, Problems problems) {
        Optional<T> value = type.read(node, new Reading(path, problems, new HashSet<>(), this, unit, 1));
        mix().ifPresent(problems::add);
        return value.filter(v -> mix().isEmpty());
    }

    /** A number in the study's unit, written so that it makes no mix with what has been read. */
    public synchronized String write(double x, Unit unit) {
        if (isNamed() || firstWithUnit == null || Math.abs(unit.timePower()) != 1) {
            return Numbers.exact(x);
        }
        return Numbers.exact(x) + (unit.isLogarithm() ? " ln " : " ") + (unit.timePower() > 0 ? "h" : "/h");
    }

    /** Reads a quantity that goes with time to the given power, which may differ from the unit's by an exponent. */
    double read(String text, Unit unit, double power, Supplier<String> description, Location where, String path) {
        return convert(new AmountSyntax(named).require(text, unit, description), unit, power, where, path);
    }

    private synchronized void noteBare(Location where, String path, String cause) {
        if (awaitsBare()) {
            firstBare = new Problem(where, path, cause, "");
        }
    }

    /** The problem of having read both bare numbers and units in a study that names no unit. */
    synchronized Optional<Problem> mix() {
        return firstBare == null || firstWithUnit == null
                ? Optional.empty()
                : Optional.of(new Problem(
                        firstBare.location(),
                        firstBare.parameter(),
                        firstBare.cause() + ", while " + firstWithUnit + " has one, and the study has no time-unit.",
                        "Add the 'time-unit' that bare numbers count in, such as hours, or give each its unit."));
    }

    private double convert(Amount amount, Unit unit, double power, Location where, String path) {
        if (!amount.hasUnit()) {
            if (unit.timePower() != 0 && (amount.number() != 0 || unit.isLogarithm()) && awaitsBare()) {
                noteBare(where, path, Numbers.format(amount.number(), 9) + " has no unit");
            }
            return amount.number();
        }
        TimeScale target = noteUnit(path.isEmpty() ? "a quantity at " + where : path);
        return unit.isLogarithm()
                ? amount.number() + Math.log(new Amount(1, amount.timePower(), amount.scale()).in(target, power))
                : amount.in(target, power);
    }

    private synchronized TimeScale noteUnit(String place) {
        if (firstWithUnit == null && scale().name().isEmpty()) {
            firstWithUnit = place;
        }
        return scale();
    }

    private void refuseMix() {
        mix().ifPresent(problem -> {
            throw new InputException(problem);
        });
    }

    private synchronized boolean awaitsBare() {
        return firstBare == null && !isNamed();
    }

    private boolean isNamed() {
        return !named.name().isEmpty();
    }
}
