package org.sojourn.model.prism.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sojourn.core.LimitException;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.TimeScale;
import org.sojourn.model.prism.internal.check.Task;
import org.sojourn.model.prism.internal.evaluate.Evaluator;
import org.sojourn.model.prism.internal.explore.StateSpace;
import org.sojourn.model.prism.internal.syntax.ModelParser;
import org.sojourn.model.prism.internal.syntax.PropertyList;
import org.sojourn.model.prism.internal.syntax.PropertyParser;
import org.sojourn.model.prism.internal.syntax.Source;

/** Seeded mutations of the examples are solved or refused with a located message, and never crash. */
class MutationTest {
    private static final Pattern TOKEN =
            Pattern.compile("//.*|\"[^\"]*\"|\\d+(\\.\\d+)?(e-\\d+)?|\\.\\.|\\w+|->|[<>]=|\\S");
    private static final String[] STRAYS = ("( ) [ ] { } ; : ' \" - / ^ ? .. 0 -1 1e308 99999999999 0.5 true init int"
                    + " module endmodule rewards formula min mod P R S F G U X \"deadlock\" \u00E9")
            .split(" ");

    private static String example(String file) throws IOException {
        return Files.readString(Path.of(System.getProperty("sojourn.root"), "examples", "prism", file));
    }

    private static String mutated(String text, Random random) {
        List<String> tokens = TOKEN.matcher(text)
                .results()
                .map(match -> match.group())
                .filter(token -> !token.startsWith("//"))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int edits = 1 + random.nextInt(2); edits > 0 && !tokens.isEmpty(); edits--) {
            int at = random.nextInt(tokens.size());
            switch (random.nextInt(9)) {
                case 0 -> tokens.subList(at, tokens.size()).clear();
                case 1, 2 -> tokens.remove(at);
                case 3, 4, 5, 6 -> tokens.set(at, alike(tokens.get(at), tokens, random));
                default -> tokens.set(at, STRAYS[random.nextInt(STRAYS.length)]);
            }
        }
        return String.join(" ", tokens);
    }

    /** A name for a name or a number for a number, which gets past the parser. */
    private static String alike(String token, List<String> tokens, Random random) {
        List<String> kin = tokens.stream()
                .filter(t -> Character.getType(t.charAt(0)) == Character.getType(token.charAt(0)))
                .toList();
        return kin.get(random.nextInt(kin.size()));
    }

    private static Source source(String text, String file) {
        return new Source(text, new Location(file, 1, 1), true, "");
    }

    @Test
    void mutationsNeverCrashOrHang() throws IOException {
        List<String> models = List.of(example("farm.sm"), example("pumps.sm"));
        List<String> properties = List.of(example("farm.props"), "const double T = 5; P=? [ a U[1,T] \"down\" ]");
        List<Map<String, Source>> constants = List.of(
                Map.of("servers", source("2", "study"), "capacity", source("3", "study")),
                Map.of("beta", source("0.1", "study")));
        Random random = new Random(7);
        int solved = 0;
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            boolean inModel = i % 4 < 2;
            String model = inModel ? mutated(models.get(i % 2), random) : models.get(i % 2);
            String asked = inModel ? properties.get(i % 2) : mutated(properties.get(i % 2), random);
            try {
                solve(model, asked, constants.get(i % 2));
                solved++;
            } catch (InputException e) {
                assertTrue(e.problems().stream().allMatch(p -> p.location().line() > 0), e::getMessage);
                assertFalse(e.problems().isEmpty() || e.getMessage().contains("NaN"), e::getMessage);
                refused++;
            } catch (LimitException | CancellationException e) {
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError(model + asked, e);
            }
        }
        assertTrue(solved > 20 && refused > 1500, solved + " solved, " + refused + " refused");
    }

    /** A mutation may well make a huge model, which is cancelled after a fixed amount of work. */
    private static void solve(String model, String properties, Map<String, Source> constants) {
        Problems problems = new Problems();
        PropertyList list = PropertyParser.parse(List.of(source(properties, "properties")), problems);
        Task task = Task.of(ModelParser.parse(source(model, "model")), list, constants, problems);
        AtomicInteger polls = new AtomicInteger();
        Progress budget = Progress.silent(() -> polls.incrementAndGet() > 100);
        StateSpace space = new StateSpace(task.program(), budget);
        AnswerReport.of(task, space, Evaluator.answers(space, task.properties(), 0, budget), TimeScale.UNNAMED);
    }
}
