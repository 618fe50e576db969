package org.sojourn.core.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.sojourn.core.text.TimeScale;
import org.sojourn.core.text.Unit;

/** What a solver is asked: the values of its parameters, and what any study may say. */
public final class Request extends Values {
    /**
     * How much of the result will be read. A solver may leave the rest out, but must give the same values either way.
     *
     * @since 1.1
     */
    public enum Need {
        /** Only the values and warnings, as for the search for a goal. */
        VALUES,
        /** Those, and the tables that are plotted as curves, as for the samples that make bands. */
        CURVES,
        /** All of it. */
        ALL
    }

    public static final Parameter<String> TITLE = Parameter.of(
                    "title", "Title", Types.TEXT, "A heading for the results.")
            .asOptional()
            .asSetting();
    public static final Parameter<TimeScale> TIME_UNIT = Parameter.of(
                    "time-unit",
                    "Time unit",
                    Types.TEXT.map(TimeScale::new),
                    "The unit of results and of bare times and rates, such as hours. Quantities such as '4 days' are converted to it.")
            .asOptional()
            .asSetting();

    private static final Set<String> KEYS_OF_ANY_STUDY = new TreeSet<>(Set.of(
            "model",
            "format-version",
            "sweep",
            "sensitivity",
            "uncertain",
            "sampling",
            "goal",
            "alternatives",
            "require"));

    private final Set<InputFile> files;
    private final StudyUnits units;
    private final Map<String, Double> drawn;
    private final Need need;

    private Request(List<Parameter<?>> parameters, Node.Mapping study, Reading reading) {
        super(parameters, study, reading, KEYS_OF_ANY_STUDY);
        this.files = reading.files();
        this.units = reading.units();
        this.drawn = Map.of();
        this.need = Need.ALL;
        units.mix().ifPresent(reading.problems()::add);
    }

    private Request(Request plain, Map<String, Double> drawn, Need need) {
        super(plain);
        this.files = plain.files;
        this.units = plain.units;
        this.drawn = Map.copyOf(drawn);
        this.need = need;
    }

    /** Reads a study. Where that adds to {@code problems}, the request is fit for a check but not for solving. */
    public static Request read(List<Parameter<?>> parameters, Node.Mapping study, Problems problems) {
        List<Parameter<?>> all = new ArrayList<>(parameters);
        all.add(TITLE);
        all.add(TIME_UNIT);
        return new Request(
                all,
                study,
                new Reading(
                        "",
                        problems,
                        Collections.synchronizedSet(new LinkedHashSet<>()),
                        StudyUnits.of(study),
                        Unit.NONE,
                        1));
    }

    /** The unit that the values are in, and that results are given in. */
    public TimeScale timeScale() {
        return units.scale();
    }

    /**
     * Converts the quantities that a model reads itself, such as the cells of a file, to the study's unit.
     *
     * @since 1.1
     */
    public StudyUnits units() {
        return units;
    }

    /**
     * In a sample, the value of each of the model's own {@link UncertainInput}s by its name; else empty.
     *
     * @since 1.1
     */
    public Map<String, Double> drawn() {
        return drawn;
    }

    /**
     * This request as a sample, with these values of the model's own uncertain inputs.
     *
     * @since 1.1
     */
    public Request withDrawn(Map<String, Double> values) {
        return new Request(this, values, need);
    }

    /**
     * How much of the result will be read.
     *
     * @since 1.1
     */
    public Need need() {
        return need;
    }

    /**
     * This request, of whose result only so much will be read.
     *
     * @since 1.1
     */
    public Request needing(Need part) {
        return new Request(this, drawn, part);
    }

    /** Opens a file that is named inside some text at {@code location}, and notes it for the result's provenance. */
    public InputFile file(String name, Location location) {
        InputFile file = InputFile.named(name, location);
        files.add(file);
        return file;
    }

    /** The files that this request reads. */
    public List<InputFile> files() {
        return List.of(files.toArray(InputFile[]::new));
    }
}
