package org.sojourn.ui.internal.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Type;
import org.sojourn.core.input.Types;
import org.sojourn.core.input.Values;

class CompletionsTest {
    private static final Parameter<Double> RATE = Parameter.of("rate", "", Types.POSITIVE, "");
    private static final Type<Values> UNIT = Types.group(RATE, Parameter.of("shared", "", Types.FLAG, ""));
    private static final List<Descriptor> MODELS = List.of(new Descriptor(
            "plant",
            "",
            "",
            List.of(
                    Parameter.of("units", "", Types.mapOf("unit", UNIT), ""),
                    Parameter.of("moves", "", Types.listOf(UNIT), ""),
                    Parameter.of("repair", "", Types.choice("fifo", "first", "last"), "")),
            List.of()));

    private static String complete(String text) {
        return Completions.inStudy(MODELS, text, text.length()).stream()
                .map(Completions.Proposal::text)
                .collect(Collectors.joining("|"));
    }

    @Test
    void keysAndWordsFollowFromTheDeclaration() {
        assertEquals("plant", complete("model: "));
        assertEquals("repair: ", complete("model: plant\nunits:\n  a: {rate: 1}\nrep"));
        assertEquals("fifo|first", complete("model: plant\nrepair: fi"));
        assertEquals("rate: |shared: ", complete("model: plant\nunits:\n  a:\n    # note\n    "));
        assertEquals("shared: ", complete("model: plant\nunits:\n  b: {rate: 2}\n  a: {rate: 1, s"));
        assertEquals("true|false", complete("model: plant\nunits: {a: {rate: 1}, b: {shared: "));
        assertEquals("shared: ", complete("model: plant\nmoves:\n- rate: 1\n- rate: 2\n  s"));
        assertEquals("rate: ", complete("model: plant\nmoves:\n  - rate: 1\n  - r"));
    }

    @Test
    void aLanguageOffersItsKeywordsAndTheNamesOfTheText() {
        String text = "const mu; // most\nm";
        assertEquals(
                List.of("module", "mu"),
                Completions.inLanguage(new Language("", "//", List.of("module", "const")), text, text.length()).stream()
                        .map(Completions.Proposal::text)
                        .toList());
    }
}
