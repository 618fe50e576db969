import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the simulated logs that the studies beside it read. Run it from the project's root, from source. */
public final class MakeLogs {
    private static final Path FOLDER = Path.of("releng/benchmarks/growth/target");
    private static final int ROWS = 100_000;

    private MakeLogs() {}

    public static void main(String[] arguments) throws IOException {
        Files.createDirectories(FOLDER);
        for (int n : new int[] {1000, ROWS}) {
            double[] times = times(n);
            write(
                    "intervals-" + n,
                    "hours between failures",
                    IntStream.range(0, n).mapToObj(i -> "" + (float) (times[i] - (i == 0 ? 0 : times[i - 1]))));
        }
        int[] counts = new int[ROWS];
        Arrays.stream(times(3 * ROWS)).forEach(t -> counts[(int) (t / 3)]++);
        write("counts", "failures", Arrays.stream(counts).mapToObj(Integer::toString));
        double[] times = times(ROWS);
        Instant start = Instant.parse("2022-01-01T00:00:00Z");
        write(
                "dates",
                "Issue key,Summary,Created",
                IntStream.range(0, ROWS)
                        .map(i -> ROWS - 1 - i)
                        .mapToObj(
                                i -> "BUG-" + i + ",\"Fails, again\"," + start.plusSeconds((long) (1000 * times[i]))));
    }

    /** The sorted times of n failures up to the time n, from a Weibull curve with shape 0.9 of which 90 % has passed. */
    private static double[] times(int n) {
        return new Random(1)
                .doubles(n)
                .map(u -> n * Math.pow(Math.log1p(-0.9 * u) / Math.log(0.1), 1 / 0.9))
                .sorted()
                .toArray();
    }

    private static void write(String name, String header, Stream<String> rows) throws IOException {
        Files.writeString(FOLDER.resolve(name + ".csv"), rows.collect(Collectors.joining("\n", header + "\n", "\n")));
    }
}
