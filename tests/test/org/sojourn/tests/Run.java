package org.sojourn.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** What a process left: its exit code, standard output and standard error. */
record Run(int exitCode, String out, String err) {
    Run succeeded() {
        return exitedWith(0);
    }

    Run exitedWith(int expected) {
        assertEquals(expected, exitCode, this::toString);
        return this;
    }

    /** Asserts that standard output holds each part. */
    Run printed(String... parts) {
        return has(out, parts);
    }

    /** Asserts that standard error holds each part, and no stack trace. */
    Run complained(String... parts) {
        assertFalse(err.contains("\tat "), this::toString);
        return has(err, parts);
    }

    /** A named value of the result that {@code --format json} printed. */
    double value(String name) {
        Object json = new Load(LoadSettings.builder().build()).loadFromString(out);
        Object values = assertInstanceOf(Map.class, json, this::toString).get("values");
        Object value = assertInstanceOf(Map.class, values, this::toString).get(name);
        return assertInstanceOf(Number.class, value, this::toString).doubleValue();
    }

    private Run has(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "expected '" + part + "' in " + this);
        }
        return this;
    }
}
