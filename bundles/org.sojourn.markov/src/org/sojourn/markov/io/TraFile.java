package org.sojourn.markov.io;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Location;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Numbers;

/**
 * Reads the transitions of a CTMC in PRISM's explicit format: a line with the numbers of states and transitions, then
 * {@code source target rate} with an optional action, or {@code source rate:target …}. States count from 0, and
 * {@code - state} names an initial one.
 */
final class TraFile {
    private static final Pattern HEADER = Pattern.compile("\\s*#\\h*Transitions\\h*(?:\\((\\w+)\\))?");

    private final FieldLines lines;
    private final StateNames.Numbered states;
    private final GeneratorMatrix entries;
    private final BitSet initial = new BitSet();
    private long found;

    private TraFile(FieldLines lines, Problems problems) {
        this.lines = lines;
        states = new StateNames.Numbered(
                0, lines.whole(lines.field(0), 1, FieldLines.MAX_STATES, "the number of states"));
        entries = new GeneratorMatrix(states, problems);
    }

    static boolean fits(String text) {
        Matcher header = HEADER.matcher(text);
        return header.lookingAt() && header.group(1) != null;
    }

    static NamedChain read(InputFile file, String text, Problems problems, Progress progress) {
        Matcher type = HEADER.matcher(text);
        if (type.lookingAt() && type.group(1) != null && !type.group(1).equalsIgnoreCase("CTMC")) {
            throw new InputException(
                    file.line(1),
                    "The file holds a model of the type " + type.group(1) + ".",
                    "Give the rates of a CTMC.");
        }
        FieldLines lines = new FieldLines(file, text, progress);
        if (!lines.advance() || lines.fields() != 2) {
            throw lines.fault(
                    "A .tra file of a CTMC starts with two numbers.",
                    "Give the number of states and the number of transitions.");
        }
        Location header = lines.location();
        TraFile tra = new TraFile(lines, problems);
        int declared = lines.whole(lines.field(1), 0, Integer.MAX_VALUE, "the number of transitions");
        while (lines.advance()) {
            problems.collect(tra::readLine);
        }
        problems.collect(() -> lines.requireCount(declared, tra.found, header));
        return new NamedChain(
                tra.entries.chain(),
                tra.states,
                List.of(),
                tra.initial.isEmpty() ? Map.of() : Map.of(PrismFiles.INITIAL, tra.initial),
                Map.of());
    }

    private void readLine() {
        if (lines.fields() == 2 && lines.field(0).equals("-")) {
            initial.set(state(lines.field(1)));
            return;
        }
        if (lines.fields() == 1 || lines.field(1).contains(":")) {
            state(lines.field(0));
            found += lines.fields() - 1;
            for (int i = 1; i < lines.fields(); i++) {
                String[] parts = (lines.field(i) + ":").split(":", -1);
                add(parts[1], parts[0]);
            }
            return;
        }
        found++;
        if (lines.fields() < 3
                || lines.fields() > 4
                || lines.fields() == 4 && Numbers.parse(lines.field(3)).isPresent()) {
            throw lines.fault(
                    "This is no transition of a CTMC.",
                    "Give source, target and rate, and perhaps the name of an action.");
        }
        add(lines.field(1), lines.field(2));
    }

    /** A self-loop lands on the diagonal, which is not used: it changes no probability. */
    private void add(String target, String rate) {
        entries.add(state(lines.field(0)), state(target), lines.real(rate), lines::location);
    }

    private int state(String text) {
        return lines.whole(text, 0, states.count() - 1, "a state");
    }
}
