package org.sojourn.model.faulttree.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.result.Result;

/** Expected values come from closed forms, and from SCRAM where it is installed. */
class OpenPsaTest {
    private static final String TIME = "<system-mission-time/>";
    private static final Path SCRAM = Path.of("/usr/bin/scram");

    @TempDir
    Path folder;

    private static String model(String formula, String rest) {
        return "<opsa-mef>\n<define-fault-tree name='f'>\n<define-gate name='t'>" + formula + "</define-gate>\n" + rest
                + "\n</define-fault-tree>\n</opsa-mef>";
    }

    private static String event(String name, String expression) {
        return "<define-basic-event name='" + name + "'>" + expression + "</define-basic-event>";
    }

    private static String floats(double... values) {
        return Arrays.stream(values).mapToObj(x -> "<float value='" + x + "'/>").collect(Collectors.joining());
    }

    private static String only(String expression) {
        return model("<event name='a'/>", event("a", expression));
    }

    private Result solve(String model, String rest) throws IOException {
        return Trees.solve(folder.resolve("m.xml"), model, rest);
    }

    @Test
    void countsInHoursWhateverTheStudyDoes() throws IOException {
        String model = only("<exponential>" + floats(1e-4) + TIME + "</exponential>");
        Trees.assertClose(-Math.expm1(-0.876), solve(model, "").number("probability"));
        Result days = solve(model, "time-unit: days\nmission-time: 10");
        Trees.assertClose(-Math.expm1(-0.024), days.number("probability"));
        Trees.assertClose(1e4 / 24, days.number("mttf"));
    }

    @Test
    void resolvesPrivateNamesAndParameters() throws IOException {
        String component = "<define-component name='%s' role='private'>"
                + event("a", "<mul><parameter name='p'/>" + floats(2) + "</mul>")
                + "<define-parameter name='p'>%s</define-parameter></define-component>";
        Result result = solve(
                model(
                        "<and><event name='x.a'/><event name='f.y.a'/></and>",
                        component.formatted("x", floats(0.1)) + component.formatted("y", floats(0.2))),
                "");
        Trees.assertClose(0.08, result.number("probability"));
        assertEquals(List.of("f.x.a, f.y.a"), Trees.texts(result, "cut-sets", "events"));
    }

    @Test
    void drawsDeviatesOnlyWhenAsked() throws IOException {
        String model = only("<lognormal-deviate>" + floats(1e-3, 3, 0.95) + "</lognormal-deviate>");
        Result result = solve(model, "sampling: {samples: 512}");
        Trees.assertClose(1e-3, result.number("probability"));
        double sigma = Math.log(3) / 1.6448536269514722;
        double median = 1e-3 * Math.exp(-sigma * sigma / 2);
        assertEquals(median, result.numbers("uncertainty", "median")[0], 0.01 * median);
        assertEquals(3 * median, result.numbers("uncertainty", "p95")[0], 0.06 * median);
        assertTrue(solve(model, "").table("uncertainty").isEmpty());
    }

    @Test
    void namesWhatItDoesNotRead() throws IOException {
        String more = "<define-event-tree name='fire'/><define-alignment name='phases'/></opsa-mef>";
        Result result = solve(only(floats(0.1)).replace("</opsa-mef>", more), "");
        Trees.assertHas(result.notes().toString(), "event tree fire");
        assertTrue(Trees.warns(result, "alignment phases"));
    }

    @Test
    void refusesBadModelsAtTheirLine() {
        Path file = folder.resolve("m.xml");
        Trees.assertHas(Trees.refusal(file, only(floats(1.5))), "m.xml:4", "'a' is 1.5");
        Trees.assertHas(Trees.refusal(file, only("<parameter name='p'/>")), "m.xml:4", "'p' is not defined");
        Trees.assertHas(Trees.refusal(file, model("<gate name='t'/>", "")), "m.xml:3", "t -> t");
        Trees.assertHas(
                Trees.refusal(
                        file, model("<event name='a'/>", event("a", floats(0)).repeat(2))),
                "m.xml:4",
                "twice");
        Trees.assertHas(Trees.refusal(file, model("<or>", "")), "m.xml:3", "well-formed");
    }

    @Test
    void includesOnlyWhatLiesBelowItsFolder() throws IOException {
        Path inner = Files.createDirectories(folder.resolve("model/data"));
        String data = "<opsa-mef>" + event("a", floats(0.25)) + "</opsa-mef>";
        Files.writeString(inner.resolve("a.xml"), data);
        Path outside = Files.writeString(folder.resolve("a.xml"), data);
        Path file = folder.resolve("model/m.xml");
        UnaryOperator<String> including = href -> model(
                "<event name='a'/>", "<xi:include xmlns:xi='http://www.w3.org/2001/XInclude' href='" + href + "'/>");
        assertEquals(0.25, Trees.solve(file, including.apply("data/a.xml"), "").number("probability"));
        for (String href :
                List.of("../a.xml", outside.toString(), outside.toUri().toString())) {
            Trees.assertHas(Trees.refusal(file, including.apply(href)), "m.xml:4", "not below the model's folder");
        }
        Trees.assertHas(Trees.refusal(file, including.apply("m.xml")), "includes itself");
        String entity = "<!DOCTYPE opsa-mef [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]>";
        Trees.assertHas(Trees.refusal(file, entity + model("<event name='a'/>", "&e;")), "m.xml:4", "not resolved");
        assertEquals(
                0.1,
                solve("\n<?xml version='1.0'?><!DOCTYPE opsa-mef SYSTEM 'none.dtd'>" + only(floats(0.1)), "")
                        .number("probability"));
    }

    @Test
    void readsAFormulaTenThousandDeep() throws IOException {
        String formula = "<not>".repeat(10_001) + "<event name='a'/>" + "</not>".repeat(10_001);
        assertEquals(0.75, solve(model(formula, event("a", floats(0.25))), "").number("probability"));
    }

    @Test
    void agreesWithScramOnBuiltInsAndCommonCauses() throws IOException, InterruptedException {
        assumeTrue(Files.exists(SCRAM), "Debian's package scram is not installed");
        List<String> models = new ArrayList<>();
        for (String law : List.of(
                "GLM>" + floats(0.1, 1e-3, 1e-4),
                "Weibull>" + floats(2e4, 1.5, 300),
                "periodic-test>" + floats(1e-4, 730, 0),
                "periodic-test>" + floats(1e-4, 0.01, 700, 120),
                "periodic-test>" + floats(1e-4, 1e-3, 0.01, 700, 120, 0.02, 30) + "<bool value='true'/>"
                        + floats(0.8, 0.05),
                "periodic-test>" + floats(1e-4, 1e-3, 0.01, 700, 350, 0.02, 30) + "<bool value='false'/>"
                        + floats(0.8, 0.05))) {
            models.add(only("<" + law + TIME + "</" + law.substring(0, law.indexOf('>') + 1)));
        }
        models.add(only("<histogram>" + floats(0) + "<bin>" + floats(0.1, 3) + "</bin><bin>" + floats(0.5, 1)
                + "</bin></histogram>"));
        String members = "<basic-event name='a'/><basic-event name='b'/><basic-event name='c'/><basic-event name='d'/>";
        for (String kind : List.of("MGL", "alpha-factor", "phi-factor")) {
            String factors = DoubleStream.of(0.7, 0.2, 0.1)
                    .mapToObj(f -> "<factor>" + floats(f) + "</factor>")
                    .collect(Collectors.joining());
            models.add(model(
                    "<atleast min='3'>" + members + "</atleast>",
                    "<define-CCF-group name='g' model='" + kind + "'><members>" + members + "</members><distribution>"
                            + floats(0.1) + "</distribution><factors>" + factors + "</factors></define-CCF-group>"));
        }
        for (String model : models) {
            Result result = solve(model, "");
            assertEquals(scram(model, 8760), result.number("probability"), 1e-5 * result.number("probability"), model);
            checkExport(result, 8760, model);
        }
    }

    @Test
    void exportsWhatReadsBackTheSame() throws IOException, InterruptedException {
        Random random = new Random(4);
        for (int round = 0; round < 12; round++) {
            String study = new RandomTree(random, 6, 8, round % 2 == 0).study();
            checkExport(Trees.solve(study), 1, study);
        }
        String study = """
                time-unit: days
                mission-time: 100
                gates:
                  1st <top>: or(atleast(2, "a b", a.b, a_b), and(w, gate, -x--), r)
                events:
                  a b: {mtbf: 300, label: "R&D <pump>"}
                  a.b: {mtbf: 300, test-interval: 50}
                  a_b: {mtbf: 300, test-interval: 30, mttr: 9}
                  w: {failure-time: {kind: weibull, shape: 2, scale: 200}}
                  gate: {failure-time: {kind: lognormal, mu: 4, sigma: 1}}
                  -x--: {mtbf: 100, test-interval: 70}
                  r: {mtbf: 3000, mttr: 2}
                """;
        checkExport(Trees.solve(study), 2400, study);
    }

    private void checkExport(Result result, double hours, String source) throws IOException, InterruptedException {
        StringWriter xml = new StringWriter();
        result.attachments().getFirst().content().writeTo(xml);
        double p = result.number("probability");
        Trees.assertClose(p, solve(xml.toString(), "mission-time: " + hours).number("probability"), source);
        if (Files.exists(SCRAM)) {
            assertEquals(p, scram(xml.toString(), hours), 1e-5 * p, source);
        }
    }

    private double scram(String model, double hours) throws IOException, InterruptedException {
        Path file = Files.writeString(folder.resolve("scram.xml"), model);
        Process process = new ProcessBuilder(
                        SCRAM.toString(),
                        "--bdd",
                        "--probability",
                        "true",
                        "--ccf",
                        "true",
                        "--mission-time",
                        "" + hours,
                        file.toString())
                .redirectErrorStream(true)
                .start();
        String report = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Matcher figure =
                Pattern.compile("<sum-of-products[^>]* probability=\"([^\"]+)").matcher(report);
        assertTrue(process.waitFor() == 0 && figure.find(), report + model);
        return Double.parseDouble(figure.group(1));
    }
}
