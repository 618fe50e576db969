package org.sojourn.model.faulttree.internal.openpsa;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.result.Attachment;
import org.sojourn.core.text.Numbers;
import org.sojourn.core.text.Words;
import org.sojourn.model.faulttree.internal.law.FailureLaw;
import org.sojourn.model.faulttree.internal.law.ProofTested;
import org.sojourn.model.faulttree.internal.tree.Element;
import org.sojourn.model.faulttree.internal.tree.Event;
import org.sojourn.model.faulttree.internal.tree.FaultTree;
import org.sojourn.model.faulttree.internal.tree.Gate;
import org.sojourn.model.faulttree.internal.tree.GateType;

/** Writes a static tree in the part of the format that SCRAM reads: no nested formula, and no input twice in a gate. */
public final class OpenPsaWriter {
    static final String FILE_NAME = "fault-tree.xml";

    private static final String TIME = "<system-mission-time/>";

    private final FaultTree tree;
    private final double missionTime;
    private final double hours;
    private final Writer out;
    private final String[] names;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> copies = new HashMap<>();

    private OpenPsaWriter(FaultTree tree, double missionTime, double hours, Writer out) {
        this.tree = tree;
        this.missionTime = missionTime;
        this.hours = hours;
        this.out = out;
        names = new String[tree.size()];
    }

    /** @param hours the length of the tree's unit of time, in which the mission time is too */
    public static Attachment attachment(FaultTree tree, double missionTime, double hours) {
        return new Attachment(FILE_NAME, out -> new OpenPsaWriter(tree, missionTime, hours, out).write());
    }

    private void write() throws IOException {
        int[] used = tree.below(tree.top()).stream().toArray();
        // Names that need no change are given out first, and so stay.
        Arrays.stream(used)
                .filter(e -> identifier(tree.get(e).name()).equals(tree.get(e).name()))
                .forEach(this::name);
        Arrays.stream(used).forEach(this::name);
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        if (missionTime > 0) {
            out.write("<!-- The mission time is " + Numbers.exact(missionTime * hours) + " hours. -->\n");
        }
        out.write("<opsa-mef>\n  <define-fault-tree name=\"fault-tree\">\n");
        if (tree.get(tree.top()) instanceof Event) {
            helper(reference(tree.top()));
        }
        for (int e : used) {
            if (tree.get(e) instanceof Gate gate) {
                define("gate", names[e], label(e), formula(gate));
            }
        }
        out.write("  </define-fault-tree>\n  <model-data>\n");
        for (int e : used) {
            if (tree.get(e) instanceof Event event) {
                define(kind(event), names[e], label(e), expression(event.law()));
            }
        }
        out.write("  </model-data>\n</opsa-mef>\n");
    }

    private String formula(Gate gate) throws IOException {
        boolean counts = gate.type() == GateType.ATLEAST || gate.type() == GateType.XOR;
        Set<String> inputs = new LinkedHashSet<>();
        for (int input : gate.inputs()) {
            if (!inputs.add(reference(input)) && counts) {
                inputs.add(helper(reference(input)));
            }
        }
        String all = String.join("", inputs);
        if (gate.type() == GateType.NOT || inputs.size() == 1) {
            return gate.type() == GateType.NOT ? tag("not", all) : all;
        }
        if (gate.type() == GateType.XOR) {
            Iterator<String> rest = inputs.iterator();
            String odd = tag("xor", rest.next() + rest.next());
            while (rest.hasNext()) {
                odd = tag("xor", helper(odd) + rest.next());
            }
            return odd;
        }
        int k = gate.threshold();
        return k == 1
                ? tag("or", all)
                : k >= inputs.size() ? tag("and", all) : "<atleast min=\"" + k + "\">" + all + "</atleast>";
    }

    private String expression(FailureLaw law) {
        return switch (law) {
            case FailureLaw.House house -> "<constant value=\"" + house.occurred() + "\"/>";
            case FailureLaw.Erlang erlang when erlang.phases() == 1 -> tag("exponential", rate(erlang.rate()) + TIME);
            case FailureLaw.Weibull weibull ->
                tag("Weibull", time(weibull.scale()) + number(weibull.shape()) + time(weibull.delay()) + TIME);
            case FailureLaw.Repaired repaired
            when repaired.failureRate() > 0 ->
                tag(
                        "GLM",
                        number(repaired.initial()) + rate(repaired.failureRate()) + rate(repaired.repairRate()) + TIME);
            case ProofTested tested
            when tested.rate() > 0 && !isMendedAtTheEnd(tested) ->
                tag("periodic-test", rate(tested.rate()) + schedule(tested) + TIME);
            case FailureLaw.Fixed fixed -> number(fixed.probability());
            default ->
                "<!-- At the mission time. -->" + number(law.at(missionTime).value());
        };
    }

    /** At the instant of a test, the format's periodic test has not had its effect yet. */
    private boolean isMendedAtTheEnd(ProofTested law) {
        return law.mendedAtTest() && law.procedure().isEmpty() && law.isTestedAt(missionTime);
    }

    private String schedule(ProofTested law) {
        String tests = time(law.interval()) + time(law.firstTest());
        return law.procedure()
                .map(p -> p.equals(ProofTested.Procedure.repairAt(p.repairRate()))
                        ? rate(p.repairRate()) + tests
                        : rate(p.rateInTest()) + rate(p.repairRate()) + tests + number(p.harm()) + time(p.duration())
                                + "<bool value=\"" + p.available() + "\"/>" + number(p.detection())
                                + number(p.badRestart()))
                .orElse(tests);
    }

    /** Defines a gate of the writer's own, and gives the reference to it. */
    private String helper(String formula) throws IOException {
        String name = unique("gate");
        define("gate", name, "", formula);
        return "<gate name=\"" + name + "\"/>";
    }

    private void define(String kind, String name, String label, String content) throws IOException {
        out.write("    <define-" + kind + " name=\"" + name + "\">\n"
                + (label.isBlank() ? "" : "      " + tag("label", label) + "\n") + "      " + content
                + "\n    </define-" + kind + ">\n");
    }

    private String label(int element) {
        Element e = tree.get(element);
        String text = e.label().isEmpty() && !e.name().equals(names[element]) ? e.name() : e.label();
        return Words.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    private String reference(int element) {
        return "<" + kind(tree.get(element)) + " name=\"" + names[element] + "\"/>";
    }

    private static String kind(Element element) {
        return element instanceof Event event
                ? event.law() instanceof FailureLaw.House ? "house-event" : "basic-event"
                : "gate";
    }

    private void name(int element) {
        if (names[element] == null) {
            names[element] = unique(identifier(tree.get(element).name()));
        }
    }

    private String unique(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + "_" + copies.merge(wanted, 1, Integer::sum);
        }
        return name;
    }

    /** Letters, digits and underscores, with single hyphens between them. */
    private static String identifier(String name) {
        String plain = name.replaceAll("[^\\w-]|-(?=-|$)", "_");
        return plain.isEmpty() ? "gate" : plain.matches("[A-Za-z_].*") ? plain : "_" + plain;
    }

    private String rate(double rate) {
        return number(rate / hours);
    }

    private String time(double time) {
        return number(time * hours);
    }

    private static String number(double x) {
        return "<float value=\"" + Numbers.exact(x) + "\"/>";
    }

    private static String tag(String name, String content) {
        return "<" + name + ">" + content + "</" + name + ">";
    }
}
