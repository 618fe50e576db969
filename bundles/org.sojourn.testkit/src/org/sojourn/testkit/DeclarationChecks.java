package org.sojourn.testkit;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.core.Descriptor;
import org.sojourn.core.Solver;
import org.sojourn.runtime.Catalog;

/** Finds what a form, the help or the plug-in loader would miss in a solver. */
final class DeclarationChecks {
    private DeclarationChecks() {}

    static List<String> of(Solver solver) {
        List<String> findings = new ArrayList<>();
        Descriptor descriptor = solver.descriptor();
        if (descriptor.title().isBlank() || descriptor.question().isBlank()) {
            findings.add("The descriptor lacks its title or its question.");
        }
        if (descriptor.examples().isEmpty()
                || descriptor.examples().getFirst().files().size() > 1) {
            findings.add("There is no first example that runs without other files, for 'sojourn new' to print.");
        }
        descriptor.parameters().stream()
                .filter(parameter ->
                        parameter.label().isBlank() || parameter.help().isBlank())
                .forEach(parameter ->
                        findings.add("The parameter " + parameter.name() + " lacks its label or its help."));
        // A catalog hands out solvers in a wrapper, and has shown that they can be loaded.
        if (!solver.getClass().getPackageName().equals(Catalog.class.getPackageName())) {
            checkClass(solver.getClass(), findings);
        }
        return findings;
    }

    private static void checkClass(Class<?> type, List<String> findings) {
        if (!Modifier.isPublic(type.getModifiers())
                || Stream.of(type.getConstructors()).noneMatch(constructor -> constructor.getParameterCount() == 0)) {
            findings.add("The class is not public, or has no public constructor without arguments.");
        }
        Stream.of(type.getDeclaredFields())
                .filter(field -> !field.isSynthetic() && !Modifier.isFinal(field.getModifiers()))
                .forEach(field -> findings.add(
                        "The field " + field.getName() + " is not final, but one solver serves many threads."));
    }
}
