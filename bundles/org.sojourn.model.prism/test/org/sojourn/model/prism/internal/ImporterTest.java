package org.sojourn.model.prism.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.Progress;
import org.sojourn.runtime.Study;

/** A model file by itself. */
class ImporterTest {
    @Test
    void aModelFileOpensAsAStudyWithAPreview() {
        Study study = Studies.RUNNER.parse(Studies.UNIT, "unit.sm");
        assertEquals(2, Studies.RUNNER.run(study, Progress.NONE).result().number("states"));
        assertEquals(
                List.of("The model has 1 variable and 2 actions."),
                Studies.RUNNER.preview(study).orElseThrow().conclusions());
    }
}
