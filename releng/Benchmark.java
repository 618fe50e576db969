import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Measures the whole-process time and peak memory of studies, beside one peer if it is given its path, and prints a
 * Markdown table. It runs from source on Java 17 or later; {@link #USAGE} says how.
 */
public final class Benchmark {
    private static final String USAGE = """
            Usage: java releng/Benchmark.java FOLDER|STUDY... [options]
              --prism PATH     also run PRISM on the studies of the model 'prism' that name a file
              --scram PATH     or SCRAM, on the fault trees in Open-PSA files
              --baseline PATH  or another Sojourn, on every study
              --sojourn PATH   the launcher (default ./sojourn)
              --runs N         report the median of N runs (default 3)
              --timeout S      give up on a run after S seconds (default 300)
            """;

    /** PRISM's sparse engine is tried with each of these solvers, and the faster one counts. */
    private static final List<List<String>> PRISM_SOLVERS = List.of(List.of("-gaussseidel"), List.of());

    private static final Pattern PRISM_RESULT = Pattern.compile("(?m)^Result: (Infinity|-?\\d[\\d.E-]*)");
    private static final Pattern SCRAM_RESULT = Pattern.compile("<sum-of-products[^>]* probability=\"([^\"]+)");
    private static final Map<String, String> PEERS =
            Map.of("--prism", "PRISM", "--scram", "SCRAM", "--baseline", "baseline");
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final int POLL_MILLISECONDS = 25;

    /** A finished process. Its fault is empty if it succeeded, and its memory 0 where the system does not tell it. */
    private record Run(double seconds, long kilobytes, String output, String fault) {
        boolean succeeded() {
            return fault.isEmpty();
        }

        String cells() {
            return succeeded()
                    ? format("%.2f | %s", seconds, kilobytes == 0 ? "" : format("%,d", kilobytes / 1024))
                    : fault + " | ";
        }
    }

    private final Map<String, String> options = new LinkedHashMap<>(Map.of(
            "--prism",
            "",
            "--scram",
            "",
            "--baseline",
            "",
            "--sojourn",
            "./sojourn",
            "--runs",
            "3",
            "--timeout",
            "300"));
    private final List<Path> studies = new ArrayList<>();
    private final List<Double> times = new ArrayList<>();
    private final List<Double> ratios = new ArrayList<>();

    public static void main(String[] arguments) throws InterruptedException {
        try {
            System.exit(new Benchmark(arguments).measureAll() ? 0 : 1);
        } catch (IllegalArgumentException | IOException e) {
            System.err.print(e.getMessage() + "\n" + USAGE);
            System.exit(2);
        }
    }

    private Benchmark(String[] arguments) throws IOException {
        for (int i = 0; i < arguments.length; i++) {
            if (options.containsKey(arguments[i]) && i + 1 < arguments.length) {
                options.put(arguments[i], arguments[++i]);
            } else if (Files.exists(Path.of(arguments[i]))) {
                try (Stream<Path> files = Files.walk(Path.of(arguments[i]))) {
                    files.filter(file -> file.toString().endsWith(".yaml"))
                            .sorted()
                            .forEach(studies::add);
                }
            } else {
                throw new IllegalArgumentException(arguments[i] + " is neither a path nor an option with a value.");
            }
        }
        if (studies.isEmpty()
                || !Stream.of("--runs", "--timeout")
                        .allMatch(o -> options.get(o).matches("[1-9]\\d*"))) {
            throw new IllegalArgumentException("Give at least one study, and whole numbers above 0 for the options.");
        }
    }

    /** The option that names the peer, or an empty text. */
    private String peer() {
        List<String> given = PEERS.keySet().stream()
                .filter(option -> !options.get(option).isEmpty())
                .toList();
        if (given.size() > 1) {
            throw new IllegalArgumentException("Name one peer at a time.");
        }
        return String.join("", given);
    }

    private int number(String option) {
        return Integer.parseInt(options.get(option));
    }

    /** Prints the table, and tells whether Sojourn solved every study. */
    private boolean measureAll() throws IOException, InterruptedException {
        boolean beside = !peer().isEmpty();
        // The first starts build the product and its class archive.
        for (String launcher : List.of(options.get("--sojourn"), options.get("--baseline"))) {
            for (int i = 0; i < 2 && !launcher.isEmpty(); i++) {
                run(List.of(launcher, "run", "examples/resort/duplex.resort"), 3600);
            }
        }
        System.out.println("| study | states | seconds | MB |"
                + (beside
                        ? format(" %1$s seconds | %1$s MB | %1$s solver | speed-up | difference |", PEERS.get(peer()))
                        : ""));
        System.out.println("|---|--:|--:|--:|" + (beside ? "--:|--:|---|--:|--:|" : ""));
        for (Path study : studies) {
            System.out.println(measure(study));
        }
        System.out.println(
                "| geometric mean | | " + mean(times) + " | |" + (beside ? " | | | " + mean(ratios) + " | |" : ""));
        Runtime machine = Runtime.getRuntime();
        System.out.println(format(
                "%nMedian of %d, on %s %s with %d processors.",
                number("--runs"),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                machine.availableProcessors()));
        return times.size() == studies.size();
    }

    private String measure(Path study) throws IOException, InterruptedException {
        List<String> command = List.of(options.get("--sojourn"), "run", study.toString(), "--format", "json");
        Run ours = median(command, run(command, number("--timeout")));
        String name = study.getFileName().toString().replaceFirst("\\.yaml$", "");
        if (!ours.succeeded()) {
            System.err.print(ours.output());
            return "| " + name + " | | " + ours.cells() + "|";
        }
        times.add(ours.seconds());
        Map<?, ?> result = (Map<?, ?>) new JsonReader(ours.output()).value();
        Map<?, ?> values = (Map<?, ?>) result.get("values");
        Map<?, ?> inputs = (Map<?, ?>) ((Map<?, ?>) result.get("provenance")).get("inputs");
        String states = values.get("states") instanceof String n ? format("%,.0f", Double.valueOf(n)) : "";
        boolean comparable = result.get("model").equals("prism")
                && inputs.containsKey("file")
                && inputs.containsKey("properties")
                && !states.isEmpty();
        String theirs =
                switch (peer()) {
                    case "--prism" -> comparable ? besidePrism(study, inputs, values, ours) : " | | | | |";
                    case "--scram" ->
                        inputs.containsKey("file") ? besideScram(study, inputs, values, ours) : " | | | | |";
                    case "--baseline" -> besideBaseline(command, ours);
                    default -> "";
                };
        return "| " + name + " | " + states + " | " + ours.cells() + " |" + theirs;
    }

    private String besidePrism(Path study, Map<?, ?> inputs, Map<?, ?> values, Run ours)
            throws IOException, InterruptedException {
        Path properties = Files.createTempFile("benchmark", ".props");
        try {
            Files.writeString(properties, propertyText(study, inputs.get("properties")));
            Run best = null;
            List<String> winner = List.of();
            for (List<String> solver : PRISM_SOLVERS) {
                List<String> command = prismCommand(study, inputs, properties);
                command.addAll(solver);
                boolean racing = best != null && best.succeeded();
                Run run = run(command, racing ? best.seconds() : number("--timeout"));
                if (!racing || run.succeeded() && run.seconds() < best.seconds()) {
                    best = run;
                    winner = command;
                }
            }
            Run theirs = median(winner, best);
            return cells(
                    ours,
                    theirs,
                    winner.contains("-gaussseidel") ? "Gauss-Seidel" : "default",
                    difference(values.values(), PRISM_RESULT.matcher(theirs.output())));
        } finally {
            Files.delete(properties);
        }
    }

    /** SCRAM is asked for the probability, and spared all cut sets but those of one event. */
    private String besideScram(Path study, Map<?, ?> inputs, Map<?, ?> values, Run ours)
            throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(options.get("--scram"), "--bdd", "--probability", "true", "-l", "1"));
        for (Object file : inputs.get("file") instanceof List<?> list ? list : List.of(inputs.get("file"))) {
            command.add(study.resolveSibling((String) file).toString());
        }
        Run theirs = median(command, run(command, number("--timeout")));
        List<?> probability = Stream.ofNullable(values.get("probability")).toList();
        return cells(ours, theirs, "BDD", difference(probability, SCRAM_RESULT.matcher(theirs.output())));
    }

    private String besideBaseline(List<String> ourCommand, Run ours) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(ourCommand);
        command.set(0, options.get("--baseline"));
        return cells(ours, median(command, run(command, number("--timeout"))), "", Optional.empty());
    }

    private String cells(Run ours, Run theirs, String solver, Optional<Double> difference) {
        if (!theirs.succeeded()) {
            return " " + theirs.cells() + "| | | |";
        }
        ratios.add(theirs.seconds() / ours.seconds());
        return format(
                " %s | %s | %.1f | %s |",
                theirs.cells(),
                solver,
                ratios.get(ratios.size() - 1),
                difference.map(d -> format("%.0e", d)).orElse(""));
    }

    private List<String> prismCommand(Path study, Map<?, ?> inputs, Path properties) {
        String model = study.resolveSibling((String) inputs.get("file")).toString();
        List<String> command =
                new ArrayList<>(List.of(options.get("--prism"), model, properties.toString(), "-sparse"));
        if (inputs.get("constants") instanceof Map<?, ?> constants && !constants.isEmpty()) {
            command.add("-const");
            command.add(constants.entrySet().stream().map(Object::toString).collect(Collectors.joining(",")));
        }
        return command;
    }

    private static String propertyText(Path study, Object given) throws IOException {
        StringBuilder text = new StringBuilder();
        for (Object item : given instanceof List<?> list ? list : List.of(given)) {
            String property = (String) item;
            text.append(property.contains("=") ? property : Files.readString(study.resolveSibling(property)));
            text.append('\n');
        }
        return text.toString();
    }

    /** The largest relative difference between our values and the peer's, which come in the same order. */
    private static Optional<Double> difference(Iterable<?> values, Matcher theirs) {
        List<Double> differences = new ArrayList<>();
        for (Object value : values) {
            if (theirs.find()) {
                double a = Double.parseDouble((String) value);
                double b = Double.parseDouble(theirs.group(1));
                differences.add(a == b ? 0 : Math.abs(a - b) / Math.max(Math.abs(a), Math.abs(b)));
            }
        }
        return differences.stream().max(Comparator.naturalOrder());
    }

    /** The run of median time among the first and its repeats, or else the first that fails. */
    private Run median(List<String> command, Run first) throws IOException, InterruptedException {
        List<Run> runs = new ArrayList<>(List.of(first));
        Run last = first;
        while (last.succeeded() && runs.size() < number("--runs")) {
            last = run(command, number("--timeout"));
            runs.add(last);
        }
        runs.sort(Comparator.comparingDouble(Run::seconds));
        return last.succeeded() ? runs.get(runs.size() / 2) : last;
    }

    private Run run(List<String> command, double limit) throws IOException, InterruptedException {
        Path out = Files.createTempFile("benchmark", ".out");
        Path errors = Files.createTempFile("benchmark", ".err");
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(errors.toFile());
            long start = System.nanoTime();
            Process process = builder.start();
            long peak = 0;
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakKilobytes(process));
                if (System.nanoTime() - start > limit * 1e9) {
                    process.descendants().forEach(ProcessHandle::destroyForcibly);
                    process.destroyForcibly().waitFor();
                    return new Run(limit, peak, "", format("over %.0f", limit));
                }
            }
            double seconds = (System.nanoTime() - start) / 1e9;
            String output = Files.readString(out);
            // PRISM reports a solver that does not converge in its output alone.
            return process.exitValue() == 0 && !output.contains("\nError:")
                    ? new Run(seconds, peak, output, "")
                    : new Run(seconds, peak, Files.readString(errors), "fails");
        } finally {
            Files.delete(out);
            Files.delete(errors);
        }
    }

    /** The most resident memory so far, as Linux tells it. Both launchers replace themselves by their JVM. */
    private static long peakKilobytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Long.parseLong(peak.group(1)) : 0;
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    private static String mean(List<Double> numbers) {
        return numbers.isEmpty()
                ? ""
                : format("%.2f", Math.exp(numbers.stream().collect(Collectors.averagingDouble(Math::log))));
    }

    private static String format(String pattern, Object... arguments) {
        return String.format(Locale.ROOT, pattern, arguments);
    }

    /** Reads Sojourn's own JSON, which is well formed, into maps, lists and strings. Numbers stay text. */
    private static final class JsonReader {
        private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|[\\[\\]{}]|[\\w.+-]++");
        private static final Pattern ESCAPE = Pattern.compile("\\\\(u....|.)");

        private final Matcher tokens;

        JsonReader(String text) {
            tokens = TOKEN.matcher(text);
        }

        /** The next value, or null at the end of a map or list. */
        Object value() {
            String token = tokens.find() ? tokens.group() : "]";
            switch (token.charAt(0)) {
                case '{':
                    Map<Object, Object> map = new LinkedHashMap<>();
                    for (Object key = value(); key != null; key = value()) {
                        map.put(key, value());
                    }
                    return map;
                case '[':
                    return Stream.iterate(value(), item -> item != null, item -> value())
                            .toList();
                case '}', ']':
                    return null;
                case '"':
                    return ESCAPE.matcher(token.substring(1, token.length() - 1))
                            .replaceAll(escape -> Matcher.quoteReplacement(unescaped(escape.group(1))));
                default:
                    return token;
            }
        }

        private static String unescaped(String escape) {
            if (escape.length() > 1) {
                return Character.toString(Integer.parseInt(escape.substring(1), 16));
            }
            return escape.equals("/") ? escape : ("\\" + escape).translateEscapes();
        }
    }
}
