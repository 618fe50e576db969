package org.sojourn.cli.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.result.Attachment;
import org.sojourn.core.result.Note;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Result;
import org.sojourn.core.result.Table;
import org.sojourn.core.text.Spelling;
import org.sojourn.core.text.Words;
import org.sojourn.report.CsvReport;
import org.sojourn.report.JsonReport;
import org.sojourn.report.OutputFiles;
import org.sojourn.report.graphics.Svg;
import org.sojourn.runtime.Format;
import org.sojourn.runtime.Formats;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The options that say where a result goes, and the writing of it. */
record Output(Format format, Optional<String> table, Optional<Path> folder, Optional<Report> report) {
    /** The format that people read in a terminal, in which warnings stand among the results. */
    static final String TEXT = "table";

    /** A file to write, in the format that its ending means. */
    record Report(Path file, Format format) {
        /** A name without an ending, such as /dev/stdout, gets HTML. */
        static Report of(String name, Formats formats) {
            Path file = Path.of(name);
            if (Files.isDirectory(file)) {
                throw new InputException(
                        Location.COMMAND_LINE,
                        "--report names the folder " + file + ".",
                        "Give a file, such as report.html.");
            }
            String named = file.getFileName().toString().matches(".*\\.\\p{Alpha}\\w*") ? name : name + ".html";
            return formats.exporters().stream()
                    .filter(format -> format.isEndingOf(named))
                    .findFirst()
                    .map(format -> new Report(file, format))
                    .orElseThrow(() -> new InputException(
                            Location.COMMAND_LINE,
                            "No format is known for the ending of " + Words.quote(name) + ".",
                            formats.exporters().stream()
                                    .flatMap(format ->
                                            format.extensions().stream().limit(1))
                                    .collect(Collectors.joining(
                                            ", .",
                                            "Use one of .",
                                            ". For a PDF, print the HTML report from a browser."))));
        }
    }

    static void declare(CommandSpec spec, Formats formats) {
        spec.addOption(Command.format(
                Stream.concat(Stream.of(TEXT), formats.exporters().stream().map(Format::id))
                        .distinct()
                        .toArray(String[]::new)));
        spec.addOption(Command.option("--table", "NAME", "Prints only this table, in full; 'values' names the values.")
                .build());
        spec.addOption(Command.option(
                        "--out",
                        "DIR",
                        "Also writes result.json, each table as CSV, each plot as SVG, and exported files. A sweep resumes from there.")
                .build());
        spec.addOption(Command.option(
                        "--report",
                        "FILE.html",
                        "Also writes a self-contained report, or the format that another ending means.")
                .build());
    }

    /** Only prints, if there is a format of that name. */
    static Optional<Output> printing(String id, Formats formats) {
        return named(id, formats)
                .map(format -> new Output(format, Optional.empty(), Optional.empty(), Optional.empty()));
    }

    private static Optional<Format> named(String id, Formats formats) {
        return formats.exporters().stream()
                .filter(format -> format.id().equals(id))
                .findFirst();
    }

    /** Reads the options, and makes the folders now, so that a long run does not end without a place to write. */
    static Output of(ParseResult arguments, Formats formats) {
        Output output = new Output(
                named(Command.format(arguments), formats).orElseThrow(),
                Command.value(arguments, "--table"),
                Command.value(arguments, "--out").map(Path::of),
                Command.value(arguments, "--report").map(name -> Report.of(name, formats)));
        if (output.table.isPresent() && !output.format.writesTables()) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    output.format.name() + " always holds every table.",
                    "Leave out --table, or use --format csv.");
        }
        output.folder.ifPresent(OutputFiles::prepareFolder);
        output.report
                .map(Report::file)
                .filter(file -> !Files.exists(file))
                .ifPresent(
                        file -> OutputFiles.prepareFolder(file.toAbsolutePath().getParent()));
        return output;
    }

    /** The same without the folder: slices share it, so each keeps only its points there. */
    Output withoutFolder() {
        return new Output(format, table, Optional.empty(), report);
    }

    /** Writes the files, then prints. {@code inputs} are files of the user's that must not be overwritten. */
    void write(Outcome outcome, Collection<String> inputs, Console console) throws IOException {
        Map<Path, Attachment.Content> files = new LinkedHashMap<>();
        folder.ifPresent(f -> folderFiles(outcome).forEach((name, content) -> files.put(f.resolve(name), content)));
        report.ifPresent(r -> files.put(r.file, out -> r.format.write(outcome, out)));
        Stream.concat(inputs.stream(), outcome.provenance().checksums().keySet().stream())
                .map(Path::of)
                .forEach(input -> files.keySet().forEach(file -> refuseIfSame(input, file)));
        files.forEach(OutputFiles::write);
        print(outcome, console);
        console.out().flush();
        if (folder.isEmpty() && !outcome.result().attachments().isEmpty()) {
            console.tell("Add --out DIR to write "
                    + outcome.result().attachments().stream()
                            .map(Attachment::fileName)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        Stream.concat(folder.stream(), report.map(Report::file).stream())
                .forEach(path -> console.tell("Wrote " + path));
    }

    private void print(Outcome outcome, Console console) throws IOException {
        Result result = outcome.result();
        if (table.isPresent()) {
            format.write(outcome, chosen(result), console.out());
        } else {
            format.write(outcome, console.out());
        }
        if (!format.id().equals(TEXT)) {
            result.notes().stream().filter(Note::warning).forEach(note -> console.tell("Warning: " + note.text()));
        }
    }

    private Table chosen(Result result) {
        List<Table> tables = tables(result);
        List<String> names = tables.stream().map(Table::name).toList();
        String name = table.orElseThrow();
        if (!names.contains(name)) {
            throw new InputException(
                    Location.COMMAND_LINE,
                    "The result has no table " + Words.quote(name) + ".",
                    Spelling.suggest(name, names));
        }
        return tables.get(names.indexOf(name));
    }

    private static List<Table> tables(Result result) {
        return Stream.concat(result.tables().stream(), Stream.of(CsvReport.values(result)))
                .toList();
    }

    private static Map<String, Attachment.Content> folderFiles(Outcome outcome) {
        Result result = outcome.result();
        Map<String, Attachment.Content> files = new LinkedHashMap<>();
        BiConsumer<String, Attachment.Content> add = (name, content) -> {
            String free = name;
            for (int copy = 2; files.putIfAbsent(free, content) != null; copy++) {
                free = name.replaceFirst("(\\.\\w+)?$", "-" + copy + "$1");
            }
        };
        add.accept("result.json", out -> JsonReport.write(outcome, out));
        result.attachments().forEach(attachment -> add.accept(attachment.fileName(), attachment.content()));
        tables(result).stream()
                .filter(t -> t.rowCount() > 0 || !t.name().equals("values"))
                .forEach(t -> add.accept(t.name() + ".csv", out -> CsvReport.write(t, out)));
        result.plots().forEach(plot -> add.accept(plot.name() + ".svg", out -> out.write(Svg.plot(outcome, plot))));
        result.diagrams()
                .forEach(diagram -> add.accept(diagram.name() + ".svg", out -> out.write(Svg.diagram(diagram))));
        return files;
    }

    private static void refuseIfSame(Path input, Path file) {
        try {
            if (Files.isRegularFile(input) && Files.exists(file) && Files.isSameFile(input, file)) {
                throw new InputException(
                        Location.of(file.toString()),
                        "The results would overwrite this input of the study.",
                        "Write them to another place.");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
