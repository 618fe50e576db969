package org.sojourn.model.prism.internal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads {@code system … endsystem}. */
final class CompositionParser {
    private static final String FORMS = "Write M1 || M2, M1 ||| M2, M1 |[a,b]| M2, M / {a} or M {a<-b}.";

    private final Tokens tokens;
    private int depth;

    CompositionParser(Tokens tokens) {
        this.tokens = tokens;
    }

    Composition.Named block() {
        Place place = tokens.place(tokens.next());
        boolean named = tokens.at(Token.Kind.QUOTED)
                && !Set.of("|", "/", "{", "endsystem").contains(tokens.peek(1).text());
        Name name = named ? tokens.quoted("a name") : new Name("", place);
        Composition composition = run();
        tokens.expect("endsystem", FORMS);
        return new Composition.Named(name, composition);
    }

    /** Parts with {@code ||} or with {@code |||} between them. */
    private Composition run() {
        List<Composition> parts = new ArrayList<>(List.of(pair()));
        boolean interleaved = false;
        while (tokens.at("|")) {
            Place place = tokens.place(tokens.next());
            tokens.expect("|", FORMS);
            boolean three = tokens.accept("|");
            if (parts.size() > 1 && three != interleaved) {
                throw place.fault("A mix of '||' and '|||' is ambiguous.", "Put brackets round one of them.");
            }
            interleaved = three;
            parts.add(pair());
        }
        return new Composition.Parallel(parts, interleaved ? Optional.of(List.of()) : Optional.empty());
    }

    private Composition pair() {
        Composition left = renamed();
        if (!tokens.at("|") || !tokens.peek(1).is("[")) {
            return left;
        }
        tokens.next();
        tokens.next();
        List<Name> actions = new ArrayList<>();
        do {
            actions.add(tokens.word("an action"));
        } while (tokens.accept(","));
        tokens.expect("]", FORMS);
        tokens.expect("|", FORMS);
        return new Composition.Parallel(List.of(left, renamed()), Optional.of(actions));
    }

    private Composition renamed() {
        int outer = depth;
        Composition part = atom();
        while (tokens.at("/") || tokens.at("{")) {
            descend();
            boolean hides = tokens.accept("/");
            tokens.expect("{", FORMS);
            List<Model.Replacement> replacements = new ArrayList<>();
            do {
                Name from = tokens.word("an action");
                replacements.add(new Model.Replacement(from, hides ? new Name("", from.place()) : newName()));
            } while (tokens.accept(","));
            tokens.expect("}", FORMS);
            part = new Composition.Renamed(part, replacements);
        }
        depth = outer;
        return part;
    }

    private Name newName() {
        tokens.expect("<", FORMS);
        tokens.expect("-", FORMS);
        return tokens.word("the new action");
    }

    private Composition atom() {
        if (tokens.accept("(")) {
            descend();
            Composition inner = run();
            tokens.expect(")", FORMS);
            return inner;
        }
        if (tokens.at("endsystem")) {
            throw tokens.missing("a module", FORMS);
        }
        return tokens.at(Token.Kind.QUOTED)
                ? new Composition.Reference(tokens.quoted("a system"))
                : new Composition.Module(tokens.word("a module"));
    }

    private void descend() {
        if (++depth > Expression.MAX_DEPTH) {
            throw Expression.tooDeep(tokens.place());
        }
    }
}
