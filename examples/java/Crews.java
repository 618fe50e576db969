import org.sojourn.core.Progress;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import org.sojourn.runtime.Study;

/** Uses a solver from a plain Java program. In an installation: java -cp "plugins/*" examples/java/Crews.java */
public final class Crews {
    private static final String STUDY = """
            model: system
            units:
              pump: {failure-rate: 0.01, repair-rate: 0.1}
            structure: pump + pump
            """;

    private Crews() {}

    public static void main(String[] arguments) {
        Runner runner = new Runner(Catalog.fromClassPath());
        Study study = runner.parse(STUDY, "pumps.yaml");
        for (int crews = 1; crews <= 2; crews++) {
            Result result = runner.run(study.set("crews", Integer.toString(crews)), Progress.NONE)
                    .result();
            System.out.println("crews " + crews + ": unavailability " + result.number("steady-unavailability"));
        }
    }
}
