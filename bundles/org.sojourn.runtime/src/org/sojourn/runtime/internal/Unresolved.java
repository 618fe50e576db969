package org.sojourn.runtime.internal;

import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.sojourn.core.Solver;

/** Says in a user's words why Equinox could not resolve a bundle. */
final class Unresolved {
    private static final Pattern LOWEST = Pattern.compile("(?<!!)\\((?:bundle-)?version>?=([^)]+)\\)");
    private static final Pattern BELOW = Pattern.compile("!\\((?:bundle-)?version>=([^)]+)\\)");
    private static final String JAVA_NAMESPACE = "osgi.ee";

    private Unresolved() {}

    /** One or more sentences, of which the first begins in lower case. */
    static String explain(Bundle bundle) {
        FrameworkWiring wiring = RegistryExtensions.context().getBundle(0).adapt(FrameworkWiring.class);
        Set<String> needs = new LinkedHashSet<>();
        for (BundleRequirement requirement : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            if (isMandatory(requirement) && wiring.findProviders(requirement).isEmpty()) {
                needs.add(describe(requirement));
            }
        }
        if (!needs.isEmpty()) {
            return "it needs " + String.join("; and ", needs) + ".";
        }
        // All that it needs exists, but is broken itself or in conflict. Only Equinox's own report tells which.
        try {
            bundle.start(Bundle.START_TRANSIENT);
            return "it could not be resolved.";
        } catch (BundleException e) {
            return "it cannot be wired to what it imports ("
                    + e.getMessage().strip().replaceAll("\\s+", " ") + ").";
        }
    }

    private static boolean isMandatory(BundleRequirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives
                        .getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY)
                        .equals(Constants.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Constants.EFFECTIVE_DIRECTIVE, Constants.EFFECTIVE_RESOLVE)
                        .equals(Constants.EFFECTIVE_RESOLVE);
    }

    private static String describe(BundleRequirement requirement) {
        String namespace = requirement.getNamespace();
        String filter = requirement.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        String name = first(Pattern.compile("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)"), filter)
                .orElse(filter);
        Optional<String> lowest = first(LOWEST, filter);
        if (namespace.equals(JAVA_NAMESPACE)) {
            return "Java " + lowest.orElse(filter) + ", and this is Java "
                    + Runtime.version().feature();
        }
        String versions = lowest.map(from -> first(BELOW, filter)
                        .map(to -> " in version [" + from + ", " + to + ")")
                        .orElse(" in version " + from + " or later"))
                .orElse("");
        Bundle api = FrameworkUtil.getBundle(Solver.class);
        if (isPartOf(api, name)) {
            return "Sojourn's API" + versions + ", and this is version "
                    + RegistryExtensions.released(api.getVersion());
        }
        String kind =
                switch (namespace) {
                    case BundleRevision.PACKAGE_NAMESPACE -> "the package ";
                    case BundleRevision.BUNDLE_NAMESPACE, BundleRevision.HOST_NAMESPACE -> "the bundle ";
                    default -> "the capability " + namespace + " ";
                };
        return kind + name + versions + ", which neither Sojourn nor another plug-in provides";
    }

    private static boolean isPartOf(Bundle bundle, String packageName) {
        return bundle.adapt(BundleRevision.class).getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE).stream()
                .anyMatch(exported -> exported.getAttributes()
                        .get(BundleRevision.PACKAGE_NAMESPACE)
                        .equals(packageName));
    }

    private static Optional<String> first(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst().map(match -> match.group(1));
    }
}
