package org.sojourn.markov.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Request;
import org.sojourn.core.result.Note;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;

/** The files that PRISM keeps beside {@code x.tra}: labels in {@code x.lab}, and state rewards in {@code x.srew} or {@code x1.srew}, … */
public final class PrismFiles {
    /** The label of the initial states. */
    public static final String INITIAL = "init";

    private static final String DEADLOCK = "deadlock";
    private static final Pattern LABEL = Pattern.compile("(\\d{1,9})=\"([^\"]+)\"");
    private static final Pattern REWARD = Pattern.compile("\\s*#\\h*Reward structure:?\\h*\"([^\"\\n]+)\"");

    private final InputFile transitions;
    private final Request request;
    private final int states;
    private final Progress progress;

    private PrismFiles(InputFile transitions, Request request, int states, Progress progress) {
        this.transitions = transitions;
        this.request = request;
        this.states = states;
        this.progress = progress;
    }

    /** Writes a {@code .lab}: the initial states, and labels whose names are identifiers. */
    public static void writeLabels(BitSet initial, Map<String, BitSet> labels, Writer out) throws IOException {
        Map<String, BitSet> all = new LinkedHashMap<>();
        all.put(INITIAL, initial);
        all.put(DEADLOCK, new BitSet());
        all.putAll(labels);
        List<BitSet> sets = new ArrayList<>();
        BitSet labelled = new BitSet();
        out.write("# Labels\n");
        for (Map.Entry<String, BitSet> label : all.entrySet()) {
            out.write((sets.isEmpty() ? "" : " ") + sets.size() + "=\"" + label.getKey() + "\"");
            sets.add(label.getValue());
            labelled.or(label.getValue());
        }
        out.write("\n");
        for (int s = labelled.nextSetBit(0); s >= 0; s = labelled.nextSetBit(s + 1)) {
            out.write(s + ":");
            for (int i = 0; i < sets.size(); i++) {
                out.write(sets.get(i).get(s) ? " " + i : "");
            }
            out.write("\n");
        }
    }

    /** Writes a {@code .srew}, for a reward whose name is an identifier. */
    public static void writeRewards(String name, double[] rates, Writer out) throws IOException {
        out.write("# Reward structure \"" + name + "\"\n# State rewards\n" + rates.length + " "
                + DoubleStream.of(rates).filter(rate -> rate != 0).count() + "\n");
        for (int s = 0; s < rates.length; s++) {
            out.write(rates[s] == 0 ? "" : s + " " + Numbers.exact(rates[s]) + "\n");
        }
    }

    /** The chain of a {@code .tra}, with what stands beside it. */
    static NamedChain complete(NamedChain chain, InputFile file, Request request, Progress progress) {
        PrismFiles files = new PrismFiles(file, request, chain.chain().states(), progress);
        List<Note> notes = new ArrayList<>(chain.notes());
        Map<String, BitSet> labels = new LinkedHashMap<>(chain.labels());
        Map<String, double[]> rewards = new LinkedHashMap<>();
        StringJoiner read = new StringJoiner(", ", "Beside the transitions, these were read: ", ".").setEmptyValue("");
        files.beside("", "lab").ifPresent(lab -> {
            files.labels(lab).forEach((name, set) -> labels.merge(name, set, (own, other) -> agreed(own, other, lab)));
            read.add(lab.path().getFileName().toString());
        });
        files.numbered("srew").forEach((number, srew) -> {
            files.addRewards(srew, "reward" + number, rewards);
            read.add(srew.path().getFileName().toString());
        });
        if (read.length() > 0) {
            notes.add(new Note(false, read.toString()));
        }
        files.numbered("trew").values().stream()
                .filter(files::hasEntries)
                .forEach(trew -> notes.add(new Note(
                        true,
                        "The rewards of transitions in " + trew.path().getFileName()
                                + " are left out. Only states earn rewards here.")));
        return new NamedChain(chain.chain(), chain.names(), notes, labels, rewards);
    }

    private static BitSet agreed(BitSet own, BitSet other, InputFile lab) {
        if (!other.isEmpty() && !own.equals(other)) {
            throw new InputException(
                    lab.line(0),
                    "Its initial states are not those of the .tra file.",
                    "Export the two files together.");
        }
        return own;
    }

    private Optional<InputFile> beside(String number, String extension) {
        String base = String.valueOf(transitions.path().getFileName()).replaceFirst("(?i)\\.tra$", "") + number + ".";
        return Stream.of(base + extension, base + extension.toUpperCase(Locale.ROOT))
                .filter(name -> Files.isRegularFile(transitions.path().resolveSibling(name)))
                .findFirst()
                .map(name -> request.file(name, transitions.line(1)));
    }

    /** The one file without a number, or else those from 1 on. A number that has its own .tra is another model's. */
    private Map<String, InputFile> numbered(String extension) {
        Map<String, InputFile> found = new LinkedHashMap<>();
        beside("", extension).ifPresent(file -> found.put("", file));
        for (int i = 1; found.size() == i - 1 && !found.containsKey(""); i++) {
            String number = Integer.toString(i);
            if (beside(number, "tra").isEmpty()) {
                beside(number, extension).ifPresent(file -> found.put(number, file));
            }
        }
        return found;
    }

    private Map<String, BitSet> labels(InputFile file) {
        FieldLines lines = new FieldLines(file, file.text().replace(":", ": "), progress);
        Map<String, BitSet> labels = new LinkedHashMap<>();
        Map<String, BitSet> byNumber = new HashMap<>();
        if (lines.advance()) {
            LABEL.matcher(lines.text())
                    .results()
                    .forEach(label ->
                            byNumber.put(label.group(1), labels.computeIfAbsent(label.group(2), name -> new BitSet())));
        }
        if (labels.isEmpty()) {
            throw lines.fault(
                    "The labels should be named here.", "Start with a line such as 0=\"init\" 1=\"deadlock\".");
        }
        while (lines.advance()) {
            int state = lines.whole(lines.field(0).replace(":", ""), 0, states - 1, "a state of " + transitions.name());
            for (int i = 1; i < lines.fields(); i++) {
                if (byNumber.containsKey(lines.field(i))) {
                    byNumber.get(lines.field(i)).set(state);
                } else if (i > 1 || !lines.field(i).equals(":")) {
                    throw lines.fault(
                            Words.quote(lines.field(i)) + " is not the number of a label.",
                            "Give one of those in the first line.");
                }
            }
        }
        labels.remove(DEADLOCK, new BitSet());
        labels.remove(INITIAL, new BitSet());
        return labels;
    }

    /** PRISM also writes a file for a reward that only transitions earn, which is passed over. */
    private void addRewards(InputFile file, String fallback, Map<String, double[]> rewards) {
        String text = file.text();
        FieldLines lines = new FieldLines(file, text, progress);
        if (!lines.advance() || lines.fields() != 2) {
            throw lines.fault(
                    "A .srew file starts with two numbers.", "Give the number of states and the number of rewards.");
        }
        Location header = lines.location();
        lines.whole(lines.field(0), states, states, "the number of states of " + transitions.name());
        int declared = lines.whole(lines.field(1), 0, states, "the number of rewards");
        double[] rates = new double[states];
        int found = 0;
        for (; lines.advance(); found++) {
            if (lines.fields() != 2) {
                throw lines.fault(
                        "The line has " + Words.count(lines.fields(), "field") + ".", "Give a state and its reward.");
            }
            rates[lines.whole(lines.field(0), 0, states - 1, "a state")] += lines.real(lines.field(1));
        }
        lines.requireCount(declared, found, header);
        Matcher name = REWARD.matcher(text);
        if (found > 0) {
            rewards.put(name.lookingAt() && !rewards.containsKey(name.group(1)) ? name.group(1) : fallback, rates);
        }
    }

    private boolean hasEntries(InputFile file) {
        FieldLines lines = new FieldLines(file, file.text(), progress);
        return lines.advance() && lines.advance();
    }
}
