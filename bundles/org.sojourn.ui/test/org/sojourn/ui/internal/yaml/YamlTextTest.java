package org.sojourn.ui.internal.yaml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.input.Node;
import org.sojourn.runtime.Yaml;
import org.sojourn.runtime.yaml.YamlWriter;

class YamlTextTest {
    private static final String STUDY = """
            # A pair of servers.
            model: system   # the generator
            title: "Two servers"

            units:
              # The database comes first.
              db:
                failure-rate: 0.001   # per hour
                repair-rate: 0.2
              web: {failure-rate: 0.003, repair-rate: 0.4}  # stateless
            transitions:
              - [up, down, 1]   # fails
              - [down, up, 2]   # is repaired
            up:
            - a # first
            - b
            rows:
              - from: x  # compact
                to: y
              - - 1
                - 2 # nested
            times: [
              1,   # soon
              10,  # later
              100  # last
            ]
            source: |  # inline
              one # not a comment
              two
            empty:   # nothing yet
            quoted: 'a # b'
            # The end.
            """;

    private static Node value(String yaml) {
        return Yaml.parse(yaml, "value");
    }

    private static KeyPath path(String dotted) {
        return KeyPath.of(dotted.split("\\."));
    }

    private static String set(String text, String dotted, String yaml) {
        return new YamlText(text).set(path(dotted), value(yaml)).text();
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            units.db.failure-rate; 5e-4; 0.001   # per; 5e-4   # per
            units.web.repair-rate; 12; 0.4}; 12}
            units.web.shared; true; 0.4}; 0.4, shared: true}
            units.db.shared; true; repair-rate: 0.2; repair-rate: 0.2\\n    shared: true
            units.disk; {failure-rate: 1}; # stateless; # stateless\\n  disk: {failure-rate: 1}
            title; Three servers; "Two servers"; "Three servers"
            transitions.1.2; 2 * mu; up, 2]; up, 2 * mu]
            transitions.2; [a, b, 3]; # is repaired; # is repaired\\n  - [a, b, 3]
            up.2; c; - b; - b\\n- c
            up; [a, z, b]; # first; # first\\n- z
            rows.0.rate; 3; to: y; to: y\\n    rate: 3
            times.3; 1000; 100  # last; 100,  # last\\n  1000
            times; [1, 5, 10, 100]; # soon; # soon\\n  5,
            empty; 7; empty:   #; empty: 7   #
            crews; 2; 'a # b'; 'a # b'\\ncrews: 2
            sweep.crews; [1, 2]; 'a # b'; 'a # b'\\nsweep:\\n  crews: [1, 2]
            units.db.failure-rate; {from: fit.yaml, value: rate}; 0.001; {from: fit.yaml, value: rate}
            """)
    void aChangeTouchesOnlyItsOwnText(String dotted, String yaml, String before, String after) {
        assertEquals(STUDY.replace(before, after.replace("\\n", "\n")), set(STUDY, dotted, yaml));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            units.web.failure-rate; `{failure-rate: 0.003, `; {
            units.web.repair-rate; , repair-rate: 0.4}; }
            transitions.0; `  - [up, down, 1]   # fails\\n`; ``
            times.1; `  10,  # later\\n`; ``
            times.2; `10,  # later\\n  100  # last`; `10  # later`
            up.1; `- b\\n`; ``
            """)
    void aDeletedRowTakesItsCommentAlong(String dotted, String before, String after) {
        assertEquals(
                STUDY.replace(before.replace("\\n", "\n"), after),
                new YamlText(STUDY).delete(path(dotted)).text());
    }

    @Test
    void aClearedValueLeavesItsComment() {
        assertEquals(
                STUDY.replace("failure-rate: 0.001   # per hour", "# per hour"),
                new YamlText(STUDY).clear(path("units.db.failure-rate")).text());
    }

    @Test
    void commentsWithinAReplacedValueMoveAboveIt() {
        assertEquals("a: 1\n# low\nb: 3 # high\n", set("a: 1\nb:\n  - 1 # low\n  - 2 # high\n", "b", "3"));
    }

    @Test
    void aKeyIsRenamedInPlace() {
        YamlText study = new YamlText(STUDY);
        assertEquals(
                STUDY.replace("  db:", "  \"=1+1: x\":"),
                study.rename(path("units.db"), "=1+1: x").text());
        assertThrows(YamlText.Refusal.class, () -> study.rename(path("units.db"), "web"));
    }

    @Test
    void linesOfTextBecomeALiteral() {
        assertEquals(
                "# why\na: |\n  x\n\n    y\nb: 2",
                new YamlText("a: 1 # why\nb: 2")
                        .set(path("a"), Nodes.text("x\n\n  y\n"))
                        .text());
    }

    @Test
    void jsonStaysJson() {
        String json = "{\n  \"model\": \"chain\",\n  \"up\": [\"a\"]\n}\n";
        assertEquals(
                "{\n  \"model\": \"chain\",\n  \"up\": [\"a\", \"b\"],\n  \"times\": {\"to\": 5, \"scale\": \"log\"}\n}\n",
                set(set(json, "up.1", "b"), "times", "{to: 5, scale: log}"));
    }

    @Test
    void anAliasIsSpeltOutSoThatItsAnchorStays() {
        String text = "a: &disk {x: 1, y: 2}\nb: *disk\nc: {<<: *disk, z: 3}\n";
        assertEquals(text.replace("b: *disk", "b: {x: 5, y: 2}"), set(text, "b.x", "5"));
        assertEquals(text.replace("z: 3", "z: 3, x: 5"), set(text, "c.x", "5"));
        assertEquals(text.replace("x: 1", "x: 5"), set(text, "a.x", "5"));
        assertEquals(
                text.replace("<<: *disk", "y: 2"),
                new YamlText(text).clear(path("c.x")).text());
        assertThrows(YamlText.Refusal.class, () -> new YamlText(text).delete(path("a")));
    }

    @Test
    void lettersBeyondSixteenBitsDoNotShiftTheSpans() {
        assertEquals("# 😀😀\na: 𝜆\nb: 3 # 😀", set("# 😀😀\na: 𝜆\nb: 2 # 😀", "b", "3"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " a",
                "a ",
                "a: b",
                "a #b",
                "#a",
                "*a",
                "&a",
                "[a]",
                "a, b",
                "-",
                "- a",
                "-1",
                "\"",
                "'",
                "\\n",
                "a\tb",
                "\n",
                " a\nb",
                "a\n\n",
                "a\n# b",
                "\u0001",
                "<<",
                "a:",
                "---",
                "|",
                "P=? [ F<=1 \"down\" ]",
                "a\u2028b",
                "$1"
            })
    void anyTextReadsBackAsItself(String text) {
        for (String dotted : List.of("model", "units.web.repair-rate", "up.0", "source", "empty", "new")) {
            Node root = value(
                    new YamlText(STUDY).set(path(dotted), Nodes.text(text)).text());
            assertTrue(Nodes.same(Nodes.with(value(STUDY), path(dotted), Nodes.text(text)), root), dotted);
        }
        Node.Mapping map = Nodes.map(Map.of("list", Nodes.list(List.of(Nodes.text(text))), text, Nodes.text(text)));
        assertTrue(Nodes.same(map, value(YamlWriter.PLAIN.document(map))));
    }

    @Test
    void randomChangesGiveTheRightValuesAndKeepEveryComment() {
        List<String> comments = new SpanReader(STUDY).comments(0, STUDY.length());
        assertEquals(16, comments.size());
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            YamlText study = new YamlText(STUDY);
            for (int step = 0; step < 10; step++) {
                List<KeyPath> paths = paths(study.root(), KeyPath.ROOT).skip(1).toList();
                KeyPath path = paths.get(random.nextInt(paths.size()));
                Node parent = path.parent().find(study.root()).orElseThrow();
                String before = study.text();
                Node expected;
                if (random.nextInt(3) == 0) {
                    expected = Nodes.with(study.root(), path.parent(), without(parent, path.last()));
                    study = study.clear(path);
                } else {
                    path = random.nextBoolean()
                            ? path
                            : path.parent().child(Nodes.children(parent).size());
                    Node value = randomValue(random, 2);
                    expected = Nodes.with(study.root(), path, value);
                    study = study.set(path, value);
                }
                String story = before + "=== " + path + " ===\n" + study.text();
                assertTrue(Nodes.same(expected, study.root()), story);
                assertEquals(
                        Set.copyOf(comments),
                        Set.copyOf(new SpanReader(study.text())
                                .comments(0, study.text().length())),
                        story);
            }
        }
    }

    private static Stream<KeyPath> paths(Node node, KeyPath path) {
        return Stream.concat(
                Stream.of(path),
                Nodes.children(node).entrySet().stream().flatMap(e -> paths(e.getValue(), path.child(e.getKey()))));
    }

    private static Node without(Node parent, String key) {
        Map<String, Node> rest = new LinkedHashMap<>(Nodes.children(parent));
        rest.remove(key);
        return parent instanceof Node.Mapping ? Nodes.map(rest) : Nodes.list(List.copyOf(rest.values()));
    }

    private static Node randomValue(Random random, int depth) {
        int kind = depth == 0 ? 0 : random.nextInt(3);
        if (kind == 0) {
            return Nodes.text(
                    List.of("1", "a", "", "x: y", "two\nlines", "two\nlines\n").get(random.nextInt(6)));
        }
        Map<String, Node> children = new LinkedHashMap<>();
        random.ints(random.nextInt(4), 0, 4)
                .boxed()
                .toList()
                .forEach(i -> children.put(List.of("db", "from", "to", "k").get(i), randomValue(random, depth - 1)));
        return kind == 1 ? Nodes.map(children) : Nodes.list(List.copyOf(children.values()));
    }
}
