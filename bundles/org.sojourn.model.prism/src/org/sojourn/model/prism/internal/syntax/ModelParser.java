package org.sojourn.model.prism.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.input.InputException;
import org.sojourn.core.input.Problems;
import org.sojourn.core.text.Spelling;

/** Reads a model. After a fault it goes on with the next statement, so that users see all faults at once. */
public final class ModelParser {
    private static final Set<String> OTHER_TYPES = Set.of(
            "dtmc probabilistic mdp nondeterministic pta pomdp popta smg csg tsg ctmdp lts idtmc imdp".split(" "));

    /** The words that end a module or a reward structure, in good order or not. */
    private static final Set<String> BOUNDARIES =
            Set.of("module endmodule rewards endrewards const formula label global system".split(" "));

    private static final String COMMAND = "A command is written [action] guard -> rate : (x'=value) & (y'=value);";

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final DefinitionParser definitions;
    private final Model model;
    private final Problems problems = new Problems();
    private int faults;
    private boolean typed;

    private ModelParser(Source source) {
        model = new Model(
                source,
                Definitions.collecting(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        tokens = new Tokens(source);
        expressions = new ExpressionParser(tokens, false);
        definitions = new DefinitionParser(tokens, expressions, model.definitions());
    }

    /**
     * The model in that source.
     *
     * @throws InputException with all the faults in its syntax
     */
    public static Model parse(Source source) {
        return new ModelParser(source).model();
    }

    private Model model() {
        Place start = tokens.place();
        while (!tokens.atEnd() && faults < Problems.LIMIT) {
            if (OTHER_TYPES.contains(tokens.peek().text())) {
                throw tokens.unsupported(
                        "the model type " + tokens.peek().describe(),
                        "It solves continuous-time Markov chains: models of the type 'ctmc', with rates.");
            }
            int position = tokens.position();
            try {
                statement();
            } catch (InputException e) {
                report(e);
                skipBlock(position);
            }
        }
        if (!typed && faults == 0) {
            problems.add(start.problem(
                    "The model names no type, which makes it an 'mdp', and Sojourn does not support those.",
                    "If its commands have rates, write 'ctmc' on the first line."));
        } else if (model.modules().isEmpty() && faults == 0) {
            problems.add(start.problem("The model has no module.", "Add one: module name ... endmodule."));
        }
        problems.throwIfAny();
        return model;
    }

    private void statement() {
        if (tokens.accept("ctmc") || tokens.accept("stochastic")) {
            typed = true;
        } else if (tokens.accept("global")) {
            model.globals().add(declaration());
        } else if (tokens.accept("module")) {
            module();
        } else if (tokens.at("rewards")) {
            rewards();
        } else if (tokens.accept("init")) {
            model.initial().add(expressions.expression());
            tokens.expect("endinit", "End the condition on the initial states with it.");
        } else if (tokens.at("system")) {
            model.systems().add(new CompositionParser(tokens).block());
        } else if (tokens.at("observables") || tokens.at("observable")) {
            throw tokens.unsupported("observables", "Remove them: they belong to partially observable models.");
        } else if (!definitions.read()) {
            List<String> starts = List.of("ctmc", "const", "formula", "label", "global", "module", "rewards");
            throw tokens.place()
                    .fault(
                            tokens.peek().describe() + " cannot stand outside a module.",
                            Spelling.suggest(tokens.peek().text(), starts));
        }
    }

    /** Reports a block such as {@code invariant ... endinvariant}, and moves past it. */
    private void refuseBlock(String what, String remedy) {
        report(tokens.unsupported(what, remedy));
        String end = "end" + tokens.next().text();
        while (!tokens.accept(end) && !atBoundary()) {
            tokens.next();
        }
    }

    private void module() {
        Name name = tokens.word("the name of the module");
        if (tokens.accept("=")) {
            model.modules().add(copy(name));
        } else {
            Model.Body body = new Model.Body(name, new ArrayList<>(), new ArrayList<>());
            model.modules().add(body);
            while (!atBoundary()) {
                int position = tokens.position();
                try {
                    member(body);
                } catch (InputException e) {
                    recover(e, position);
                }
            }
        }
        tokens.expect("endmodule", "End the module " + name.quoted() + " with it.");
    }

    private void member(Model.Body body) {
        if (tokens.at("[")) {
            body.commands().add(command());
        } else if (tokens.at("invariant")) {
            refuseBlock("invariants", "Remove them: they belong to probabilistic timed automata.");
        } else if (tokens.peek(1).is(":")) {
            body.variables().add(declaration());
        } else {
            throw tokens.place()
                    .fault(
                            tokens.peek().describe() + " starts neither a variable nor a command.",
                            "A variable is written x : [0..3]; a command starts with [], and 'endmodule' ends them.");
        }
    }

    private Model.Copy copy(Name name) {
        String remedy = "A copy is written module M2 = M1 [ old=new, old=new ] endmodule.";
        Name original = tokens.word("the name of the module to copy");
        tokens.expect("[", remedy);
        List<Model.Replacement> replacements = new ArrayList<>();
        do {
            Name from = tokens.word("a name to replace");
            tokens.expect("=", remedy);
            replacements.add(new Model.Replacement(from, tokens.word("the new name")));
        } while (tokens.accept(","));
        tokens.expect("]", remedy);
        return new Model.Copy(name, original, replacements);
    }

    private Model.Declaration declaration() {
        String remedy = "A variable is written x : [0..3] init 0; or b : bool init false;";
        Name name = tokens.identifier("the name of a variable");
        tokens.expect(":", remedy);
        if (tokens.at("clock")) {
            throw tokens.unsupported("clocks", "Model a delay by a command with a rate.");
        }
        ValueType type = tokens.accept("bool") ? ValueType.BOOL : ValueType.INT;
        Optional<Model.Bounds> bounds = Optional.empty();
        if (type == ValueType.INT && !tokens.accept("int")) {
            tokens.expect("[", remedy);
            Expression low = expressions.expression();
            tokens.expect("..", remedy);
            bounds = Optional.of(new Model.Bounds(low, expressions.expression()));
            tokens.expect("]", remedy);
        }
        Optional<Expression> initial = tokens.accept("init") ? Optional.of(expressions.expression()) : Optional.empty();
        tokens.expect(";", remedy);
        return new Model.Declaration(name, type, bounds, initial);
    }

    private Model.Command command() {
        Name action = action();
        Expression guard = expressions.expression();
        tokens.expect("->", COMMAND);
        List<Model.Update> updates = new ArrayList<>();
        do {
            updates.add(update());
        } while (tokens.accept("+"));
        tokens.expect(";", COMMAND);
        return new Model.Command(action, guard, updates);
    }

    private Name action() {
        Place place = tokens.place(tokens.next());
        Name action = tokens.at("]") ? new Name("", place) : tokens.word("an action");
        tokens.expect("]", "Name one action between the brackets, or none.");
        return action;
    }

    private Model.Update update() {
        if (tokens.at("[")) {
            throw tokens.unsupported("intervals in place of rates", "Give one rate, and sweep it over the interval.");
        }
        Expression rate = new Expression.Literal(1, ValueType.INT, tokens.place());
        boolean bare = tokens.at("(") && tokens.peek(2).is("'")
                || tokens.at("true")
                        && (tokens.peek(1).is(";") || tokens.peek(1).is("+"));
        if (!bare) {
            rate = expressions.expression();
            tokens.expect(":", COMMAND);
        }
        List<Model.Assignment> assignments = new ArrayList<>();
        if (!tokens.accept("true")) {
            do {
                String remedy = "Write each assignment in brackets of its own, as in (x'=x+1).";
                tokens.expect("(", remedy);
                Name variable = tokens.identifier("the name of a variable");
                tokens.expect("'", remedy);
                tokens.expect("=", remedy);
                assignments.add(new Model.Assignment(variable, expressions.expression()));
                tokens.expect(")", remedy);
            } while (tokens.accept("&"));
        }
        return new Model.Update(rate, assignments);
    }

    private void rewards() {
        Place place = tokens.place(tokens.next());
        Name name = tokens.at(Token.Kind.QUOTED) ? tokens.quoted("a name") : new Name("", place);
        List<Model.RewardItem> items = new ArrayList<>();
        while (!atBoundary()) {
            int position = tokens.position();
            try {
                items.add(rewardItem());
            } catch (InputException e) {
                recover(e, position);
            }
        }
        tokens.expect("endrewards", "End the reward structure with it.");
        model.rewards().add(new Model.Rewards(name, items));
    }

    private Model.RewardItem rewardItem() {
        String remedy = "A reward is written guard : value; for states, or [action] guard : value; for transitions.";
        Optional<Name> action = tokens.at("[") ? Optional.of(action()) : Optional.empty();
        Expression guard = expressions.expression();
        tokens.expect(":", remedy);
        Expression value = expressions.expression();
        tokens.expect(";", remedy);
        return new Model.RewardItem(action, guard, value);
    }

    private boolean atBoundary() {
        return tokens.atEnd()
                || faults >= Problems.LIMIT
                || BOUNDARIES.contains(tokens.peek().text());
    }

    private void report(InputException fault) {
        fault.problems().forEach(problems::add);
        faults++;
    }

    /** Moves from a faulty definition or block that began at {@code start} to the word that begins the next. */
    private void skipBlock(int start) {
        while (tokens.position() == start || !atBoundary() || tokens.at("endmodule") || tokens.at("endrewards")) {
            tokens.next();
        }
    }

    /** Reports a fault in a line of a block that began at {@code start}, and moves on to the next line. */
    private void recover(InputException fault, int start) {
        report(fault);
        if (tokens.position() == start) {
            tokens.next();
        }
        while (!atBoundary() && !(tokens.at("[") && tokens.peek().startsLine()) && !tokens.accept(";")) {
            tokens.next();
        }
    }
}
