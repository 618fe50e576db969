package org.sojourn.ui.internal.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.core.Descriptor;
import org.sojourn.core.input.Parameter;
import org.sojourn.core.input.Types;

class ManualTest {
    @Test
    void markdownBecomesTextWithItsLinks() {
        Markdown page = new Markdown(
                "# A `b`\n\nSee [the\nrest](x.md#y), **not** 2 \\* 3.\n<!-- p -->\n| key | does |\n|---|---|\n| `a\\|b` | c |\n```\n*x*\n```\n");
        assertEquals("A b\n\nSee the rest, not 2 * 3.\n▪ a|b  —  c\n    *x*\n", page.text());
        assertTrue(page.runs().contains(new Markdown.Run(9, 8, Markdown.Emphasis.LINK, "x.md#y")));
    }

    @Test
    void theManualIsFoundAboveTheBundleAndAPlugInGetsAPage(@TempDir Path root) throws IOException {
        Files.writeString(Files.createDirectory(root.resolve("docs")).resolve(Manual.HOME), "# Home\n");
        Descriptor model = new Descriptor(
                "own", "Own", "Why?", List.of(Parameter.of("rate", "", Types.POSITIVE, "How often.")), List.of());
        Manual manual = new Manual(Optional.of(root.resolve("plugins/desktop/ui.jar")), List.of(model));
        assertEquals("Home", manual.title(Manual.HOME));
        assertEquals(List.of("models/own.md"), manual.search("how OFTEN"));
    }
}
