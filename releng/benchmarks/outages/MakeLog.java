import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.SplittableRandom;

/** Writes a million incidents of 50 services in ten years, in no order. Run it from the project's root. */
public final class MakeLog {
    private MakeLog() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of("releng/benchmarks/outages/target"));
        SplittableRandom random = new SplittableRandom(1);
        try (Writer out = Files.newBufferedWriter(folder.resolve("incidents-1000000.csv"))) {
            out.write("ID,Title,Service,Impact,Started at,Resolved at\n");
            for (int row = 0; row < 1_000_000; row++) {
                Instant start = Instant.parse("2015-01-01T00:00:00Z").plusSeconds(random.nextLong(315_619_200));
                Instant end = start.plusSeconds(Math.round(Math.exp(3 + random.nextGaussian())));
                out.write(100_000 + row + ",\"Errors, then timeouts on node " + row % 977 + "\",service-" + row % 50
                        + (row % 7 == 0 ? ",major," : ",minor,") + start + "," + end + "\n");
            }
        }
    }
}
