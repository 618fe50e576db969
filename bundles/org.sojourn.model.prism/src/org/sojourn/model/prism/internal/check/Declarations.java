package org.sojourn.model.prism.internal.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.sojourn.core.text.Words;
import org.sojourn.model.prism.internal.syntax.Definitions;
import org.sojourn.model.prism.internal.syntax.Expression;
import org.sojourn.model.prism.internal.syntax.Name;
import org.sojourn.model.prism.internal.syntax.Place;
import org.sojourn.model.prism.internal.syntax.ValueType;

/** The constants, formulas and variables of a model and its properties, which share one set of names. */
final class Declarations {
    /** Marks a definition while it is being resolved, which shows up cycles. */
    private static final Term PENDING = new Term.Constant(Double.NaN, ValueType.INT);

    final Map<String, Name> declared = new LinkedHashMap<>();
    final Map<String, Definitions.Constant> constants = new LinkedHashMap<>();
    final Map<String, Expression> formulas = new HashMap<>();
    final Map<String, Term> variables = new HashMap<>();

    /** The actions that some command has. */
    final Set<String> actions = new LinkedHashSet<>();

    private final FaultLog faults;

    Declarations(FaultLog faults) {
        this.faults = faults;
    }

    /** Declares the constants and formulas. They may refer to each other in any order. */
    void declare(Definitions definitions) {
        for (Definitions.Constant constant : definitions.constants()) {
            if (!repeatsOpenConstant(constant) && declare(constant.name())) {
                constants.put(constant.name().text(), constant);
            }
        }
        for (Definitions.Definition formula : definitions.formulas()) {
            if (declare(formula.name())) {
                formulas.put(formula.name().text(), formula.value());
            }
        }
    }

    /** Several property files may each declare the same {@code const double T;}. */
    private boolean repeatsOpenConstant(Definitions.Constant constant) {
        Definitions.Constant earlier = constants.get(constant.name().text());
        return earlier != null
                && earlier.name().place().source() != constant.name().place().source()
                && earlier.type() == constant.type()
                && earlier.value().isEmpty()
                && constant.value().isEmpty();
    }

    void declareVariable(Name name, int index, ValueType type) {
        if (declare(name)) {
            variables.put(name.text(), new Term.Read(index, type));
        }
    }

    private boolean declare(Name name) {
        Name earlier = declared.putIfAbsent(name.text(), name);
        if (earlier != null) {
            faults.report(
                    name.place(),
                    name.quoted() + " is already declared at " + earlier.place().location() + ".",
                    "Give each constant, formula and variable a name of its own.");
        }
        return earlier == null;
    }

    boolean isFormula(String name) {
        return formulas.containsKey(name);
    }

    /** Whether the name has yet to be resolved. If so, the caller must put its term in place of the mark. */
    static boolean isFirstUse(String name, Place place, Map<String, Term> resolved) {
        Term known = resolved.putIfAbsent(name, PENDING);
        if (known == PENDING) {
            throw place.fault(
                    Words.quote(name) + " is defined in terms of itself.", "Break the circle of definitions.");
        }
        return known == null;
    }
}
