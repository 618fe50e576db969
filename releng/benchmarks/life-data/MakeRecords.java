import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the simulated records that the studies beside it read. Run it from the project's root, from source. */
public final class MakeRecords {
    private static final Path FOLDER = Path.of("releng/benchmarks/life-data/target");

    private MakeRecords() {}

    public static void main(String[] arguments) throws IOException {
        Files.createDirectories(FOLDER);
        write("units", 1000, "serial,hours,status,supplier");
        write("units", 1_000_000, "serial,hours,status,supplier");
        write("late", 1_000_000, "entry,time,status");
        write("inspected", 1_000_000, "lower,upper");
    }

    private static void write(String kind, int size, String header) throws IOException {
        Random random = new Random(1);
        Stream<String> rows = IntStream.range(0, size).mapToObj(unit -> row(kind, unit, random));
        Files.write(FOLDER.resolve(kind + "-" + size + ".csv"), (Iterable<String>)
                Stream.concat(Stream.of(header), rows)::iterator);
    }

    /** Lives are Weibull with the shape 2 and the scale 30,000; about a third end before their observation does. */
    private static String row(String kind, int unit, Random random) {
        double end = 100 + 35_000 * random.nextDouble();
        double entry = kind.equals("late") ? end * random.nextDouble() * 0.9 : 0;
        double life = Math.sqrt(entry * entry + 9e8 * random.nextExponential()) + 0.01;
        double step = end / (2 + random.nextInt(8));
        double lower = step * Math.floor(life / step);
        int status = life < end ? 1 : 0;
        return switch (kind) {
            case "units" -> format("U%07d,%.2f,%d,S%d", unit, Math.min(life, end), status, random.nextInt(10));
            case "late" -> format("%.2f,%.2f,%d", entry, Math.min(life, end), status);
            default -> status == 1 ? format("%.2f,%.2f", lower, lower + step) : format("%.2f,", end);
        };
    }

    private static String format(String form, Object... values) {
        return String.format(Locale.ROOT, form, values);
    }
}
