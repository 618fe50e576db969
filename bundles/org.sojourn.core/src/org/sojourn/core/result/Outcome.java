package org.sojourn.core.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sojourn.core.text.TimeScale;

/**
 * A result with what a host knows about its run. Reports are made from it.
 *
 * @param title the study's title, or else the model's
 */
public record Outcome(String model, String title, TimeScale timeScale, Result result, Provenance provenance) {
    /**
     * Where a result came from.
     *
     * @param solver the solver's bundle and its version
     * @param inputs the study, with defaults and values from other studies filled in
     * @param checksums the SHA-256 of each file that was read, by its path
     */
    public record Provenance(String solver, Datum.Group inputs, Map<String, String> checksums) {
        public Provenance {
            checksums = Collections.unmodifiableMap(new LinkedHashMap<>(checksums));
        }
    }
}
