package org.sojourn.markov.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.Progress;
import org.sojourn.core.input.InputFile;
import org.sojourn.core.input.Problems;
import org.sojourn.core.input.Request;
import org.sojourn.core.input.TextDecoder;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.markov.Chain;

/** A kind of file that holds a chain. */
public enum ChainFormat {
    /** PRISM's explicit transitions. */
    TRA,
    /** Matrix Market. */
    MTX,
    /** The dense generator matrix. It is read as any table is, into a {@link GeneratorMatrix}. */
    CSV;

    /** Reads a file whose first line or name shows a sparse format, and adds its faults to the problems. The {@link PrismFiles} beside it are read too, and noted in the request. */
    public static Optional<NamedChain> readSparse(
            InputFile file, Request request, Problems problems, Progress progress) {
        byte[] bytes = file.bytes();
        // Enough to see a banner in any encoding, without decoding what may be a workbook.
        String start = new String(bytes, 0, Math.min(bytes.length, 400), StandardCharsets.ISO_8859_1)
                .replaceAll("[^\\x01-\\x7F]", "");
        return of(file.name(), start).map(format -> {
            String text = TextDecoder.decode(bytes, file.line(0)).text();
            return format == MTX
                    ? MatrixMarket.read(file, text, problems, progress)
                    : PrismFiles.complete(TraFile.read(file, text, problems, progress), file, request, progress);
        });
    }

    /** The sparse format that a file's name or the start of its text shows. */
    public static Optional<ChainFormat> of(String fileName, String start) {
        String name = fileName.toLowerCase(Locale.ROOT);
        if (MatrixMarket.fits(start) || name.endsWith(".mtx")) {
            return Optional.of(MTX);
        }
        return TraFile.fits(start) || name.endsWith(".tra") ? Optional.of(TRA) : Optional.empty();
    }

    /** Without the dot. */
    public String extension() {
        return Words.name(this);
    }

    /** What a file of this kind calls a state. */
    public int number(int state) {
        return this == TRA ? state : state + 1;
    }

    /** Writes the rates with all their digits. */
    public void write(Chain chain, Writer out) throws IOException {
        int states = chain.states();
        out.write(
                switch (this) {
                    case TRA -> "# Transitions (CTMC)\n" + states + " " + chain.transitions() + "\n";
                    case MTX ->
                        "%%MatrixMarket matrix coordinate real general\n" + states + " " + states + " "
                                + (chain.transitions() + states) + "\n";
                    case CSV -> "";
                });
        for (int s = 0; s < states; s++) {
            Map<Integer, Double> row = row(chain, s);
            if (this == CSV) {
                out.write(IntStream.range(0, states)
                        .mapToObj(j -> Numbers.exact(row.getOrDefault(j, 0.0)))
                        .collect(Collectors.joining(",", "", "\n")));
            } else {
                for (Map.Entry<Integer, Double> entry : row.entrySet()) {
                    out.write(number(s) + " " + number(entry.getKey()) + " " + Numbers.exact(entry.getValue()) + "\n");
                }
            }
        }
    }

    private Map<Integer, Double> row(Chain chain, int state) {
        Map<Integer, Double> row = new TreeMap<>(this == TRA ? Map.of() : Map.of(state, -chain.exitRate(state)));
        for (int k = chain.begin(state); k < chain.end(state); k++) {
            row.put(chain.target(k), chain.rate(k));
        }
        return row;
    }
}
