package org.sojourn.ui.internal.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Example;
import org.sojourn.core.Progress;
import org.sojourn.core.Solver;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Node;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.Types;
import org.sojourn.core.result.Outcome;
import org.sojourn.core.result.Quantity;
import org.sojourn.core.result.Result;
import org.sojourn.runtime.Catalog;
import org.sojourn.runtime.Runner;
import org.sojourn.ui.internal.yaml.KeyPath;
import org.sojourn.ui.internal.yaml.Nodes;

@Timeout(60)
class StudySessionTest {
    private static final String STUDY = "model: twice\nBase_Rate: 2  # measured\n";
    private static final KeyPath RATE = KeyPath.of("base-rate");

    /** Doubles its rate. It also reads a format of its own: a number alone. */
    private static final class Twice implements Solver {
        private static final Parameter<Double> BASE =
                Parameter.of("base-rate", "Rate", Types.POSITIVE, "A rate.").withDefault("1");
        private static final Parameter<List<InputFile>> LOGS =
                Parameter.of("logs", "Logs", Types.listOf(Types.FILE), "Files.").asOptional();

        @Override
        public Descriptor descriptor() {
            return new Descriptor("twice", "Twice", "What is twice the rate?", List.of(BASE, LOGS), List.of());
        }

        @Override
        public Result solve(Request request, Progress progress) {
            return Result.builder()
                    .value(Quantity.of("rate", "Rate"), 2 * request.get(BASE))
                    .build();
        }

        @Override
        public Optional<Node.Mapping> importStudy(String file, String text) {
            return Optional.of(text.strip())
                    .filter(t -> t.matches("\\d+"))
                    .map(t -> Nodes.map(Map.of("base-rate", Nodes.text(t))));
        }
    }

    private final Runner runner = new Runner(Catalog.of(new Twice()));

    /** Stands for the UI thread's queue. */
    private final BlockingQueue<Runnable> news = new LinkedBlockingQueue<>();

    @TempDir
    Path folder;

    private StudySession open(String text) throws IOException {
        return new StudySession(runner, Files.writeString(folder.resolve("study.yaml"), text), news::add);
    }

    private BackgroundRuns.State settle(StudySession session) throws InterruptedException {
        while (session.runs().isBusy()) {
            news.take().run();
        }
        return session.runs().state();
    }

    private static void enter(StudySession session, String text, Object gesture) {
        session.edit(RATE, gesture, (yaml, at) -> text.isEmpty() ? yaml.clear(at) : yaml.set(at, Nodes.text(text)));
    }

    @Test
    void retypingAFieldKeepsItsKeyAndCommentAndIsOneStep() throws IOException {
        StudySession session = open(STUDY);
        Stream.of("", "3", "35").forEach(text -> enter(session, text, "gesture"));
        assertEquals(STUDY.replace("2", "35"), session.text());
        session.undo();
        assertEquals(STUDY, session.text());
        assertFalse(session.canUndo() || session.isDirty());
        session.redo();
        assertEquals(STUDY.replace("2", "35"), session.text());
        session.close();
    }

    @Test
    void newsOfAnOlderRunAreDroppedEvenIfTheyComeLast() throws IOException, InterruptedException {
        StudySession session = open(STUDY);
        session.run();
        List<Runnable> late = List.of(news.take(), news.take(), news.take()); // the preview, the check and the outcome
        enter(session, "5", "gesture");
        assertEquals(BackgroundRuns.State.SOLVED, settle(session));
        late.forEach(Runnable::run);
        assertEquals(10, session.runs().outcome().orElseThrow().result().number("rate"));
    }

    @Test
    void aCommentDoesNotSolveTheStudyAgain() throws IOException, InterruptedException {
        StudySession session = open(STUDY);
        session.run();
        settle(session);
        Optional<Outcome> first = session.runs().outcome();
        session.type("# why\n" + STUDY, "gesture");
        assertEquals(BackgroundRuns.State.SOLVED, settle(session));
        assertEquals(first, session.runs().outcome());
    }

    @Test
    void problemsLeaveTheLastOutcomeInPlace() throws IOException, InterruptedException {
        StudySession session = open(STUDY);
        session.run();
        settle(session);
        enter(session, "-1", "gesture");
        assertEquals(BackgroundRuns.State.INVALID, settle(session));
        assertEquals("base-rate", session.runs().problems().getFirst().parameter());
        assertEquals(4, session.runs().outcome().orElseThrow().result().number("rate"));
    }

    @Test
    void aConflictOnDiskLosesNeitherText() throws IOException {
        StudySession session = open(STUDY);
        enter(session, "3", "gesture");
        Files.writeString(session.file(), STUDY.replace("2", "400"));
        session.lookAtDisk();
        assertEquals(StudySession.Disk.CHANGED, session.disk());
        session.reload();
        assertEquals(STUDY.replace("2", "400"), session.text());
        session.undo();
        assertEquals(STUDY.replace("2", "3"), session.text());
        assertTrue(session.isDirty());
        session.close();
    }

    @Test
    void anotherEncodingIsReadAndItsLineBreaksAreKept() throws IOException {
        String text = STUDY.replace("measured", "gemäß").replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("wide.yaml"), text, StandardCharsets.UTF_16);
        StudySession session = new StudySession(runner, file, news::add);
        session.save(file, session.text());
        assertEquals(text, Files.readString(file));
    }

    @Test
    void savingElsewhereKeepsTheFilesWithinReach() throws IOException {
        Files.writeString(folder.resolve("log.csv"), "1");
        Files.writeString(folder.resolve("fit.yaml"), STUDY);
        String text =
                "model: twice\ntitle: log.csv\nlogs: [log.csv] # data\nbase-rate: {from: fit.yaml, value: rate}\nalternatives: {pinned 1: {logs: [log.csv]}}\n";
        assertEquals(
                text.replace("[log", "[../log").replace("fit.", "../fit."),
                FileNames.movedTo(
                        folder.resolve("sub/copy.yaml"), open(text), new Drafts(folder.resolve("drafts")), Map.of()));
    }

    @Test
    void aFileInAModelsOwnFormatBecomesADraft() throws IOException {
        Drafts drafts = new Drafts(folder.resolve("drafts"));
        Path old = Files.writeString(folder.resolve("old.txt"), "7\n");
        assertFalse(StudyFile.isStudy(old));
        Path draft = drafts.converted(old, runner.open(old).root());
        assertTrue(drafts.holds(draft));
        assertEquals(14, runner.solve(Files.readString(draft)).number("rate"));
        assertTrue(StudyFile.isStudy(open(STUDY).file()));
    }

    @Test
    void anExampleNeverReplacesAFileOfTheUser() throws IOException {
        Drafts drafts = new Drafts(folder.resolve("drafts"));
        String text = "model: twice\nlogs: [b.csv, c.csv]\n";
        Supplier<byte[]> content = () -> text.getBytes(StandardCharsets.UTF_8);
        Path draft = drafts.unpack(
                "twice", new Example("Title", "a.yaml", Map.of("a.yaml", content, "b.csv", content, "c.csv", content)));
        Path target = folder.resolve("mine.yaml");
        Files.writeString(folder.resolve("c.csv"), text);
        assertEquals(folder.resolve("b.csv"), drafts.companions(draft, target).get(draft.resolveSibling("b.csv")));
        Files.writeString(folder.resolve("c.csv"), "the user's own");
        Map<Path, Path> copies = drafts.companions(draft, target);
        copies.forEach(Drafts::copy);
        assertEquals("the user's own", Files.readString(folder.resolve("c.csv")));
        assertEquals(text, Files.readString(folder.resolve("mine-files/c.csv")));
        assertEquals(
                "model: twice\nlogs: [mine-files/b.csv, mine-files/c.csv]\n",
                FileNames.movedTo(target, new StudySession(runner, draft, news::add), drafts, copies));
        assertThrows(InputException.class, () -> drafts.unpack("twice", Example.of("Title", "../../../a.yaml", STUDY)));
    }

    @Test
    void unsavedTextOutlivesItsSessionUntilItIsSavedOrGivenUp() throws IOException {
        Recovery recovery = new Recovery(folder.resolve("unsaved"), Runnable::run, Assertions::fail);
        StudySession killed = open(STUDY);
        recovery.follow(killed);
        enter(killed, "3", "gesture");
        enter(killed, "35", "gesture");
        killed.close();
        Recovery.Unsaved left = recovery.left().getFirst();
        assertEquals(STUDY.replace("2", "35"), left.text());

        StudySession next = open(STUDY + "title: changed meanwhile\n");
        Runnable giveUp = recovery.follow(next);
        next.restore(left);
        left.discard();
        assertEquals(
                List.of(left.text(), StudySession.Disk.CHANGED, 1),
                List.of(next.text(), next.disk(), recovery.left().size()));
        next.save(next.file(), next.text());
        assertEquals(List.of(), recovery.left());
        enter(next, "4", "gesture");
        giveUp.run();
        assertEquals(List.of(), recovery.left());
        next.close();
    }

    @Test
    void aPinKeepsItsDesignWhateverIsEditedLater() throws IOException {
        StudySession session = open("model: twice\n");
        session.type(Pins.with(session.study().orElseThrow(), session.text()), "pin");
        enter(session, "5", "first");
        session.type(Pins.with(session.study().orElseThrow(), session.text()), "pin");
        enter(session, "7", "second");
        assertArrayEquals(new double[] {14, 2, 10}, runner.solve(session.text()).numbers("alternatives", "rate"));
        assertEquals("model: twice\nbase-rate: 7\n", Pins.without(session.text()));
        session.close();
    }
}
