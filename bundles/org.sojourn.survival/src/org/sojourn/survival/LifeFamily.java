package org.sojourn.survival;

import java.util.List;
import java.util.Locale;

/**
 * The kinds of distribution that are fitted to lifetimes, the simplest first. In each, a linear function of the logarithm
 * of the life follows a standard law.
 *
 * @since 1.1
 */
public enum LifeFamily {
    EXPONENTIAL("rate"),
    WEIBULL("shape", "scale"),
    LOGNORMAL("mu", "sigma"),
    GAMMA("shape", "rate");

    private final List<String> parameters;

    LifeFamily(String... parameters) {
        this.parameters = List.of(parameters);
    }

    /** The name in studies and results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The names of the parameters, as a study gives them. */
    public List<String> parameters() {
        return parameters;
    }
}
