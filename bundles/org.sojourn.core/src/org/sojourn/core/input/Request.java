package org.sojourn.core.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.sojourn.core.text.TimeScale;

/** What a solver is asked: the values of its parameters, and what any study may say. */
public final class Request extends Values {
    public static final Parameter<String> TITLE = Parameter.of(
                    "title", "Title", Types.TEXT, "A heading for the results.")
            .asOptional()
            .asSetting();
    public static final Parameter<TimeScale> TIME_UNIT = Parameter.of(
                    "time-unit",
                    "Time unit",
                    Types.TEXT.map(TimeScale::new),
                    "The unit of all times and rates, such as hours. It gives labels and downtime per year, and converts nothing.")
            .asOptional()
            .asSetting();

    private final Set<InputFile> files;

    private Request(List<Parameter<?>> parameters, Node.Mapping study, Reading reading) {
        super(parameters, study, reading, new TreeSet<>(Set.of("model", "format-version", "sweep", "sensitivity")));
        this.files = reading.files();
    }

    /** Reads a study. Where that adds to {@code problems}, the request is fit for a check but not for solving. */
    public static Request read(List<Parameter<?>> parameters, Node.Mapping study, Problems problems) {
        List<Parameter<?>> all = new ArrayList<>(parameters);
        all.add(TITLE);
        all.add(TIME_UNIT);
        return new Request(all, study, new Reading("", problems, Collections.synchronizedSet(new LinkedHashSet<>())));
    }

    public TimeScale timeScale() {
        return find(TIME_UNIT).orElse(TimeScale.UNNAMED);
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
