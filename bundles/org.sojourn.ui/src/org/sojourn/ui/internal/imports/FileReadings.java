package org.sojourn.ui.internal.imports;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.LimitException;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Problem;
import org.sojourn.core.input.Shape;
import org.sojourn.core.result.Table;
import org.sojourn.data.DataParameters;
import org.sojourn.data.DataTable;
import org.sojourn.runtime.Formats;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.SolverFault;
import org.sojourn.runtime.Study;
import org.sojourn.runtime.yaml.YamlWriter;
import org.sojourn.ui.internal.form.PreviewBox;
import org.sojourn.ui.internal.study.FileNames;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;

/** The ways in which the installed models can read a file that is no study. */
final class FileReadings {
    private static final int ROWS_SHOWN = 50;

    private final Runner runner;
    private final Path file;

    /**
     * A model with the study in which it reads the file.
     *
     * @param roles the parameters that name a column of the file
     */
    record Reading(Descriptor model, Node.Mapping study, List<Role> roles) {
        /** With a column in a role; an empty heading leaves the choice to the model. */
        Reading assign(Role role, String heading) {
            Node changed = study.without(role.path().keys().getFirst());
            for (Role other : roles) {
                String chosen = other.equals(role) ? heading : column(other);
                changed = chosen.isEmpty() ? changed : Nodes.with(changed, other.path(), Nodes.text(chosen));
            }
            return new Reading(model, (Node.Mapping) changed, roles);
        }

        String column(Role role) {
            return Nodes.textOf(role.path().find(study));
        }
    }

    /** What a column can be to a model; or, with {@code options}, another thing that the model asks about the file. */
    record Role(KeyPath path, Parameter<?> declared, List<String> options) {}

    /** What a model makes of the file: what it read, or why it cannot. */
    record Verdict(List<String> sentences, List<Problem> problems) {}

    FileReadings(Runner runner, Path file) {
        this.runner = runner;
        this.file = file;
    }

    /**
     * The study that an importer makes of the file, if one knows its format.
     *
     * @throws InputException if it is named as a file of such a format, but has faults
     */
    Optional<Reading> imported(Formats formats) {
        try {
            Study study = runner.open(file);
            return Optional.of(new Reading(study.descriptor(), FileNames.inFull(study, file), List.of()));
        } catch (InputException e) {
            if (formats.importers().stream().anyMatch(format -> format.isEndingOf(file.toString()))) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** A reading for each model that takes a table. */
    List<Reading> asTable(List<Descriptor> models) {
        return models.stream()
                .flatMap(model -> tableParameter(model)
                        .map(parameter -> new Reading(
                                model,
                                Nodes.map(Map.of("model", Nodes.text(model.id())))
                                        .with(parameter.name(), Nodes.text(file.toString())),
                                model.parameters().stream()
                                        .flatMap(FileReadings::roles)
                                        .toList()))
                        .stream())
                .toList();
    }

    /** The first rows, as text under their headings. */
    Table glance() {
        return DataTable.glance(InputFile.named(file.toString(), Location.of(file.toString())), ROWS_SHOWN);
    }

    /** What is wrong with the file counts, and not what the study still lacks beside it. */
    Verdict judge(Reading reading) {
        try {
            Study study = runner.parse(
                    YamlWriter.PLAIN.document(reading.study()),
                    file.resolveSibling("study.yaml").toString());
            List<String> read = runner.preview(study).map(PreviewBox::sentences).orElse(List.of());
            return new Verdict(
                    read,
                    runner.check(study).stream()
                            .filter(problem -> concerns(problem, reading))
                            .toList());
        } catch (InputException e) {
            return new Verdict(List.of(), e.problems());
        } catch (LimitException | SolverFault e) {
            return new Verdict(List.of(), List.of(new Problem(Location.of(file.toString()), "", e.getMessage(), "")));
        }
    }

    private boolean concerns(Problem problem, Reading reading) {
        String key = problem.parameter().replaceFirst("\\..*", "");
        return problem.location().file().equals(file.toString())
                || reading.study().child(key).isPresent()
                || reading.roles().stream()
                        .anyMatch(role -> role.path().keys().getFirst().equals(key));
    }

    private static Optional<Parameter<?>> tableParameter(Descriptor model) {
        return model.parameters().stream()
                .filter(parameter -> parameter.type().shape().select(Nodes.text("table.csv")) instanceof Shape.File)
                .filter(parameter -> model.parameters().contains(DataParameters.SEPARATOR))
                .findFirst();
    }

    private static Stream<Role> roles(Parameter<?> parameter) {
        KeyPath path = KeyPath.of(parameter.name());
        return switch (parameter.type().shape()) {
            case Shape.Group group
            when parameter.name().equals("columns") ->
                group.fields().stream().map(field -> new Role(path.child(field.name()), field, List.of()));
            case Shape.Text text
            when parameter.name().matches("(.*-)?column|by") -> Stream.of(new Role(path, parameter, List.of()));
            case Shape.Choice choice
            when parameter.name().matches("layout|date-order") ->
                Stream.of(new Role(path, parameter, choice.options()));
            default -> Stream.empty();
        };
    }
}
